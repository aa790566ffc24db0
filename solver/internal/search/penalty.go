package search

// adaptPenalties raises the penalty of each day that is over a limit, and lowers them all
// after a spell in which the plan kept its limits.
func (s *state) adaptPenalties(kept bool, pace float64) {
	if s.overFor++; kept {
		s.overFor = 0
	}
	var sum, days float64
	for i := range s.days {
		d := &s.days[i]
		if d.share.overTime+d.share.overLoad > 0 {
			d.strictness = min(d.strictness*(1+pace*(1+min(0.05*float64(s.overFor), 4))), 1e9)
		}
		if kept {
			d.strictness = max(d.strictness/(1+pace), leastStrictness)
		}
		if d.driven {
			sum, days = sum+1/d.strictness, days+1
		}
	}
	if days > 0 {
		s.strictness = days / sum
	}
}

// force raises all penalties, most those of the days that are over a limit, and works around
// those days for a while. It returns the number of steps taken.
func (s *state) force(temperature float64) (steps int) {
	focus := s.focus
	s.focus = nil
	for i := range int32(len(s.days)) {
		d := &s.days[i]
		if d.strictness *= 1.5; d.share.overTime+d.share.overLoad > 0 {
			d.strictness *= 2
			for v := s.stops[s.start(i)].next; s.isTask(v); v = s.stops[v].next {
				s.focus = append(s.focus, v)
			}
		}
	}
	s.survey()
	for shuffle(&s.rng, s.focus); steps < min(5*len(s.focus), 200) && s.overTime+s.overLoad > 0; steps++ {
		s.iterate(temperature)
	}
	s.focus = focus
	return steps
}

// dial adapts a price. It turns faster the longer it has turned one way.
type dial struct {
	up     bool
	streak int
}

func (d *dial) turn(price float64, up bool, unit float64) float64 {
	if up != d.up {
		d.up, d.streak = up, 0
	}
	d.streak++
	factor := 1 + min(0.03+0.01*float64(d.streak), 0.5)
	if up {
		return min(price*factor, unit*1e6)
	}
	return max(price/factor, unit*1e-4)
}
