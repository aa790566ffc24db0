package bound

import "slices"

// turnCuts: whoever leaves by a port came in by another, or turned around.
func (s *separator) turnCuts() {
	for v, turn := range s.turn {
		if turn == 0 {
			continue
		}
		turns := int32(len(s.arcs) + v)
		for _, leaving := range s.out[v] {
			if s.x[leaving] == 0 {
				continue
			}
			port := s.arcs[leaving].tailPort
			w := row{terms: append(make([]term, 0, 16), term{turns, 1})}
			for _, a := range s.in[v] {
				if s.arcs[a].headPort != port {
					w.terms = append(w.terms, term{a, 1})
				}
			}
			for _, a := range s.out[v] {
				if s.arcs[a].tailPort == port {
					w.terms = append(w.terms, term{a, -1})
				}
			}
			if s.shortfall(&w) >= leastShortfall {
				s.offer(&row{terms: slices.Clone(w.terms)})
			}
		}
	}
}
