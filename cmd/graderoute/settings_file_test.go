package main

import (
	"strings"
	"testing"

	"github.com/graderoute/graderoute/internal/plan"
)

func FuzzDecodeSettings(f *testing.F) {
	f.Add(`{"passes": 2, "weekdays": [1], "graders": [{"depot": [1, 2]}, {"speeds": []}, null]}`)
	f.Fuzz(func(t *testing.T, text string) {
		s, err := decodeSettings(strings.NewReader(text), plan.DefaultSettings())
		if err == nil && s.Validate() == nil && (len(s.Graders) == 0 || s.Graders[0].Speeds.KMH(0) <= 0) {
			t.Errorf("%q gives valid settings with no grader that moves", text)
		}
	})
}
