package plan

import (
	"maps"
	"math"
	"slices"

	"github.com/graderoute/graderoute/solver"
)

const (
	// A segment too long for a day is cut into parts of about this share of one, so that days can be filled.
	partOfDay = 1.0 / 8
	// shortestPartM ends the cutting at the edge of what a day can reach.
	shortestPartM = 50
)

// possibleProblem returns the problem of all the work that can be done, cutting what is too long
// for a day, and lists the rest.
func (m *model) possibleProblem() (*solver.Problem, []Unserved, error) {
	for ; ; m.layOut() {
		m.planRoutines()
		p := m.problem()
		obstacles, err := solver.Obstacles(sameWork(p, nil))
		if err != nil {
			return nil, nil, explain(err)
		}
		shortened := false
		for _, o := range obstacles {
			shortened = o.Kind == solver.TooLong && m.shorten(o, p.Edges[o.Edge]) || shortened
		}
		if !shortened {
			blocked := m.blockedEdges(p, obstacles)
			edges := slices.Sorted(maps.Keys(blocked))
			return without(p, edges), m.unserved(edges, func(edge int) Obstacle { return blocked[edge] }), nil
		}
	}
}

// longestDayS is the most that any grader can work in a day.
func (m *model) longestDayS() (seconds float64) {
	for _, g := range m.settings.Graders {
		seconds = max(seconds, g.DayS+m.settings.OvertimeS)
	}
	return seconds
}

// shorten cuts an edge that fits in no day, unless not even its nearest part would.
func (m *model) shorten(o solver.Obstacle, times solver.Edge) bool {
	gradeS, travelS := min(times.Grade[0], times.Grade[1]), min(times.Travel[0], times.Travel[1])
	if o.Least-2*(gradeS+travelS) > m.longestDayS() { // twice, for the slower direction or grader
		return false
	}
	pieces := m.edges[o.Edge].pieces
	if len(pieces) > 1 {
		for _, p := range pieces {
			m.cutter.pin(p.segment, p.toM, sameSpotM)
		}
		return true
	}
	p := pieces[0]
	parts := min(max(math.Ceil(gradeS/(partOfDay*m.longestDayS())), 2), math.Floor(p.lengthM()/shortestPartM))
	for part := 1.0; part < parts; part++ {
		m.cutter.pin(p.segment, p.fromM+(p.toM-p.fromM)*part/parts, sameSpotM)
	}
	return parts >= 2
}

var obstacleOf = map[solver.ObstacleKind]Obstacle{
	solver.Unreachable: Unreachable, solver.NoWayBack: NoWayBack, solver.NoDirection: NoDirection, solver.TooLong: TooFar,
}

// blockedEdges says what stands in the way of each edge of work that cannot be graded.
func (m *model) blockedEdges(p *solver.Problem, obstacles []solver.Obstacle) map[int]Obstacle {
	blocked := map[int]Obstacle{}
	for i, e := range m.edges {
		switch {
		case !e.isWork() || p.Edges[i].Grade != nil:
		case e.drive == ways{}:
			blocked[i] = ClosedRoad
		default:
			blocked[i] = NoDirection
		}
	}
	for _, o := range obstacles {
		blocked[o.Edge] = obstacleOf[o.Kind]
	}
	return blocked
}

var reasons = map[Obstacle]string{
	ClosedRoad:  "The road is marked closed.",
	Unreachable: "It cannot be reached from the depot. Join the gap, or add the roads that lead there.",
	NoWayBack:   "There is no way back to the depot from it. Check the one-way roads and the places to turn.",
	NoDirection: "Its one-way rules and the places to turn leave no way to make its passes.",
	TooFar:      "It is too far to reach, grade and leave in one day. Lengthen the day, or let the grader stay in the field.",
	OverBudget:  "It does not fit in the budget.",
}

// unserved lists edges by segment, with neighbouring parts that share an obstacle as one.
func (m *model) unserved(edges []int, obstacle func(edge int) Obstacle) []Unserved {
	list := []Unserved{}
	var last piece
	for _, i := range edges {
		for _, p := range m.edges[i].pieces {
			kind := obstacle(i)
			if n := len(list); n > 0 && list[n-1].Kind == kind && last.segment == p.segment && last.toM == p.fromM {
				list, p.fromM = list[:n-1], last.fromM
			}
			list = append(list, Unserved{
				Segment: p.segment, Road: RoadName(m.segment(p)), Kind: kind, Reason: reasons[kind],
				LengthM: p.lengthM(), Line: m.line(p),
			})
			last = p
		}
	}
	return list
}
