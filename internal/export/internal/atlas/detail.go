package atlas

import (
	"cmp"
	"math"
	"slices"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/export/itinerary"
	"github.com/graderoute/graderoute/internal/plan"
)

const (
	mostDetails = 16 // in a day
	leastGroup  = 4  // fewer crowded legs make do with long leaders
)

// view is a map that is yet to be laid out. It must number its legs, or hand them on to details.
type view struct {
	size   size
	frame  frame
	letter string
	legs   []int
}

// daySheets lays out a day's map, and details wherever it is crowded.
// It also gives, for each leg, the letter of the detail that numbers it, if the day's map does not.
func (a *atlas) daySheets(day *plan.Day) (sheets []*sheet, detailOf []string) {
	passes, crowd := dayPasses(day), newCrowd(day)
	detailOf = make([]string, len(day.Legs))
	whole := view{}
	whole.size, whole.frame = a.bestFrame(itinerary.Bound(day))
	for i := range day.Legs {
		whole.legs = append(whole.legs, i)
	}

	views := []view{whole}
	handOn := func(m *dayMap, details []view) {
		slices.SortStableFunc(details, func(p, q view) int { return cmp.Compare(p.legs[len(p.legs)/2], q.legs[len(q.legs)/2]) })
		for _, detail := range details {
			detail.letter = string(rune('A' + len(views) - 1))
			views = append(views, detail)
			m.addWindow(detail.letter, detail.frame.ground)
			for _, i := range detail.legs {
				detailOf[i] = detail.letter
			}
		}
	}
	for next := 0; next < len(views); next++ {
		v := views[next]
		m := a.newDayMap(day, passes, v)
		own := func(i int) bool { return detailOf[i] == v.letter }
		least := leastGroup
		if next > 0 {
			least *= 5 // a detail of a detail is a last resort
		}
		details := a.coverCrowds(crowd, v.frame, crowd.tooCloseAt(v.frame.scale, v.legs), least, mostDetails-3-len(views))
		handOn(m, crowd.shareOut(details, v.legs))
		m.addTurns(passes, func(i int) bool { return own(i) || next > 0 && !slices.Contains(v.legs, i) })
		m.addPlaces(a.Plan.Settings.Places)
		m.number(closeBy, own)
		m.number(farther, own)
		m.number(atAnyCost, own)

		unnumbered := slices.DeleteFunc(slices.Clone(v.legs), func(i int) bool { return !own(i) || m.numbered[i] })
		handOn(m, a.coverCrowds(crowd, v.frame, unnumbered, 1, mostDetails+1-len(views)))
		if next > 0 {
			m.number(closeBy, func(i int) bool { return !slices.Contains(v.legs, i) && m.drawnLength(i) > 20 })
		}
		m.numberSparsely()
		m.annotate(func(i int) bool { return own(i) || m.drawnLength(i) > 30 })
		sheets = append(sheets, m.sheet)
	}
	return sheets, detailOf
}

// addWindow outlines a detail, with its letter at the freest of its corners or sides.
func (s *sheet) addWindow(letter string, shown orb.Bound) {
	const side, offCornerCost = 13.0, 80
	w := window{letter: letter, box: s.frame.bound(shown)}
	inner := s.frame.box.Pad(-3)
	left, top := max(w.box.Min.X(), inner.Min.X()), max(w.box.Min.Y(), inner.Min.Y())
	right, bottom := min(w.box.Max.X(), inner.Max.X())-side, min(w.box.Max.Y(), inner.Max.Y())-side
	midX, midY := (left+right)/2, (top+bottom)/2
	w.tab = box(left, top, side, side)
	bestCost := math.Inf(1)
	for rank, at := range []orb.Point{{left, top}, {right, top}, {left, bottom}, {right, bottom}, {midX, top}, {midX, bottom}, {left, midY}, {right, midY}} {
		tab := box(at.X(), at.Y(), side, side)
		if cost := s.room.cost(tab) + float64(10*rank+rank/4*offCornerCost); cost < bestCost {
			w.tab, bestCost = tab, cost
		}
	}
	s.room.mark(w.tab.Pad(1), taken)
	s.room.markLine(orb.LineString(w.box.ToRing()), 1, underRoad)
	s.windows = append(s.windows, w)
}
