package dem

// Profile is the height along a line. The zero Profile is level, at no known height.
type Profile struct {
	// HeightsM are evenly spaced from the line's first point to its last, with gaps in the
	// data filled in. There are none, or at least two.
	HeightsM []float32 `json:"heights_m,omitempty"`
	// WindowM is the shortest run over which these heights give a believable slope.
	WindowM float64 `json:"window_m,omitempty"`
	// Coverage is the share of the line that had data, from 0 to 1.
	Coverage float64 `json:"coverage"`
}
