// Package network turns lines into vertices and segments, and reports every repair that it makes.
// Positions are WGS84 longitude and latitude; lengths are metres on the ellipsoid.
package network

import (
	"context"

	"github.com/paulmach/orb"
)

// Line is one unbroken line of a road. Each part of a multipart feature is a Line of its own.
type Line struct {
	Points    orb.LineString
	Direction Direction
	Bridge    bool // a bridge or a tunnel: it does not meet the lines that it passes
	Track     bool // recorded by GPS, so it wanders and may drive a road many times
	// Source is the same for lines that were drawn together, as in one file.
	// Lines of different sources may lie further apart and still be one road.
	Source int
}

// Direction says which ways a line may be driven. Where lines are merged, their directions add up.
type Direction uint8

// The directions of a line.
const (
	Unstated Direction = 0 // two-way, unless a line along the same road says otherwise
	Forward  Direction = 1 // only as drawn
	Backward Direction = 2
	Both     Direction = Forward | Backward
)

func (d Direction) oneWay() bool { return d == Forward || d == Backward }

func (d Direction) reversedIf(reversed bool) Direction {
	if reversed && d.oneWay() {
		return Both - d
	}
	return d
}

// Options steer Build. The zero Options join only what touches.
type Options struct {
	SnapM         float64 // the widest gap that is closed between the end of a line and another line
	JoinCrossings bool    // join lines where they cross, unless one is a bridge
	Edits         []Edit
}

// Network is the result of Build. Positions are rounded to seven decimals.
type Network struct {
	Vertices   []orb.Point
	Segments   []Segment // in the order of their lines, and in order along each
	Components int       // connected pieces, whatever the directions
	Findings   []Finding
}

// Segment is a stretch of road between two vertices, which may be the same one.
type Segment struct {
	From, To int
	Points   orb.LineString // starts exactly at From and ends exactly at To
	LengthM  float64
	// Lines are the lines that run along it; it takes its shape from the first.
	// The link made by Options.Edits[i] counts as line len(lines)+i.
	Lines     []int
	Direction Direction
	Bridge    bool
}

// Build makes a network of lines, which it does not change. The same input gives the same network.
// It fails when ctx ends, on a position that is not on the earth, and past MaxCrossings.
func Build(ctx context.Context, lines []Line, o Options) (*Network, error) {
	g, err := newGraph(ctx, lines, o)
	if err != nil {
		return nil, err
	}
	steps := []func(){g.mergeTwins, g.snapEnds, g.mergeTwins, g.mergeOverlaps, g.addLinks, g.joinGaps, g.joinCrossings, g.split}
	for _, step := range steps {
		step()
		g.dissolve()
		if g.stopped() {
			return nil, g.err
		}
	}
	network := g.survey()
	if g.stopped() {
		return nil, g.err
	}
	return network, nil
}
