package plan

import (
	"slices"

	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/worklist"
)

// model is a forest laid out for one plan: cut at its sites, with the rules of every edge settled.
type model struct {
	forest   *forest.Forest
	work     worklist.List
	settings Settings
	cutter   *cutter

	depots []int // vertices, by grader
	starts []int // vertices, by grader
	places []int // vertices, by place

	graph
	routines map[arc][]move // how each edge of work is graded, by the direction of its first pass
}

func newModel(f *forest.Forest, work worklist.List, settings Settings) (*model, error) {
	sites, settings, err := locate(f, settings)
	if err != nil {
		return nil, err
	}
	m := &model{forest: f, work: work, settings: settings, cutter: newCutter(f)}
	m.cutter.pinDone(work)
	for g, spot := range sites.depots {
		depot := m.cutter.pin(spot.Segment, spot.AlongM, sameSpotM)
		m.depots, m.starts = append(m.depots, depot), append(m.starts, depot)
		if stands := sites.stands[g]; stands != nil {
			m.starts[g] = m.cutter.pin(stands.Segment, stands.AlongM, sameSpotM)
		}
	}
	for _, spot := range sites.places {
		m.places = append(m.places, m.cutter.pin(spot.Segment, spot.AlongM, placeReachM))
	}
	m.layOut()
	return m, nil
}

// layOut builds the graph from the cuts made so far.
func (m *model) layOut() {
	m.edges = joinStretches(m.cutter.edges(m.work, &m.settings), m.cutter.vertices, m.cutter.pinned)
	m.arms = armsOf(m.edges, m.cutter.vertices)
	m.noTurn = m.turningRules()
}

// turningRules allows a turn-around at junctions, dead ends, the ends of work, depots, turnouts and
// parking places, unless the manager forbids it there. A closed road ends the open one beside it.
func (m *model) turningRules() (noTurn []bool) {
	noTurn = make([]bool, len(m.arms))
	makesRoom := func(a arc) bool { e := m.edges[a.edge]; return e.isWork() || e.drive == ways{} }
	for v, arms := range m.arms {
		noTurn[v] = len(arms) == 2 && !slices.ContainsFunc(arms, makesRoom)
	}
	for _, v := range slices.Concat(m.depots, m.placesOf(Turnout), m.placesOf(Parking)) {
		noTurn[v] = false
	}
	for _, v := range m.placesOf(NoTurn) {
		noTurn[v] = true
	}
	return noTurn
}

func (m *model) placesOf(kind PlaceKind) (vertices []int) {
	for i, place := range m.settings.Places {
		if place.Kind == kind && !slices.Contains(vertices, m.places[i]) {
			vertices = append(vertices, m.places[i])
		}
	}
	return vertices
}

func (m *model) segment(p piece) *forest.Segment { return &m.forest.Segments[p.segment] }
