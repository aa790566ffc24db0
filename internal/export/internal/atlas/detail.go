package atlas

import (
	"math"
	"slices"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"github.com/graderoute/graderoute/internal/export/itinerary"
	"github.com/graderoute/graderoute/internal/ground"
	"github.com/graderoute/graderoute/internal/plan"
)

const (
	mostDetails = 12  // in a day
	leastZoom   = 2.0 // a detail that enlarges less is not worth its page
	mostZoom    = 8.0 // a detail that enlarges more loses its surroundings
	// A leg is crowded when it and crowdSize others, all shorter than shortLeg, lie within crowdRadius.
	crowdSize   = 5
	crowdRadius = 22.0
	shortLeg    = 24.0
)

// daySheets lays out a day's map, and details of each map wherever it is crowded.
// It also gives, for each leg, the letter of the closest detail that was made for it.
func (a *atlas) daySheets(day *plan.Day) (sheets []*sheet, detailOf []string) {
	passes := dayPasses(day)
	middles := make([]orb.Point, len(day.Legs))
	all := make([]int, len(day.Legs))
	for i := range day.Legs {
		line := itinerary.Passes(&day.Legs[i])[0]
		middles[i], all[i] = ground.Along(line, ground.Length(line)/2), i
	}
	// A view answers for showing some legs clearly, or for handing them on to details.
	type view struct {
		subject orb.Bound
		letter  string
		legs    []int
	}
	detailOf = make([]string, len(day.Legs))
	views := []view{{itinerary.Bound(day), "", all}}
	for next := 0; next < len(views); next++ {
		v := views[next]
		m := a.newDayMap(day, passes, v.subject)
		m.letter = v.letter
		m.number(shortLeaders, func(i int) bool { return m.drawnLength(i) >= shortLeg/3 || !m.crowded(i, middles) })

		troubled := slices.DeleteFunc(slices.Clone(v.legs), func(i int) bool { return m.numbered[i] && !m.crowded(i, middles) })
		for len(troubled) > 0 && len(views) <= mostDetails && m.frame.scale >= leastZoom*closestScale {
			group, subject := a.densestGroup(m, troubled, middles)
			if len(group) < 3 {
				if m.number(longLeaders, among(troubled)); !slices.ContainsFunc(troubled, m.unnumbered) {
					break
				}
				troubled = slices.DeleteFunc(troubled, func(i int) bool { return m.numbered[i] })
				group, subject = a.densestGroup(m, troubled, middles)
			}
			letter := string(rune('A' + len(views) - 1))
			views = append(views, view{subject, letter, group})
			_, detail := a.bestFrame(subject)
			m.addWindow(letter, detail.ground)
			for i := range day.Legs {
				if slices.Contains(group, i) || detailOf[i] == v.letter && holds(detail.ground, day.Legs[i].Line.Bound()) {
					detailOf[i] = letter
				}
			}
			troubled = slices.DeleteFunc(troubled, among(group))
		}
		m.number(slices.Concat(shortLeaders, longLeaders), func(i int) bool { return detailOf[i] == v.letter })
		m.annotate()
		sheets = append(sheets, m.sheet)
	}
	return sheets, detailOf
}

func among(legs []int) func(int) bool { return func(i int) bool { return slices.Contains(legs, i) } }

func (m *dayMap) unnumbered(leg int) bool { return !m.numbered[leg] }

func (m *dayMap) crowded(leg int, middles []orb.Point) bool {
	short := func(i int) bool { return m.day.Legs[i].LengthM < shortLeg*m.frame.metresPerPoint() }
	if !short(leg) {
		return false
	}
	near := 0
	for i, middle := range middles {
		if i != leg && short(i) && planar.Distance(m.frame.point(middle), m.frame.point(middles[leg])) < crowdRadius {
			near++
		}
	}
	return near >= crowdSize
}

// densestGroup finds the most legs that one detail can hold, and the ground that it must show.
func (a *atlas) densestGroup(m *dayMap, legs []int, middles []orb.Point) (group []int, subject orb.Bound) {
	around := func(i int) orb.Bound {
		return ground.Pad(middles[i].Bound(), min(m.day.Legs[i].LengthM/2, shortLeg/2*m.frame.metresPerPoint()))
	}
	for _, seed := range legs {
		nearest := slices.Clone(legs)
		slices.SortStableFunc(nearest, func(p, q int) int {
			from := m.frame.point(middles[seed])
			return int(planar.Distance(from, m.frame.point(middles[p])) - planar.Distance(from, m.frame.point(middles[q])))
		})
		try, bound := []int{seed}, around(seed)
		for _, i := range nearest {
			if _, f := a.bestFrame(bound.Union(around(i))); i != seed && f.scale*leastZoom <= m.frame.scale {
				try, bound = append(try, i), bound.Union(around(i))
			}
		}
		if len(try) > len(group) {
			group, subject = try, bound
		}
	}
	leastM := (min(width(m.frame.box), height(m.frame.box)) - 2*framePadding) * m.frame.metresPerPoint() / mostZoom
	return group, subject.Union(ground.Pad(subject.Center().Bound(), leastM/2))
}

// addWindow outlines a detail, with its letter at the freest of its corners.
func (s *sheet) addWindow(letter string, shown orb.Bound) {
	const side = 13.0
	w := window{letter: letter, box: s.frame.bound(shown)}
	inner := s.frame.box.Pad(-3)
	left, top := max(w.box.Min.X(), inner.Min.X()), max(w.box.Min.Y(), inner.Min.Y())
	right, bottom := min(w.box.Max.X(), inner.Max.X())-side, min(w.box.Max.Y(), inner.Max.Y())-side
	w.tab = box(left, top, side, side)
	bestCost := math.Inf(1)
	for _, x := range []float64{left, right, (left + right) / 2} {
		for _, y := range []float64{top, bottom, (top + bottom) / 2} {
			tab := box(x, y, side, side)
			cost := s.room.cost(tab) / float64(underRoute)
			if x != left && x != right || y != top && y != bottom {
				cost += 10
			}
			if math.Floor(cost) < bestCost && (x == left || x == right || y == top || y == bottom) {
				w.tab, bestCost = tab, math.Floor(cost)
			}
		}
	}
	s.room.mark(w.tab.Pad(1), taken)
	s.room.markLine(orb.LineString(w.box.ToRing()), 1, underRoad)
	s.windows = append(s.windows, w)
}
