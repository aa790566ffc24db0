package forest

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/graderoute/graderoute/geo/network"
	"github.com/graderoute/graderoute/internal/fault"
)

// The limits of one import.
const (
	MaxSnapM = 100    // a wider tolerance joins roads that do not meet
	MaxEdits = 10_000 // joins, links and splits
)

// importer holds a Forest while it is being made.
type importer struct {
	Sources
	ctx      context.Context
	progress func(stage string, fraction float64)
	forest   *Forest
	files    []*roadFile
	meanings []meaning // of each road
	lines    []line    // as given to the network, then one for each edit
}

// line is one part of a road.
type line struct {
	network.Line
	road     int
	heightsM []float64 // its own, or nil
}

// Import reads the files of s and makes them one network. Progress, which may be nil, is told the
// stage in a few words and the share of the whole import that is done.
func Import(ctx context.Context, s Sources, progress func(stage string, fraction float64)) (*Forest, error) {
	f, err := Survey(ctx, s, progress)
	if err != nil || len(f.Segments) > 0 {
		return f, err
	}
	name := f.Files[0].Name
	if len(f.Roads) == 0 {
		return nil, inFile(name, fault.Invalid, onlyPaths, name)
	}
	return nil, inFile(name, fault.Invalid, "%s holds no line with any length. Export the roads as lines.", name)
}

// Survey is Import, but it also describes files that make no network at all.
func Survey(ctx context.Context, s Sources, progress func(stage string, fraction float64)) (*Forest, error) {
	if err := s.validate(); err != nil {
		return nil, err
	}
	if progress == nil {
		progress = func(string, float64) {}
	}
	f := &Forest{Fields: []Field{}, Mapping: Mapping{}, Findings: []Finding{}, Warnings: []string{}}
	im := &importer{Sources: s, ctx: ctx, progress: progress, forest: f}
	for _, step := range []func() error{im.readRoads, im.chooseFields, im.connect, im.addHeights} {
		if err := step(); err != nil {
			return nil, err
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	progress("Done", 1)
	return f, nil
}

func (s Sources) validate() error {
	switch {
	case len(s.Roads) == 0:
		return fault.New(fault.Invalid, "There is no road file. Add a shapefile, GeoJSON, GeoPackage, KML, GPX or OpenStreetMap file of the roads.")
	case !(s.SnapM <= MaxSnapM):
		return fault.New(fault.Invalid, "A snapping distance of %g m would join roads that do not meet. Use %d m at most, and join wider gaps on the map.", s.SnapM, MaxSnapM)
	case len(s.Edits) > MaxEdits:
		return fault.New(fault.TooLarge, "There are more than %s. Undo some, or mend the road file.", count(MaxEdits, "edit"))
	}
	return nil
}

func (im *importer) warn(format string, args ...any) {
	if warning := fmt.Sprintf(format, args...); !slices.Contains(im.forest.Warnings, warning) {
		im.forest.Warnings = append(im.forest.Warnings, warning)
	}
}

// connect makes the segments, and gives them their attributes.
func (im *importer) connect() error {
	im.progress("Joining the roads", 0.4)
	for _, file := range im.files {
		im.interpret(file)
	}
	lines := make([]network.Line, len(im.lines))
	for i, l := range im.lines {
		l.Direction, l.Bridge = im.meanings[l.road].direction, im.meanings[l.road].bridge
		lines[i] = l.Line
	}
	options := network.Options{SnapM: im.SnapM, JoinCrossings: im.JoinCrossings}
	if im.SnapM == 0 {
		options.SnapM = DefaultSnapM
	}
	f := im.forest
	for _, e := range im.Edits {
		options.Edits = append(options.Edits, network.Edit{Kind: network.EditKind(e.Kind), Points: e.Points})
		im.lines = append(im.lines, line{road: -1})
	}
	n, err := network.Build(im.ctx, lines, options)
	if err != nil {
		return err
	}
	f.Vertices, f.Components, f.Segments = n.Vertices, n.Components, make([]Segment, len(n.Segments))
	directions := map[network.Direction]Direction{network.Forward: Forward, network.Backward: Backward}
	for i, s := range n.Segments {
		segment := &f.Segments[i]
		*segment = Segment{
			From: s.From, To: s.To, Road: im.roadOf(s.Lines[0]), Line: s.Points,
			LengthM: max(round(s.LengthM, 1000), 0.001), OneWay: directions[s.Direction], Bridge: s.Bridge,
		}
		for _, l := range s.Lines[1:] {
			if road := im.roadOf(l); road != segment.Road {
				segment.Also = append(segment.Also, road)
			}
		}
		segment.Also = slices.Compact(segment.Also)
		im.describe(segment)
	}
	im.report(n.Findings)
	return nil
}

// roadOf returns the road of a line. A link that the user drew gets a road when first asked.
func (im *importer) roadOf(line int) int {
	if l := &im.lines[line]; l.road < 0 {
		l.road = len(im.forest.Roads)
		im.forest.Roads = append(im.forest.Roads, Road{Attributes: map[string]string{}})
		im.meanings = append(im.meanings, meaning{})
	}
	return im.lines[line].road
}

// round rounds x to a whole number of parts, such as 100 for centimetres.
func round(x, parts float64) float64 { return math.Round(x*parts) / parts }

// inFile returns an error that blames a file.
func inFile(name string, code fault.Code, format string, args ...any) error {
	err := fault.New(code, format, args...)
	err.File = name
	return err
}
