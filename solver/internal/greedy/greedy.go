// Package greedy is the baseline of Thompson et al. (2007): always grade the nearest road next.
package greedy

import (
	"slices"

	"github.com/graderoute/graderoute/solver/internal/model"
)

// Plan returns the routes, the mode of each task in them, and the tasks that it could not fit in.
// It ignores budgets.
func Plan(m *model.Model) (routes []model.Route, modes []int, left []int32) {
	p := planner{Model: m, modes: make([]int, len(m.Tasks))}
	for t := range m.Tasks {
		p.left = append(p.left, int32(t))
	}
	// Ties go to the lowest edge, as a reader of the instance would expect.
	slices.SortFunc(p.left, func(a, b int32) int { return m.Tasks[a].Edge - m.Tasks[b].Edge })
	if m.Nights == model.AtDepot {
		routes = p.days()
	} else {
		routes = p.tours()
	}
	return routes, p.modes, p.left
}

type planner struct {
	*model.Model
	left  []int32
	modes []int
}

// driver is a grader part of the way through a route.
type driver struct {
	*model.Grader
	route      model.Route
	at, mode   int
	time, load int64
}

func (p *planner) newDriver(grader, from int) *driver {
	g := &p.Graders[grader]
	return &driver{Grader: g, route: model.Route{Grader: grader, From: from, To: g.Depot}, at: from}
}

// days lets the graders take turns at a day each. Overtime is for a day in which nothing fits without it.
func (p *planner) days() (routes []model.Route) {
	for first, busy := true, true; busy; first = false {
		busy = first
		for i := range p.Graders {
			g := &p.Graders[i]
			d := p.newDriver(i, g.Depot)
			if first {
				d = p.newDriver(i, g.Start)
			}
			crew := g.CrewDrive(p.Vertex(d.at)) + g.CrewDrive(p.Vertex(g.Depot))
			for _, limit := range []int64{g.Limit, p.Longest(g)} {
				for p.gradeNearest(d, limit-crew, p.Capacity) {
				}
				if len(d.route.Tasks) > 0 {
					busy = true
					break
				}
			}
			routes = append(routes, d.route)
		}
	}
	return routes
}

// tours gives the next road to the grader that has used the fewest days, and then places the nights.
func (p *planner) tours() (routes []model.Route) {
	var drivers []*driver
	for i, g := range p.Graders {
		drivers = append(drivers, p.newDriver(i, g.Start))
	}
	for active := slices.Clone(drivers); len(active) > 0; {
		next := 0
		for i, d := range active {
			if d.daysUsed() < active[next].daysUsed() {
				next = i
			}
		}
		if !p.gradeNearest(active[next], model.Never, model.Never) {
			active = slices.Delete(active, next, next+1)
		}
	}
	for i, d := range drivers {
		days, ok := p.NewSplitter(i).Split(d.route.Tasks, 0)
		if !ok {
			p.left = append(p.left, d.route.Tasks...)
		}
		routes = append(routes, days...)
	}
	return routes
}

func (d *driver) daysUsed() float64 { return float64(d.time) / float64(max(1, d.Limit)) }

// gradeNearest takes the nearest task after which the driver can still get home within the limits.
// Of two as near it takes the quicker.
func (p *planner) gradeNearest(d *driver, limit, capacity int64) bool {
	best, bestMode, nearest, quickest := -1, 0, model.Never, model.Never
	for i, t := range p.left {
		for mode, grade := range d.Grade[t] {
			travel := d.Table.Time(d.at, d.mode, int(t), mode)
			if travel > nearest || travel == nearest && grade >= quickest || d.load+p.Tasks[t].Load > capacity {
				continue
			}
			if day := d.time + travel + grade + d.Table.Time(int(t), mode, d.Depot, 0); day <= limit && day < model.Never {
				best, bestMode, nearest, quickest = i, mode, travel, grade
			}
		}
	}
	if best < 0 {
		return false
	}
	t := p.left[best]
	p.left, p.modes[t], d.route.Tasks = slices.Delete(p.left, best, best+1), bestMode, append(d.route.Tasks, t)
	d.at, d.mode, d.time, d.load = int(t), bestMode, d.time+nearest+quickest, d.load+p.Tasks[t].Load
	return true
}
