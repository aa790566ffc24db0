package atlas

import (
	"math"

	"github.com/paulmach/orb"
)

// use says how much it would matter to cover a spot on the map.
type use uint8

const (
	free       use = 0
	underRoad  use = 1
	underRoute use = 8
	taken      use = 255 // by a label or a symbol
)

const cellSize = 1.5

// space records what lies where on a map, so that labels find room.
type space struct {
	box           orb.Bound
	columns, rows int
	cells         []use
}

func newSpace(box orb.Bound) *space {
	columns, rows := int(width(box)/cellSize)+1, int(height(box)/cellSize)+1
	return &space{box, columns, rows, make([]use, columns*rows)}
}

// span returns the cells under a box, as half-open ranges.
func (s *space) span(b orb.Bound) (left, top, right, bottom int) {
	cell := func(offset float64, count int) int {
		return int(max(0, min(math.Round(offset/cellSize), float64(count))))
	}
	return cell(b.Min.X()-s.box.Min.X(), s.columns), cell(b.Min.Y()-s.box.Min.Y(), s.rows),
		cell(b.Max.X()-s.box.Min.X(), s.columns), cell(b.Max.Y()-s.box.Min.Y(), s.rows)
}

func (s *space) mark(b orb.Bound, u use) {
	left, top, right, bottom := s.span(b)
	for row := top; row < bottom; row++ {
		for i := row*s.columns + left; i < row*s.columns+right; i++ {
			s.cells[i] = max(s.cells[i], u)
		}
	}
}

func (s *space) markLine(line orb.LineString, lineWidth float64, u use) {
	p := newPath(line)
	for d := 0.0; d < p.length()+cellSize; d += cellSize {
		s.mark(p.at(d).Bound().Pad(max(lineWidth, cellSize)/2), u)
	}
}

// cost sums what a box would cover. It is infinite over anything taken or off the map.
func (s *space) cost(b orb.Bound) float64 {
	if !holds(s.box.Pad(-2), b) {
		return math.Inf(1)
	}
	left, top, right, bottom := s.span(b)
	sum := 0
	for row := top; row < bottom; row++ {
		for _, u := range s.cells[row*s.columns+left : row*s.columns+right] {
			if u == taken {
				return math.Inf(1)
			}
			sum += int(u)
		}
	}
	return float64(sum)
}
