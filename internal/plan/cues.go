package plan

import (
	"fmt"
	"math"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geo"

	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/ground"
)

const (
	// sightM is how far along a road its direction from a junction is judged.
	sightM = 25
	// SteepWarningPercent is the sustained slope from which a leg carries a warning.
	SteepWarningPercent = 12
	// steepRunM is how much of a long leg must be that steep. On a coarse elevation model most
	// mountain roads have a short pitch, and a warning on every leg would go unread.
	steepRunM = 200

	// The largest changes of direction, in degrees, that still count as each kind of turn.
	straightDeg = 25
	bearDeg     = 55
	turnDeg     = 135
)

var turnWords = map[Turn]string{
	Straight: "Go straight on", TurnAround: "Turn around",
	BearLeft: "Bear left", Left: "Turn left", SharpLeft: "Turn sharp left",
	BearRight: "Bear right", Right: "Turn right", SharpRight: "Turn sharp right",
}

var compassPoints = []string{"north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west"}

// RoadName returns what a segment is called in cues: its name, its number, both, or nothing.
func RoadName(s *forest.Segment) string {
	switch {
	case s.Number == "" || s.Number == s.Name:
		return s.Name
	case s.Name == "":
		return s.Number
	default:
		return s.Name + " (" + s.Number + ")"
	}
}

// firstPiece returns the piece that an arc starts with, pointing along the arc.
func (m *model) firstPiece(a arc) piece {
	pieces := m.edges[a.edge].pieces
	if a.reverse {
		return pieces[len(pieces)-1].flipped()
	}
	return pieces[0]
}

func (m *model) roadName(a arc) string { return RoadName(m.segment(m.firstPiece(a))) }

// bearing returns the direction in which an arc sets off, in degrees clockwise from north.
func (m *model) bearing(a arc) float64 { return bearingOf(m.line(m.firstPiece(a))) }

func bearingOf(line orb.LineString) float64 {
	return geo.Bearing(line[0], ground.Along(line, sightM))
}

// swing returns the change of direction from one arc onto the next; to the right is positive.
func (m *model) swing(from, to arc) float64 {
	return math.Remainder(m.bearing(to)-m.bearing(from.flipped())-180, 360)
}

// otherArms returns the roads that a grader passes by in going from one arc to the next.
func (m *model) otherArms(from, to arc) (others []arc) {
	for _, a := range m.arms[m.head(from)] {
		if a != to && a != from.flipped() {
			others = append(others, a)
		}
	}
	return others
}

// turnOnto names the move from one arc onto the next as the operator sees it.
func (m *model) turnOnto(from, to arc) Turn {
	others := m.otherArms(from, to)
	if len(others) == 0 {
		return Straight // a bend, however sharp, leaves no choice
	}
	swing := m.swing(from, to)
	side := func(toRight bool, left, right Turn) Turn {
		if toRight {
			return right
		}
		return left
	}
	switch angle := math.Abs(swing); {
	case angle > turnDeg:
		return side(swing > 0, SharpLeft, SharpRight)
	case angle > bearDeg:
		return side(swing > 0, Left, Right)
	}
	for _, other := range others { // at a narrow fork, what counts is the side of the other branch
		if rival := m.swing(from, other); math.Abs(rival) < max(math.Abs(swing)+straightDeg/2, straightDeg) {
			return side(swing > rival, BearLeft, BearRight)
		}
	}
	if math.Abs(swing) > straightDeg {
		return side(swing > 0, BearLeft, BearRight)
	}
	return Straight
}

// cue says in words what to do on a leg.
func cue(leg *Leg) string {
	text := turnWords[leg.Turn]
	if leg.Turn == Start {
		point := int(math.Round(bearingOf(leg.Line)/45)) + len(compassPoints)
		text = "Head " + compassPoints[point%len(compassPoints)]
	}
	text += " and " + string(leg.Action)
	if leg.Road != "" {
		if leg.Action == Travel {
			text += " along"
		}
		text += " " + leg.Road
	}
	switch {
	case leg.Pass > 0:
		text += fmt.Sprintf(", pass %d of %d", leg.Pass, leg.OfPasses)
	case leg.Passes > 1:
		text += fmt.Sprintf(", %d passes", leg.Passes)
	}
	return text
}

func steepWarning(leg *Leg) string {
	slope := math.Round(leg.SlopePercent)
	switch {
	case math.Abs(slope) < SteepWarningPercent:
		return ""
	case leg.Passes > 1:
		return fmt.Sprintf("Steep: %.0f%% up and down", math.Abs(slope))
	case slope > 0:
		return fmt.Sprintf("Steep: %.0f%% up", slope)
	default:
		return fmt.Sprintf("Steep: %.0f%% down", -slope)
	}
}
