package search

import (
	"slices"

	"github.com/graderoute/graderoute/solver/internal/model"
)

// district is a few neighbouring days of a plan. Threads anneal different districts of one
// large plan at once, and each puts its days back into whatever the plan has become.
type district struct {
	before, after []model.Route
}

// hasDistricts reports whether a plan is large, and its days depend on nothing but their own tasks.
func (t *team) hasDistricts(p *Plan) bool {
	return t.Nights == model.AtDepot && !t.Budgeted() && !t.EarliestFinish && t.n > 2*districtTasks && len(p.Routes) >= 6
}

// claim picks a district that no thread is at work on, or nil.
func (t *team) claim(w *worker, p *Plan) *district {
	busy := func(r model.Route) bool {
		return slices.ContainsFunc(t.claims, func(d *district) bool { return holds(d.before, r) })
	}
	d, tasks := &district{}, 0
	for _, r := range pick(p.Routes, w.daysAround(p.Routes, int32(w.rng.below(t.n)), len(p.Routes), busy)) {
		if tasks >= districtTasks && len(d.before) >= 3 {
			break
		}
		d.before, tasks = append(d.before, r), tasks+len(r.Tasks)
	}
	if len(d.before) < 2 {
		return nil
	}
	t.claims = append(t.claims, d)
	return d
}

// holds reports whether routes has this very route. Plans share the days that they have in common.
func holds(routes []model.Route, r model.Route) bool {
	return len(r.Tasks) > 0 && slices.ContainsFunc(routes, func(o model.Route) bool { return len(o.Tasks) > 0 && &o.Tasks[0] == &r.Tasks[0] })
}

// rework anneals a district by itself.
func (w *worker) rework(d *district, stepsPerTask float64, most int) {
	w.adopt(nil)
	held := holders(d.before, w.n)
	w.cast(func(t int) role { return role(count(held[t] != none)) * required })
	w.partial = true
	w.load(d.before)
	d.after = w.polish(cooling{min(int(stepsPerTask*float64(len(w.pool))), most), districtHot * (0.5 + w.rng.unit()), cold})
}

// release returns p with the district's new days, or nil if p no longer has its old ones.
func (t *team) release(d *district, p *Plan) *Plan {
	t.claims = slices.DeleteFunc(t.claims, func(other *district) bool { return other == d })
	rest := slices.DeleteFunc(slices.Clone(p.Routes), func(r model.Route) bool { return holds(d.before, r) })
	if len(rest)+len(d.before) != len(p.Routes) {
		return nil
	}
	return Judge(t.Model, append(rest, d.after...))
}
