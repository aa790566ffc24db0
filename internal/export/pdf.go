package export

import (
	"io"

	"github.com/graderoute/graderoute/internal/export/internal/atlas"
	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/plan"
)

// Paper is a size of paper. The empty one is Letter with US units and A4 with metric ones.
type Paper string

// The sizes of paper.
const (
	Letter  Paper = "letter"
	A4      Paper = "a4"
	Tabloid Paper = "tabloid"
)

// paperSizes are in points, the short side first.
var paperSizes = map[Paper][2]float64{Letter: {612, 792}, A4: {595.28, 841.89}, Tabloid: {792, 1224}}

// Validate refuses an unknown size.
func (p Paper) Validate() error {
	if _, known := paperSizes[p]; !known && p != "" {
		return fault.New(fault.Invalid, "There is no paper size %q. Choose letter, a4 or tabloid.", string(p))
	}
	return nil
}

// PDF writes each day's maps and cue sheet. An overview comes first unless job.Days is set.
func PDF(w io.Writer, job Job) error {
	if err := job.Paper.Validate(); err != nil {
		return err
	}
	days, err := job.days()
	if err != nil {
		return err
	}
	paper := job.Paper
	if paper == "" && job.Plan.Settings.Units == plan.US {
		paper = Letter
	} else if paper == "" {
		paper = A4
	}
	return atlas.Write(w, atlas.Contents{
		Title: job.title(), Plan: job.Plan, Days: days, Overview: job.whole(),
		Forest: job.Forest, Terrain: job.Terrain, Paper: paperSizes[paper], CabURL: job.CabURL,
	})
}
