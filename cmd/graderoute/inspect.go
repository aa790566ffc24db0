package main

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"path/filepath"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
)

type inspectCmd struct {
	File          string     `arg:"" help:"A road or elevation file."`
	JSON          bool       `help:"Print JSON instead of text."`
	CRS           string     `placeholder:"EPSG:N" help:"The file's coordinate system, where it names none or the wrong one."`
	Layer         string     `placeholder:"NAME" help:"Which layer of the file holds the roads."`
	Encoding      string     `placeholder:"NAME" help:"The code page of the roads' attributes, as in windows-1250."`
	Snap          float64    `default:"5" help:"Join the end of a road to another within this many metres."`
	JoinCrossings bool       `help:"Join roads where they cross, unless one is a bridge or tunnel."`
	DEM           []string   `placeholder:"FILE" sep:"none" help:"An elevation file to check the roads against."`
	All           bool       `help:"List every finding, not just the first few of each kind."`
	At            []position `placeholder:"LON,LAT" sep:"none" help:"Read the elevation at this position."`
	HeightUnit    string     `placeholder:"m|ft|us-ft" help:"The unit of the elevations, where the file does not say."`
}

// Run describes the file as roads or as an elevation model, whichever it is.
func (c *inspectCmd) Run(ctx context.Context, con console) error {
	roadFiles, dems, err := forest.Sort([]string{c.File})
	if err != nil {
		return err
	}
	if len(dems) > 0 && (len(roadFiles) == 0 || len(c.At) > 0) {
		return c.inspectElevations(con)
	}
	if len(c.At) > 0 {
		return fault.New(fault.Invalid, "%s holds roads, and --at reads an elevation file. Leave --at out.", filepath.Base(c.File))
	}
	snapM, err := snapTolerance(c.Snap)
	if err != nil {
		return err
	}
	sources := forest.Sources{
		Roads: []forest.RoadFile{{Path: c.File, CRS: c.CRS, Layer: c.Layer, Encoding: c.Encoding}},
		DEMs:  dems, SnapM: snapM, JoinCrossings: c.JoinCrossings,
	}
	for _, path := range c.DEM {
		sources.DEMs = append(sources.DEMs, forest.DEMFile{Path: path, HeightUnit: c.HeightUnit})
	}
	f, err := forest.Survey(ctx, sources, nil)
	if err != nil {
		return err
	}
	report := newRoadReport(f)
	printWarnings(con, report.Warnings)
	if c.JSON {
		return printIndented(con.out, report)
	}
	return report.print(con.out, f, c.All)
}

func printWarnings(con console, warnings []string) {
	for _, warning := range warnings {
		fmt.Fprintln(con.err, "warning:", printable(warning))
	}
}

func printIndented(w io.Writer, v any) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(v)
}
