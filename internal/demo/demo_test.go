package demo

import (
	"math"
	"reflect"
	"testing"

	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/plan"
)

func TestTheDemoIsABelievableForestThatIsReadyToPlan(t *testing.T) {
	sources, err := Write(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	f, err := forest.Import(t.Context(), sources, nil)
	if err != nil {
		t.Fatal(err)
	}
	if len(f.Warnings) > 0 || len(f.Findings) > 0 {
		t.Errorf("the import has doubts: %v %+v", f.Warnings, f.Findings)
	}
	oneWays, steep := 0, 0
	for _, s := range f.Segments {
		if s.Name == "" || s.Class == "" || s.Roughness == nil || s.Profile.Coverage < 1 {
			t.Fatalf("a segment lacks something: %+v", s)
		}
		if s.OneWay != "" {
			oneWays++
		}
		if math.Abs(s.Profile.Steepest(s.LengthM)) > 18 {
			steep++
		}
	}
	segments := len(f.Segments)
	if loops := segments - len(f.Vertices) + 1; segments < 200 || loops < 5 || oneWays == 0 || steep > segments/10 {
		t.Errorf("%d segments, %d loops, %d one-way, %d steeper than forest roads are built", segments, loops, oneWays, steep)
	}

	work, settings := Setup(f)
	p, err := plan.Make(t.Context(), plan.Request{Forest: f, Work: work, Settings: settings, Iterations: 200, Threads: 1})
	if err != nil {
		t.Fatal(err)
	}
	if len(p.Days) < 3 || len(p.Warnings) > 0 {
		t.Errorf("%d days, with the warnings %q", len(p.Days), p.Warnings)
	}
}

func TestTheSameSeedMakesTheSameForest(t *testing.T) {
	first, _ := made()
	if second, _ := generate(seed); !reflect.DeepEqual(first, second) {
		t.Error("two runs differ")
	}
}
