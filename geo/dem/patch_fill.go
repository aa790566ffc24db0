package dem

// fill grows the heights a few rings into the cells that lack them, so that the spline can be
// drawn right up to the data's edge. It takes them from the neighbouring rasters where it can,
// which joins tiles without a seam. Small holes that this closes are drawn like the rest.
func (p *patch) fill(neighbour func(i int) float32) {
	w := p.width
	steps := [8]int{-1, 1, -w, w, -w - 1, w + 1, -w + 1, w - 1}
	inner := func(i int) bool { x := i % w; return i >= 2*w && i < len(p.heights)-2*w && x >= 2 && x < w-2 }
	touches := func(i int, want func(j int) bool) bool {
		for _, step := range steps {
			if want(i + step) {
				return true
			}
		}
		return false
	}
	known := func(i int) bool { return !missing(p.heights[i]) }

	p.cover = make([]float32, len(p.heights))
	var ring, invented []int
	queued := make([]bool, len(p.heights))
	for i := range p.heights {
		if known(i) {
			p.cover[i] = 1
		} else if inner(i) && touches(i, known) {
			ring, queued[i] = append(ring, i), true
		}
	}
	for range fillRings {
		values := make([]float32, len(ring))
		for k, i := range ring {
			if values[k] = neighbour(i); missing(values[k]) {
				values[k], invented = p.extrapolate(i, steps), append(invented, i)
			}
		}
		var next []int
		for k, i := range ring {
			p.heights[i] = values[k]
			for _, step := range steps {
				if j := i + step; !queued[j] && !known(j) && inner(j) {
					next, queued[j] = append(next, j), true
				}
			}
		}
		ring = next
	}
	p.closeHoles(invented, touches)
}

// extrapolate continues the slope from each side that has one.
func (p *patch) extrapolate(i int, steps [8]int) float32 {
	var sloped, level, slopes, levels float32
	for _, step := range steps {
		near, far := p.heights[i+step], p.heights[i+2*step]
		if !missing(near) {
			level, levels = level+near, levels+1
		}
		if !missing(near + far) {
			sloped, slopes = sloped+2*near-far, slopes+1
		}
	}
	if slopes == 0 {
		return level / levels
	}
	return sloped / slopes
}

// closeHoles covers the invented cells that remain after shrinking back from the open edge as
// many rings as were grown, and relaxes them into the ground around.
func (p *patch) closeHoles(invented []int, touches func(i int, want func(j int) bool) bool) {
	for _, i := range invented {
		p.cover[i] = 1
	}
	for range fillRings {
		var open []int
		kept := invented[:0]
		for _, i := range invented {
			if touches(i, func(j int) bool { return p.cover[j] == 0 }) {
				open = append(open, i)
			} else {
				kept = append(kept, i)
			}
		}
		for _, i := range open {
			p.cover[i] = 0
		}
		invented = kept
	}
	relaxed := make([]float32, len(invented))
	for range 2 * fillRings {
		for k, i := range invented {
			relaxed[k] = (p.heights[i-1] + p.heights[i+1] + p.heights[i-p.width] + p.heights[i+p.width] + p.heights[i]) / 5
		}
		for k, i := range invented {
			p.heights[i] = relaxed[k]
		}
	}
}
