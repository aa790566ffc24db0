package search

import (
	"math"

	"github.com/graderoute/graderoute/solver/internal/model"
)

// state is a plan being changed by one thread: a linked list of stops for each day.
//
// Modes are left open. A stop keeps only by how much the best time before it, and after it,
// differs between its modes. That prices an insertion exactly, and since those differences soon
// forget a change, an update reaches few stops however long the day is.
type state struct {
	*instance
	rules
	rng     random
	stops   []stop // the tasks, then each day's start and end
	days    []day
	used    []int32 // by grader: its days that are driven
	roles   []role
	pool    []int32 // the tasks that are not excluded
	focus   []int32 // those that steps work around
	overFor int     // batches of steps since the plan last kept its limits
	cursor  int
	totals

	// The journal holds what the current step overwrote.
	step       uint32
	savedStops []savedStop
	savedDays  []savedDay
	before     totals

	tried       []uint32 // by stop: the last insertion that tried the place before it
	insertion   uint32
	out, cuts   []int32    // the tasks to insert, and the stops after the gaps they left
	left, right []int32    // scratch sequences
	longLinks   []longLink // as of the last survey
	passing     []int32    // the stops after those that pass the ruin
	places      [256]int32 // scratch for one insertion
	added       [256]int64
	keys        []uint64
}

// role says whether a task is to be in the plan.
type role uint8

const (
	excluded role = iota
	required
	optional
)

// rules are the limits and prices that a run is held to.
type rules struct {
	maxDays    int32   // for each grader
	lossShare  float64 // see usefulDay
	strictness float64 // of a new day
	budgetRules
}

type stop struct {
	ahead      int64    // the best time to its exit in mode 1, less that in mode 0
	behind     int64    // the best time from its entry in mode 1, less that in mode 0
	arrive     [2]int64 // the best time to its entry, less that to the previous exit in mode 0
	prev, next int32
	day        int32 // none while it is out of the plan
	node       int32
	step       uint32
}

const none = -1

type day struct {
	dayTotals
	grader     int32
	step       uint32
	links      []model.Link
	work       []work
	strictness float64 // scales the penalties for passing its limits
	spare      bool    // empty, and the one of its kind that is worth opening
}

// dayTotals is the part of a day that a step can change.
type dayTotals struct {
	terms
	time, load int64
	tasks      int32
	driven     bool
	share      totals
}

type terms struct {
	rate, premium  float64
	dayCost, fixed float64 // without and with the price of a night
	limit, longest int64   // less the crew's drives
	stationed      bool    // it ends where it starts
}

type totals struct {
	priced             float64 // cost and penalties
	cost, value        float64
	spent              int64
	overTime, overLoad int64
}

func (t *totals) add(o *totals, sign int64) {
	t.priced += float64(sign) * o.priced
	t.cost += float64(sign) * o.cost
	t.spent += sign * o.spent
	t.overTime += sign * o.overTime
	t.overLoad += sign * o.overLoad
}

type longLink struct {
	from, to int32
	time     int64
}

type savedStop struct {
	stop
	at int32
}

type savedDay struct {
	dayTotals
	at int32
}

func newState(in *instance, seed uint64) *state {
	s := &state{instance: in, rng: random(seed), roles: make([]role, in.n), used: make([]int32, len(in.Graders))}
	s.maxDays, s.lossShare, s.strictness = math.MaxInt32, 1, firstStrictness
	return s
}

func (s *state) start(d int32) int32 { return int32(s.n) + 2*d }
func (s *state) end(d int32) int32   { return int32(s.n) + 2*d + 1 }
func (s *state) isTask(v int32) bool { return int(v) < s.n }

// price is what a driven day would cost with this time and load, penalties included.
func (s *state) price(d *day, time, load int64) float64 {
	price := d.fixed + d.rate*float64(time)
	if load > s.Capacity {
		price += d.strictness * s.loadScale * float64(load-s.Capacity)
	}
	if time > d.limit {
		if price += d.premium * float64(time-d.limit); time > d.longest {
			price += d.strictness * s.timeScale * float64(time-d.longest)
		}
	}
	return price
}

// settle brings the totals up to date with a day's time and load.
func (s *state) settle(d *day) {
	s.add(&d.share, -1)
	s.setDriven(d, d.tasks > 0 || !d.stationed)
	d.share = totals{}
	if d.driven {
		d.share = totals{
			priced: s.price(d, d.time, d.load), spent: d.time,
			cost:     d.dayCost + d.rate*float64(d.time) + d.premium*float64(max(d.time-d.limit, 0)),
			overTime: max(d.time-d.longest, 0), overLoad: max(d.load-s.Capacity, 0),
		}
	}
	s.add(&d.share, 1)
}

func (s *state) setDriven(d *day, driven bool) {
	if driven != d.driven {
		if d.driven = driven; driven {
			s.used[d.grader]++
		} else {
			s.used[d.grader]--
		}
	}
}

// begin starts a step that undo can take back.
func (s *state) begin() {
	s.step++
	s.savedStops, s.savedDays, s.before = s.savedStops[:0], s.savedDays[:0], s.totals
	s.out, s.cuts = s.out[:0], s.cuts[:0]
}

func (s *state) editStop(v int32) *stop {
	p := &s.stops[v]
	if p.step != s.step {
		s.savedStops = append(s.savedStops, savedStop{*p, v})
		p.step = s.step
	}
	return p
}

func (s *state) editDay(i int32) *day {
	d := &s.days[i]
	if d.step != s.step {
		s.savedDays = append(s.savedDays, savedDay{d.dayTotals, i})
		d.step = s.step
	}
	return d
}

func (s *state) undo() {
	for i := range s.savedStops {
		s.stops[s.savedStops[i].at] = s.savedStops[i].stop
	}
	for i := range s.savedDays {
		d := &s.days[s.savedDays[i].at]
		s.setDriven(d, s.savedDays[i].driven)
		d.dayTotals = s.savedDays[i].dayTotals
	}
	s.totals = s.before
}
