package gpkg

import (
	"math"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/geo/roads/internal/feature"
)

// arcStep is the angle between the points that stand for an arc. Its length comes out 0.02% short.
const arcStep = 4 * math.Pi / 180

// flatten turns a circular string, in which every three points make an arc, into a line.
func flatten(t *feature.Table, arcs feature.Line) (line feature.Line, err error) {
	if len(arcs.Points) == 0 {
		return line, nil
	}
	if len(arcs.Points)%2 == 0 {
		return line, errGeometry
	}
	line.Append(arcs.Points[0][0], arcs.Points[0][1], heightAt(arcs, 0))
	for i := 0; i+2 < len(arcs.Points); i += 2 {
		centre, clockwise, isArc := circle(arcs.Points[i], arcs.Points[i+1], arcs.Points[i+2])
		for j := i; j < i+2; j++ {
			from, to := arcs.Points[j], arcs.Points[j+1]
			fromZ, toZ := heightAt(arcs, j), heightAt(arcs, j+1)
			if isArc {
				between := sweep(centre, from, to, clockwise)
				if err := t.Reserve(len(between)); err != nil {
					return line, err
				}
				for k, p := range between {
					line.Append(p[0], p[1], fromZ+(toZ-fromZ)*float64(k+1)/float64(len(between)+1))
				}
			}
			line.Append(to[0], to[1], toZ)
		}
	}
	return line, nil
}

// circle finds the circle through three points, unless they lie in a row.
func circle(a, b, c orb.Point) (centre orb.Point, clockwise, ok bool) {
	bx, by, cx, cy := b[0]-a[0], b[1]-a[1], c[0]-a[0], c[1]-a[1]
	if a == c {
		centre = orb.Point{a[0] + bx/2, a[1] + by/2}
		return centre, false, a != b && feature.Finite(bx+by)
	}
	cross, b2, c2 := bx*cy-by*cx, bx*bx+by*by, cx*cx+cy*cy
	centre = orb.Point{a[0] + (cy*b2-by*c2)/(2*cross), a[1] + (bx*c2-cx*b2)/(2*cross)}
	return centre, cross < 0, math.Abs(cross) > 1e-9*c2 && feature.Finite(centre[0]+centre[1])
}

// sweep returns the points of an arc that lie strictly between from and to.
func sweep(centre, from, to orb.Point, clockwise bool) []orb.Point {
	radius := math.Hypot(from[0]-centre[0], from[1]-centre[1])
	start := math.Atan2(from[1]-centre[1], from[0]-centre[0])
	angle := math.Atan2(to[1]-centre[1], to[0]-centre[0]) - start
	if clockwise && angle > 0 {
		angle -= 2 * math.Pi
	} else if !clockwise && angle < 0 {
		angle += 2 * math.Pi
	}
	var points []orb.Point
	steps := math.Ceil(math.Abs(angle) / arcStep)
	for k := 1.0; k < steps; k++ {
		sin, cos := math.Sincos(start + angle*k/steps)
		points = append(points, orb.Point{centre[0] + radius*cos, centre[1] + radius*sin})
	}
	return points
}

// join strings together the parts of a compound curve, each of which starts where the last ends.
func join(parts []feature.Line) (line feature.Line) {
	for _, part := range parts {
		for i, p := range part.Points {
			if i > 0 || len(line.Points) == 0 || p != line.Points[len(line.Points)-1] {
				line.Append(p[0], p[1], heightAt(part, i))
			}
		}
	}
	return line
}

func heightAt(line feature.Line, i int) float64 {
	if line.Heights == nil {
		return math.NaN()
	}
	return line.Heights[i]
}
