package plan

// move is one drive along an edge.
type move struct {
	arc
	blade bool // down
	turn  bool // the grader turns around first
	pass  int  // from 1, where the blade is down
	apart bool // each pass over the edge is a leg of its own, since the grader drives on between them
}

// alternates says whether an edge's passes go there and back. Where it may be graded one way
// only, the grader drives round with the blade up between them instead.
func (e edge) alternates() bool { return e.grade == bothWays }

// planRoutines works out the moves that grade each edge of work, starting from either end.
func (m *model) planRoutines() {
	m.routines = map[arc][]move{}
	for i, e := range m.edges {
		for _, first := range []arc{{i, false}, {i, true}} {
			if !e.grade[first.way()] {
				continue
			}
			if moves, ok := m.routine(first); ok {
				m.routines[first] = moves
			}
		}
	}
}

// routine returns all the passes over an edge and the driving between them.
// It fails where the grader cannot get from one pass to the next.
func (m *model) routine(first arc) (moves []move, ok bool) {
	e := m.edges[first.edge]
	turnM := m.settings.TurnAroundS * m.settings.Graders[0].TravelKMH / 3.6
	moves = []move{{arc: first, blade: true, pass: 1}}
	add := func(next move) {
		next.turn = next.arc == moves[len(moves)-1].flipped()
		moves = append(moves, next)
	}
	for pass, last := 2, first; pass <= e.passes; pass++ {
		next := last
		if e.alternates() {
			next = last.flipped()
		}
		if next == last || m.noTurn[m.head(last)] {
			between, found := m.wayBetween(last, next, turnM)
			if !found {
				return nil, false
			}
			for _, link := range between {
				add(move{arc: link})
			}
		}
		add(move{arc: next, blade: true, pass: pass})
		last = next
	}
	for i := range moves {
		moves[i].apart = e.passes > 1 && (len(moves) > e.passes || !e.alternates())
	}
	return moves, true
}

// moveS returns the seconds that a move takes a grader, its turn-around left out.
func (m *model) moveS(mv move, grader int) float64 {
	g, e := &m.settings.Graders[grader], &m.edges[mv.edge]
	if !mv.blade {
		return tenths(driveS(e.lengthM(), g.TravelKMH))
	}
	seconds := 0.0
	for _, p := range e.pieces {
		way := arc{reverse: mv.reverse != p.backward()}.way()
		s := m.segment(p)
		if own := m.work[p.segment].PassS[way]; own > 0 && s.LengthM > 0 {
			seconds += own * p.lengthM() / s.LengthM
		} else {
			lowM, highM := p.span()
			seconds += passTimesBetween(s, g.Speeds, lowM, highM)[way]
		}
	}
	return tenths(seconds)
}

func (m *model) turnS(mv move) float64 {
	if mv.turn {
		return tenths(m.settings.TurnAroundS)
	}
	return 0
}
