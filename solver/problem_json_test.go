package solver

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"math"
	"reflect"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding/unicode"
)

const everyKey = `{"name": "Añorga", "vertices": 3, "depot": 1, "day_limit": 28800, "day_cost": 5, "capacity": 9,
 "turn_around": 120, "no_turn": [1], "field_nights": true, "parking": [2], "earliest_finish": true,
 "overtime": 60, "overtime_premium": 0.5, "cost_budget": 1000.25,
 "edges": [{"from": 0, "to": 1, "travel": [60, null]},
  {"from": 1, "to": 2, "travel": [1.5, 180], "grade": [null, 600], "returns": true, "load": 2, "optional": true, "value": 3, "urgency": 4}],
 "graders": [{"depot": 0, "start": 2, "day_limit": 100, "rate": 0.04, "travel": [[1, null], [2, 3]],
  "grade": [[0, 0], [null, 7]], "crew_drive": [0, 1, 2]}]}`

func everyKeyProblem() *Problem {
	return &Problem{
		Name: "Añorga", Vertices: 3, Depot: 1, DayLimit: 28800, DayCost: 5, Capacity: 9,
		TurnAround: 120, NoTurn: []int{1}, FieldNights: true, Parking: []int{2}, EarliestFinish: true,
		Overtime: 60, OvertimePremium: 0.5, CostBudget: 1000.25,
		Edges: []Edge{
			{From: 0, To: 1, Travel: Times{60, Closed}},
			{From: 1, To: 2, Travel: Times{1.5, 180}, Grade: &Times{Closed, 600}, Returns: true, Load: 2, Optional: true, Value: 3, Urgency: 4},
		},
		Graders: []Grader{{
			Start: new(2), DayLimit: 100, Rate: 0.04, Travel: []Times{{1, Closed}, {2, 3}},
			Grade: []Times{{0, 0}, {Closed, 7}}, CrewDrive: []float64{0, 1, 2},
		}},
	}
}

func TestReadProblemAsItIsSaved(t *testing.T) {
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(everyKey)
	written, _ := json.Marshal(everyKeyProblem())
	for name, text := range map[string]string{
		"plain": everyKey, "byte-order mark": "\ufeff" + everyKey, "UTF-16": utf16, "by encoding/json": string(written),
		"CRLF":            strings.ReplaceAll(everyKey, "\n", "\r\n") + "\r\n",
		"whole as floats": strings.Replace(everyKey, `"vertices": 3`, `"vertices": 3.0`, 1),
		"null for absent": strings.Replace(everyKey, `"to": 1,`, `"to": 1, "grade": null,`, 1),
	} {
		if p, err := ReadProblem(strings.NewReader(text)); err != nil || !reflect.DeepEqual(p, everyKeyProblem()) {
			t.Errorf("%s: got %+v, %v", name, p, err)
		}
	}
	var p *Problem
	if err := json.Unmarshal([]byte(everyKey), &p); err != nil || !reflect.DeepEqual(p, everyKeyProblem()) {
		t.Errorf("encoding/json reads %+v, %v", p, err)
	}
}

func TestReadProblemSaysWhatIsWrong(t *testing.T) {
	for _, c := range []struct{ old, new, want string }{
		{everyKey, " ", "the instance is empty"},
		{everyKey, "[]", "the instance must be an object"},
		{everyKey, everyKey + "{}", "more text after"},
		{`"depot": 1,`, ``, `the instance has no "depot"`},
		{`"depot": 1,`, `"depot": null,`, "depot must be a number"},
		{`"depot": 1,`, `"depot": 1, "depot": 2,`, "depot is given twice"},
		{`"depot": 1,`, `"depot": 3,`, "depot is 3, but the vertices count from 0 to 2"},
		{`"depot": 1,`, `"depot": 1.5,`, "whole number"},
		{`"depot": 1,`, `"depot": 1,,`, "not valid JSON at byte 47"},
		{`"day_limit": 28800`, `"daylimit": 28800`, "daylimit is not a known key"},
		{`"day_limit": 28800`, `"day_limit": "8h"`, "day_limit must be a number"},
		{`"day_limit": 28800`, `"day_limit": -1`, "day_limit is -1"},
		{`"vertices": 3`, `"vertices": 0`, "vertices is 0"},
		{`"vertices": 3`, `"vertices": 2000001`, "from 1 to 2000000"},
		{`"vertices": 3`, `"vertices": 1e30`, "vertices is too large"},
		{`"from": 0, `, ``, `edges[0] has no "from"`},
		{`"to": 2`, `"to": -1`, "edges[1].to is -1"},
		{`[60, null]`, `[60]`, "edges[0].travel must hold two times"},
		{`[60, null]`, `[60, 1, 2]`, "edges[0].travel[2] is one too many"},
		{`[60, null]`, `60`, "edges[0].travel must be a list"},
		{`[60, null]`, `[-60, null]`, "edges[0].travel[0] is -60"},
		{`[60, null]`, `[0.0001, null]`, "round it to three decimals"},
		{`[60, null]`, `[1e18, null]`, "from 0 to 1000000000"},
		{`[60, null]`, `[1e999, null]`, "edges[0].travel[0] is too large"},
		{`[60, null]`, `[NaN, null]`, "not valid JSON"},
		{`"returns": true`, `"returns": 1`, "edges[1].returns must be true or false"},
		{`"no_turn": [1]`, `"no_turn": [7]`, "no_turn[0] is 7"},
		{`"parking": [2]`, `"parking": [7]`, "parking[0] is 7"},
		{`"capacity": 9`, `"time_budget": 9`, "keep one of them"},
		{`"start": 2`, `"start": 3`, "graders[0].start is 3"},
		{`[[1, null], [2, 3]]`, `[[1, null]]`, "graders[0].travel has 1 entries; it needs one per edge"},
		{`[[1, null], [2, 3]]`, `[[1, 1], [2, 3]]`, "graders[0].travel[0][1] must be null exactly where"},
		{`[0, 1, 2]`, `[0, 1]`, "one per vertex"},
		{`"graders": [`, `"graders": [` + strings.Repeat(`{"depot": 0},`, maxGraders), "at most 100"},
	} {
		_, err := ReadProblem(strings.NewReader(strings.Replace(everyKey, c.old, c.new, 1)))
		if _, ok := errors.AsType[*InvalidError](err); !ok || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.40s: got %v, want %q", c.new, err, c.want)
		}
	}
}

func TestReadProblemRefusesEveryCutOff(t *testing.T) {
	for n := 1; n < len(everyKey); n++ {
		if _, err := ReadProblem(strings.NewReader(everyKey[:n])); err == nil || !strings.Contains(err.Error(), "cut off") {
			t.Fatalf("%q: got %v", everyKey[:n], err)
		}
	}
}

func TestReadProblemPassesOnReadErrors(t *testing.T) {
	failing := io.MultiReader(strings.NewReader(everyKey[:50]), iotest.ErrReader(io.ErrClosedPipe))
	if _, err := ReadProblem(failing); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("got %v", err)
	}
}

type endlessSpaces struct{}

func (endlessSpaces) Read(b []byte) (int, error) {
	return copy(b, bytes.Repeat([]byte(" "), len(b))), nil
}

func TestReadProblemStopsAtItsLimit(t *testing.T) {
	if _, err := ReadProblem(endlessSpaces{}); err == nil || !strings.Contains(err.Error(), "limit of 128 MB") {
		t.Errorf("got %v", err)
	}
}

func TestValidateFloats(t *testing.T) {
	tenth := 0.1
	for time, valid := range map[float64]bool{tenth + 0.2: true, 999999999.999: true, math.NaN(): false, math.Inf(1): false} {
		p := &Problem{Vertices: 1, Edges: []Edge{{Travel: Times{time, 1}}}}
		if err := p.Validate(); (err == nil) != valid {
			t.Errorf("%v: got %v", time, err)
		}
	}
}

// Whatever is accepted is written and read back the same, and if it is small, solved or refused with a reason.
func FuzzReadProblem(f *testing.F) {
	f.Add(everyKey)
	f.Add(`{"vertices":3,"depot":0,"day_limit":30,"edges":[{"from":0,"to":1,"travel":[6,6],"grade":[7,8]},{"from":1,"to":2,"travel":[1,1],"grade":[9,6]}]}`)
	f.Fuzz(func(t *testing.T, text string) {
		p, err := ReadProblem(strings.NewReader(text))
		if err != nil {
			if _, ok := errors.AsType[*InvalidError](err); !ok {
				t.Fatal(err)
			}
			return
		}
		written, _ := json.Marshal(p)
		again, err := ReadProblem(bytes.NewReader(written))
		if rewritten, _ := json.Marshal(again); err != nil || !bytes.Equal(written, rewritten) {
			t.Fatalf("%s is read back as %s, %v", written, rewritten, err)
		}
		if p.Vertices > 100 {
			return
		}
		s, err := Solve(t.Context(), p, Options{Iterations: 20, Threads: 1})
		if _, impossible := errors.AsType[*ImpossibleError](err); err != nil && !impossible {
			t.Fatal(err)
		}
		if err == nil && boundWithin(p, s.Skipped, 1e6) > s.Total*(1+1e-12)+1e-5 {
			t.Fatalf("the bound is above %v", s.Total)
		}
	})
}
