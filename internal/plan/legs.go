package plan

import (
	"math"
	"slices"

	"github.com/graderoute/graderoute/solver"
)

// moves spells out a day's steps, with every pass and the driving between passes.
func (m *model) moves(steps []solver.Step) (moves []move) {
	for _, step := range steps {
		a, first := arc{step.Edge, step.Reverse}, len(moves)
		if step.Grade {
			moves = append(moves, m.routines[a]...)
		} else {
			moves = append(moves, move{arc: a})
		}
		moves[first].turn = step.Turn || first > 0 && a == moves[first-1].flipped()
	}
	return moves
}

// legs groups a day's moves into legs.
func (m *model) legs(moves []move, grader int) []Leg {
	legs := []Leg{}
	for start, end, clock := 0, 0, 0.0; start < len(moves); start = end {
		for end++; end < len(moves) && m.sameLeg(moves[end-1], moves[end]); {
			end++
		}
		leg := m.leg(moves[start:end], grader)
		switch {
		case moves[start].turn:
			leg.Turn = TurnAround
		case start == 0:
			leg.Turn = Start
		default:
			leg.Turn = m.turnOnto(moves[start-1].arc, moves[start].arc)
		}
		leg.Number, leg.StartS = len(legs)+1, clock
		leg.Cue = cue(&leg)
		clock = tenths(clock + leg.Seconds)
		legs = append(legs, leg)
	}
	return legs
}

// sameLeg says whether the operator needs no new cue between two moves.
func (m *model) sameLeg(last, next move) bool {
	if next.pass > 1 && !next.apart {
		return true
	}
	repeated := func(mv move) bool { return mv.blade && m.edges[mv.edge].passes > 1 }
	name := m.roadName(next.arc)
	if next.turn || next.blade != last.blade || repeated(last) || repeated(next) || name != m.roadName(last.flipped()) {
		return false
	}
	// A name is enough to follow unless the road itself forks.
	forks := slices.ContainsFunc(m.otherArms(last.arc, next.arc), func(a arc) bool { return m.roadName(a) == name })
	return name != "" && !forks || m.turnOnto(last.arc, next.arc) == Straight
}

// leg measures and draws a run of moves.
func (m *model) leg(moves []move, grader int) Leg {
	leg := Leg{Action: Travel, Road: m.roadName(moves[0].arc)}
	if first, e := moves[0], m.edges[moves[0].edge]; first.blade {
		leg.Action, leg.Passes = Grade, e.passes
		if first.apart {
			leg.Passes, leg.Pass, leg.OfPasses = 1, first.pass, e.passes
		}
	}
	var drawn trace
	steepM := 0.0
	for i, mv := range moves {
		again := i > 0 && mv.turn
		if again {
			leg.Reversals = append(leg.Reversals, len(drawn.line)-1)
		}
		leg.TurnS += m.turnS(mv)
		leg.Seconds += m.turnS(mv) + m.moveS(mv, grader)
		for _, p := range mv.of(m.edges).pieces {
			drawn.add(m.segment(p), p, m.line(p))
			leg.DrivenM += p.lengthM()
			if !again {
				m.cover(&leg, p)
				steepM += steepLengthM(m.segment(p), p)
			}
		}
	}
	leg.Line, leg.HeightsM = drawn.line, drawn.heights()
	leg.Seconds, leg.TurnS = tenths(leg.Seconds), tenths(leg.TurnS)
	if steepM >= min(steepRunM, leg.LengthM/2) {
		leg.Warning = steepWarning(&leg)
	}
	return leg
}

// cover adds a piece to the road that a leg covers.
func (m *model) cover(leg *Leg, p piece) {
	leg.LengthM += p.lengthM()
	if n := len(leg.Segments); n == 0 || leg.Segments[n-1] != p.segment {
		leg.Segments = append(leg.Segments, p.segment)
	}
	if slope := steepest(m.segment(p), p); math.Abs(slope) > math.Abs(leg.SlopePercent) {
		leg.SlopePercent = math.Round(slope*10) / 10
	}
}
