package forest

import (
	"math"
	"testing"
)

// FuzzAttributes gives one text to every role, and to GDAL's packed tags.
func FuzzAttributes(f *testing.F) {
	for _, seed := range []string{"-1", "7,5", "3 passes", "NULL", "1e999", `"oneway"=>"yes","a"=>"\""`} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, value string) {
		values := map[string]any{}
		for _, field := range []string{"other_tags", "oneway", "passes", "iri", "surface", "oper_maint", "bridge"} {
			values[field] = value
		}
		roads := []Road{{Attributes: attributes(values)}}
		im := &importer{forest: &Forest{Mapping: Mapping{}}, files: []*roadFile{{roads: roads, tally: newTally(roads)}}}
		if err := im.chooseFields(); err != nil {
			t.Fatal(err)
		}
		im.interpret(im.files[0])
		if m := im.meanings[0]; m.passes < 0 || m.passes > MaxPasses || m.roughness != nil && !(*m.roughness >= 0 && !math.IsInf(*m.roughness, 0)) {
			t.Errorf("%q means %+v", value, m)
		}
	})
}
