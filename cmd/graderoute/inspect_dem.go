package main

import (
	"fmt"
	"math"
	"text/tabwriter"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/geo/dem"
	"github.com/graderoute/graderoute/internal/forest"
)

// elevationReport is what inspect says of an elevation file. Its keys are a promise to scripts.
type elevationReport struct {
	CRS        string     `json:"crs"`  // of the first raster
	Size       [2]int     `json:"size"` // of the first raster
	Elevations []*float64 `json:"elevations"`
	Rasters    []dem.Info `json:"rasters"`
	Warnings   []string   `json:"warnings"`
}

func (c *inspectCmd) inspectElevations(con console) error {
	model, err := forest.OpenTerrain(forest.Sources{DEMs: []forest.DEMFile{{Path: c.File, CRS: c.CRS, HeightUnit: c.HeightUnit}}}, nil)
	if err != nil {
		return err
	}
	defer model.Close()
	rasters := model.Info()
	r := elevationReport{CRS: rasters[0].CRS, Size: rasters[0].Size, Rasters: rasters, Elevations: make([]*float64, len(c.At))}
	for i, p := range c.At {
		if heightM, ok := model.At(orb.Point(p)); ok {
			r.Elevations[i] = new(math.Round(heightM*1000) / 1000)
		}
	}
	if err := model.Err(); err != nil {
		return err
	}
	r.Warnings = append([]string{}, model.Warnings()...)
	printWarnings(con, r.Warnings)
	if c.JSON {
		return printIndented(con.out, r)
	}
	w := tabwriter.NewWriter(con.out, 0, 0, 2, ' ', 0)
	for _, info := range rasters {
		b := info.Bound
		fmt.Fprintf(w, "File\t%s (%s)\nCoordinates\t%s\n", printable(info.Name), info.Format, printable(info.CRS))
		fmt.Fprintf(w, "Size\t%d by %d cells of %.3g m, heights in %s\n", info.Size[0], info.Size[1], info.CellM, info.HeightUnit)
		fmt.Fprintf(w, "Covers\t%.5f,%.5f to %.5f,%.5f\n", b.Min[0], b.Min[1], b.Max[0], b.Max[1])
	}
	for i, heightM := range r.Elevations {
		if heightM == nil {
			fmt.Fprintf(w, "At %v,%v\tno data\n", c.At[i][0], c.At[i][1])
		} else {
			fmt.Fprintf(w, "At %v,%v\t%.2f m\n", c.At[i][0], c.At[i][1], *heightM)
		}
	}
	return w.Flush()
}
