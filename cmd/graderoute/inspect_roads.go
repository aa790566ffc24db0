package main

import (
	"fmt"
	"io"
	"maps"
	"math"
	"slices"
	"strings"
	"text/tabwriter"
	"unicode"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/forest"
)

// roadReport is what inspect says of a road file. Its keys are a promise to scripts.
type roadReport struct {
	CRS             string         `json:"crs"`
	Layer           string         `json:"layer"`
	Features        int            `json:"features"`
	Empty           int            `json:"empty"`
	Undrivable      int            `json:"undrivable"`
	LengthM         float64        `json:"length_m"`
	First           orb.Point      `json:"first"`
	FirstAttributes map[string]any `json:"first_attributes"`
	Network         struct {
		Vertices   int     `json:"vertices"`
		Segments   int     `json:"segments"`
		Components int     `json:"components"`
		LengthM    float64 `json:"length_m"`
	} `json:"network"`
	Fields   []forest.Field   `json:"fields"`
	Mapping  forest.Mapping   `json:"mapping"`
	Findings []forest.Finding `json:"findings"`
	Warnings []string         `json:"warnings"`
}

func newRoadReport(f *forest.Forest) roadReport {
	file := f.Files[0]
	r := roadReport{
		CRS: file.CRS, Layer: file.Layer, Features: file.Features, Empty: file.Empty, Undrivable: file.Undrivable,
		LengthM: file.LengthM, First: file.First, FirstAttributes: file.FirstAttributes,
		Fields: f.Fields, Mapping: f.Mapping, Findings: f.Findings,
		// One file is being looked at, so the lack of another is no news.
		Warnings: slices.DeleteFunc(slices.Clone(f.Warnings), func(w string) bool { return w == forest.LevelWarning }),
	}
	r.Network.Vertices, r.Network.Segments, r.Network.Components = len(f.Vertices), len(f.Segments), f.Components
	r.Network.LengthM = math.Round(f.LengthM()*1000) / 1000
	return r
}

// findingHeadings are in the order of the report: first what needs a look, then what was done.
var findingHeadings = [][2]string{
	{forest.FindingIsland, "Islands"},
	{forest.FindingNearMiss, "Near misses"},
	{forest.FindingCrossing, "Crossings with no junction"},
	{forest.FindingPocket, "One-way pockets"},
	{forest.FindingOffDEM, "Stretches off the DEM"},
	{forest.FindingSnapped, "Ends snapped"},
	{forest.FindingTJunction, "T-junctions made"},
	{forest.FindingJoinedCrossing, "Crossings joined"},
	{forest.FindingMerged, "Overlaps merged"},
	{forest.FindingDropped, "Lines dropped"},
}

func (r roadReport) print(out io.Writer, f *forest.Forest, all bool) error {
	w := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	row := func(label, format string, args ...any) {
		fmt.Fprintf(w, "%s\t%s\n", label, printable(fmt.Sprintf(format, args...)))
	}
	pavedM, oneWayM := 0.0, 0.0
	for _, s := range f.Segments {
		if s.Paved {
			pavedM += s.LengthM
		}
		if s.OneWay != "" {
			oneWayM += s.LengthM
		}
	}
	row("File", "%s, layer %s", f.Files[0].Name, r.Layer)
	row("Coordinates", "%s", r.CRS)
	row("Features", "%d with lines, %.1f km, starting at %.6f,%.6f", r.Features, r.LengthM/1000, r.First[0], r.First[1])
	if r.Empty > 0 {
		row("", "%d more are empty", r.Empty)
	}
	if r.Undrivable > 0 {
		row("", "%d of them are paths or the like, and are left out", r.Undrivable)
	}
	row("Network", "%.1f km, of which %.1f km paved and %.1f km one-way", r.Network.LengthM/1000, pavedM/1000, oneWayM/1000)
	row("", "segments: %d, vertices: %d, connected pieces: %d", r.Network.Segments, r.Network.Vertices, r.Network.Components)
	r.printFields(w, all)
	r.printFindings(w, all)
	return w.Flush()
}

func (r roadReport) printFields(w io.Writer, all bool) {
	const mostUnused = 12
	uses := map[string][]string{}
	for _, role := range slices.Sorted(maps.Keys(r.Mapping)) {
		for _, field := range r.Mapping[role] {
			uses[field] = append(uses[field], strings.ReplaceAll(string(role), "_", "-"))
		}
	}
	if len(r.Fields) > 0 {
		fmt.Fprintln(w, "\nField\tUsed as\tCommonest values")
	}
	unused := 0
	for _, field := range r.Fields {
		if uses[field.Name] == nil {
			if unused++; unused > mostUnused && !all {
				continue
			}
		}
		samples := strings.Join(field.Samples[:min(3, len(field.Samples))], " | ")
		fmt.Fprintf(w, "%s\t%s\t%.90s\n", printable(field.Name), strings.Join(uses[field.Name], ", "), printable(samples))
	}
	if unused > mostUnused && !all {
		fmt.Fprintf(w, "and %d more (--all lists them)\n", unused-mostUnused)
	}
}

func (r roadReport) printFindings(w io.Writer, all bool) {
	const most = 5
	if len(r.Findings) == 0 && r.Network.Segments > 0 {
		fmt.Fprintln(w, "\nThe network needed no repair.")
	}
	for _, heading := range findingHeadings {
		findings := slices.DeleteFunc(slices.Clone(r.Findings), func(f forest.Finding) bool { return f.Kind != heading[0] })
		if len(findings) == 0 {
			continue
		}
		fmt.Fprintf(w, "\n%s: %d\n", heading[1], len(findings))
		for i, f := range findings {
			if i == most && !all {
				fmt.Fprintf(w, "  and %d more (--all lists them)\n", len(findings)-most)
				break
			}
			fmt.Fprintf(w, "  %.6f,%.6f\t%s\n", f.At[0], f.At[1], printable(f.Message))
		}
	}
}

// printable keeps a file's text from steering the terminal or breaking a table.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}
