package search

import (
	"math"
	"slices"

	"github.com/graderoute/graderoute/solver/internal/model"
)

// closedMode is what a closed mode takes beyond the open one: more than any missing link.
const closedMode = 4 * model.Far

// instance is a model with what the search works out once. All threads share it.
type instance struct {
	*model.Model
	n        int
	work     [][]work  // by grader and task
	near     [][]int32 // by task: the nearest others, nearest first
	floor    []float64 // by task: about the least that grading it adds to the cost
	remote   []int32   // by task: the time from the first depot
	longLink int64     // a link this long may pass a task that is near neither of its ends
	lost     []float64 // by grader: see usefulDay
	rate     float64   // the lowest

	scale                float64 // the cost of a typical small change, and the unit of temperature
	timeScale, loadScale float64 // the penalties for a unit over a limit, at a strictness of 1
	valueScale           float64 // the first price of a unit of value
}

// work is one grader's times for one task.
type work struct {
	time  [2]int64
	least int64 // what grading adds to a route that drives the edge anyway
}

func newInstance(m *model.Model) *instance {
	in := &instance{Model: m, n: len(m.Tasks), rate: math.Inf(1)}
	in.floor = slices.Repeat([]float64{math.Inf(1)}, in.n)
	for i := range m.Graders {
		g := &m.Graders[i]
		own := make([]work, in.n)
		for t := range own {
			own[t] = newWork(g, t)
			in.floor[t] = min(in.floor[t], g.Rate*float64(own[t].least))
		}
		in.work, in.rate = append(in.work, own), min(in.rate, g.Rate)
	}
	in.findNeighbours()
	in.findLost()
	in.findPenalties()
	if m.Budgeted() {
		in.valueScale = in.marginalPrice()
	}
	return in
}

// findPenalties ties the penalties to the cost of a trip out and back, which is what the search
// saves by overfilling days.
func (in *instance) findPenalties() {
	trip := in.DayCost + in.scale
	for _, time := range in.remote {
		trip += 2 * float64(min(time, model.Far/8)) * in.rate / float64(in.n)
	}
	in.timeScale = trip / float64(max(min(in.Longest(&in.Graders[0]), model.Far), 1))
	in.loadScale = trip / float64(max(min(in.Capacity, 1<<50), 1))
}

func newWork(g *model.Grader, t int) work {
	if !g.Can(t) {
		return work{[2]int64{closedMode, closedMode}, closedMode}
	}
	quickest := min(g.Grade[t][0], g.Grade[t][1])
	w := work{least: quickest}
	for mode, time := range g.Grade[t] {
		if w.time[mode] = time; time >= model.Never {
			w.time[mode] = quickest + closedMode
			continue
		}
		// The way from the other mode's exit to its entry runs along this mode.
		w.least = min(w.least, max(time-g.Table.Time(t, 1-mode, t, 1-mode), 0))
	}
	return w
}

// gap is the least time between two nodes, in any modes.
func gap(l *model.Link) int32 { return min(l[0], l[1], l[2], l[3]) }

func (in *instance) findNeighbours() {
	g := &in.Graders[0]
	count := max(min(nearKept, in.n-1), 0)
	in.near, in.remote = make([][]int32, in.n), make([]int32, in.n)
	var radii []int32
	var best []uint64
	shuffler := random(1)
	for t := range in.n {
		best = best[:0]
		worst := int32(model.Far)
		row := g.Table.Links[t*g.Table.Nodes:][:in.n]
		// Tasks with near numbers tend to be near, so going outward soon tightens worst.
		for i := 1; i < 2*in.n; i++ {
			other := t + (i+1)/2*(i&1*2-1)
			if uint(other) >= uint(in.n) || gap(&row[other]) > worst && i > 4*count {
				continue
			}
			distance := min(gap(&row[other]), gap(g.Table.Link(other, t)))
			// The distance, then random bits so that ties fall evenly, then the task.
			best = append(best, uint64(distance)<<32|shuffler.next()&0xfff00000|uint64(other))
			if len(best) == 3*count {
				slices.Sort(best)
				best, worst = best[:count], int32(best[count-1]>>32)
			}
		}
		slices.Sort(best)
		in.near[t] = make([]int32, count)
		for i := range count {
			in.near[t][i] = int32(best[i] & 0xfffff)
		}
		if count > 0 {
			if radius := int32(best[min(nearTried, count)-1] >> 32); radius < model.Far {
				radii = append(radii, radius)
			}
		}
		in.remote[t] = gap(g.Table.Link(g.Depot, t))
	}
	if slices.Sort(radii); len(radii) > 0 {
		in.longLink = int64(radii[len(radii)/2])
	}
	for _, radius := range radii {
		in.scale += float64(radius) / float64(len(radii))
	}
	in.scale = max(in.scale, 1) * in.rate
}
