package table

import (
	"math"
	"reflect"
	"testing"
)

func TestParse(t *testing.T) {
	for text, want := range map[string][]Row{
		"1,5;2,5\r\n3,5;4,5":              {{1, []string{"1,5", "2,5"}}, {2, []string{"3,5", "4,5"}}},
		"a; b\r\rc,d\re,f":                {{1, []string{"a; b"}}, {3, []string{"c", "d"}}, {4, []string{"e", "f"}}},
		"6\" rock, \"a,\"\"b\"\"\nc\"\nx": {{1, []string{`6" rock`, "a,\"b\"\nc"}}, {2, []string{"x"}}},
		"sep=|\n=\"0507\"|a;b":            {{1, []string{"0507", "a;b"}}},
	} {
		if sheet, err := Parse(text); err != nil || !reflect.DeepEqual(sheet.Rows, want) {
			t.Errorf("%q: got %#v and %v", text, sheet.Rows, err)
		}
	}
}

func TestNumbersAndAngles(t *testing.T) {
	none := math.Inf(1)
	check := func(read func(string) (float64, bool), cases map[string]float64) {
		for text, want := range cases {
			if got, ok := read(text); ok != (want != none) || ok && math.Abs(got-want) > 1e-9 {
				t.Errorf("%q: got %v, %v; want %v", text, got, ok, want)
			}
		}
	}
	check(Number, map[string]float64{
		" 4,5 ": 4.5, "−105.5": -105.5, "1,234": 1.234, "３．５": 3.5, "4.5E+01": 45, "4,427,757.2": 4427757.2, "457.320,5": 457320.5,
		"4\u00a0427\u00a0757": 4427757, "NaN": none, "1e999": none, "0x10": none, "1,2,3": none, "": none,
	})
	check(Degrees, map[string]float64{
		"105.5° W": -105.5, "N40 07.5": 40.125, `-40°07'30"`: -40.125, "40 61": none, "N40S": none, "4007.5N": none,
	})
}
