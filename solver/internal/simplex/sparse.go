package simplex

import "slices"

// sparse is a list of sparse vectors, packed end to end.
type sparse struct {
	start []int32
	terms []Term
}

func (s *sparse) reset()            { s.start, s.terms = append(s.start[:0], 0), s.terms[:0] }
func (s *sparse) push(t Term)       { s.terms = append(s.terms, t) }
func (s *sparse) finish()           { s.start = append(s.start, int32(len(s.terms))) }
func (s *sparse) at(i int32) []Term { return s.terms[s.start[i]:s.start[i+1]] }

// transpose makes s the n vectors in which vector i holds {j, value} for each {i, value} in of(j).
func (s *sparse) transpose(n, count int, of func(j int32) []Term) {
	s.start = zeroed(s.start, n+2)
	for j := range int32(count) {
		for _, t := range of(j) {
			s.start[t.Index+2]++
		}
	}
	for i := 2; i < n+2; i++ {
		s.start[i] += s.start[i-1]
	}
	s.terms = slices.Grow(s.terms[:0], int(s.start[n+1]))[:s.start[n+1]]
	for j := range int32(count) {
		for _, t := range of(j) {
			s.terms[s.start[t.Index+1]] = Term{j, t.Value}
			s.start[t.Index+1]++
		}
	}
}

func zeroed[T any](s []T, n int) []T {
	s = slices.Grow(s[:0], n)[:n]
	clear(s)
	return s
}

// emptied returns n empty lists that reuse the memory of the old ones.
func emptied[T any](lists [][]T, n int) [][]T {
	lists = lists[:cap(lists)]
	for len(lists) < n {
		lists = append(lists, nil)
	}
	for i := range n {
		lists[i] = lists[i][:0]
	}
	return lists[:n]
}
