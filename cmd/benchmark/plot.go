package main

import (
	"bytes"
	"fmt"
	"math"
	"slices"
)

// curve is one solver's mean gap, in percent, by seconds.
type curve struct {
	name   string
	points [][2]float64
}

func (c *curve) add(seconds, gap float64) {
	if !math.IsNaN(gap) {
		c.points = append(c.points, [2]float64{seconds, gap})
	}
}

// peerCurves has a point only where the peer has a total for every instance.
func peerCurves(instances []*instance) (curves []curve) {
	for _, peer := range [][2]string{{"HGS-CARP", "hgs"}, {"PyVRP", "pyvrp"}} {
		c := curve{name: peer[0]}
		for _, seconds := range []float64{1, 10, 60} {
			var sum float64
			for _, in := range instances {
				sum += in.gap(in.figure(fmt.Sprintf("%s_%gs", peer[1], seconds)))
			}
			c.add(seconds, sum/float64(len(instances)))
		}
		if len(c.points) > 0 {
			curves = append(curves, c)
		}
	}
	return curves
}

// plot draws curves as SVG, with time on a log scale. The last curve is ours.
func plot(curves []curve) []byte {
	const left, right, top, bottom = 60.0, 560.0, 44.0, 310.0
	var times []float64
	low, high := 0.0, 0.1
	for _, c := range curves {
		for _, p := range c.points {
			times, low, high = append(times, p[0]), min(low, p[1]), max(high, p[1])
		}
	}
	slices.Sort(times)
	first, last := times[0]/1.3, times[len(times)-1]*1.3
	step := math.Pow(10, math.Floor(math.Log10((high-low)/2)))
	if (high-low)/step > 8 {
		step *= 2.5
	}
	low, high = low-step/4, step*math.Ceil(high/step)
	x := func(seconds float64) float64 { return left + (right-left)*math.Log(seconds/first)/math.Log(last/first) }
	y := func(gap float64) float64 { return bottom - (bottom-top)*(gap-low)/(high-low) }

	var svg bytes.Buffer
	put := func(format string, values ...any) { fmt.Fprintf(&svg, format+"\n", values...) }
	put(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 660 360" font-family="sans-serif" font-size="13" fill="#333">`)
	put(`<rect width="660" height="360" fill="#fff"/>`)
	put(`<text x="16" y="24" font-weight="bold">Mean gap to the best known total</text>`)
	for i := math.Ceil(low / step); i*step <= high+step/2; i++ {
		put(`<path d="M%g %.1fH%g" stroke="#ddd"/>`, left, y(i*step), right)
		put(`<text x="%g" y="%.1f" text-anchor="end">%.3g%%</text>`, left-8, y(i*step)+4, i*step+0)
	}
	for _, seconds := range slices.Compact(times) {
		put(`<text x="%.1f" y="%g" text-anchor="middle">%g</text>`, x(seconds), bottom+18, seconds)
	}
	put(`<text x="%g" y="%g" text-anchor="middle">seconds</text>`, (left+right)/2, bottom+40)
	var labels []float64
	for i, c := range slices.Backward(curves) {
		colour := []string{"#0072b2", "#009e73", "#d55e00"}[len(curves)-1-i]
		var line string
		for _, p := range c.points {
			line += fmt.Sprintf("%.1f,%.1f ", x(p[0]), y(p[1]))
			put(`<circle cx="%.1f" cy="%.1f" r="4" fill="%s"/>`, x(p[0]), y(p[1]), colour)
		}
		put(`<polyline points="%s" fill="none" stroke="%s" stroke-width="2"/>`, line, colour)
		end := c.points[len(c.points)-1]
		at := y(end[1]) + 4
		for slices.ContainsFunc(labels, func(other float64) bool { return math.Abs(other-at) < 15 }) {
			at--
		}
		labels = append(labels, at)
		put(`<text x="%.1f" y="%.1f" fill="%s">%s</text>`, x(end[0])+10, at, colour, c.name)
	}
	put(`</svg>`)
	return svg.Bytes()
}
