package exact

import (
	"math"

	"github.com/graderoute/graderoute/solver/internal/model"
)

// price gives the cost of a day that takes some time, or the time itself.
type price func(d *day, time int64) float64

// schedule holds the least price of grading each set with the days added so far, and how.
type schedule struct {
	price  price
	least  []float64
	stages []stage
}

// stage is one day that may be added, or any number of days by any of several graders.
type stage struct {
	days    []*day
	repeats bool
	taken   []set // by set: the part of it that the stage's last day grades
}

func newSchedule(tasks int, price price) *schedule {
	s := &schedule{price: price, least: make([]float64, 1<<tasks)}
	for i := 1; i < len(s.least); i++ {
		s.least[i] = math.Inf(1)
	}
	return s
}

// cheapest returns the day that grades a set at the least price.
func (s *schedule) cheapest(days []*day, tasks set) (best *day, least float64) {
	least = math.Inf(1)
	for _, d := range days {
		if tasks == 0 && d.from == d.g.Depot {
			return d, 0 // a day off
		}
		if time := d.times[tasks]; time < model.Never && s.price(d, time) < least {
			best, least = d, s.price(d, time)
		}
	}
	return best, least
}

func (s *schedule) prices(days []*day) []float64 {
	prices := make([]float64, len(s.least))
	for tasks := range prices {
		_, prices[tasks] = s.cheapest(days, set(tasks))
	}
	return prices
}

// addDay adds one day, which a grader that is away from its depot cannot take off.
func (s *schedule) addDay(d *day) {
	added := stage{days: []*day{d}, taken: make([]set, len(s.least))}
	prices := s.prices(added.days)
	for tasks := len(s.least) - 1; tasks >= 0; tasks-- {
		all := set(tasks)
		least := s.least[all] + prices[0]
		for part := all; part != 0; part = (part - 1) & all {
			if total := prices[part] + s.least[all^part]; total < least {
				least, added.taken[all] = total, part
			}
		}
		s.least[all] = least
	}
	s.stages = append(s.stages, added)
}

// addDays gives an empty schedule any number of days from the depots.
func (s *schedule) addDays(days []*day) {
	added := stage{days: days, repeats: true, taken: make([]set, len(s.least))}
	prices := s.prices(days)
	for all := set(1); int(all) < len(s.least); all++ {
		others, least := all&(all-1), math.Inf(1)
		// Some day grades the lowest task. The fullest such day comes first, and wins ties.
		for rest := set(0); ; rest = (rest - others) & others {
			if total := prices[all^rest] + s.least[rest]; total < least {
				least, added.taken[all] = total, all^rest
			}
			if rest == others {
				break
			}
		}
		s.least[all] = least
	}
	s.stages = append(s.stages, added)
}

// routes returns the days that grade a set at its least price, those that start away from a depot first.
func (s *schedule) routes(tasks set) []model.Route {
	var away, home []model.Route
	for i := len(s.stages) - 1; i >= 0; i-- {
		for stage := s.stages[i]; ; {
			part := stage.taken[tasks]
			d, _ := s.cheapest(stage.days, part)
			if d.from != d.g.Depot {
				away = append(away, d.route(part))
			} else if part != 0 {
				home = append(home, d.route(part))
			}
			if tasks ^= part; !stage.repeats || tasks == 0 {
				break
			}
		}
	}
	return append(away, home...)
}
