package worklist_test

import (
	"testing"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/worklist"
)

func selectText(list worklist.List, text string) (worklist.Selection, error) {
	r, err := worklist.ParseRule(text)
	if err != nil {
		return worklist.Selection{}, err
	}
	return worklist.Select(sample(), list, r)
}

func TestRules(t *testing.T) {
	rough := worklist.List{}.WithRoughness(map[int]float64{0: 3, 1: 2, 2: 3, 3: 5, 4: 4, 5: 9, 6: 8})
	for _, c := range []struct {
		rule string
		want []int
		note string
	}{
		{"all", []int{0, 1, 2, 3, 4, 6}, "Left out as paved: 1 segment."},
		{" ALL+paved", []int{0, 1, 2, 3, 4, 5, 6}, ""},
		{"cat=4,5", []int{0, 1, 2, 3}, ""},
		{"CAT = 4.0", []int{0, 1}, ""},
		{"cat=5,9", []int{2, 3}, "No road has 9 in cat"},
		{"cat=1", []int{5}, "includes 1 paved segment"},
		{"cat=1,5 -paved", []int{2, 3}, "Left out as paved"},
		{"cat!=4,5", []int{4, 5, 6}, ""},
		{"route id=507.1", []int{0, 1}, ""},
		{"Route ID=507.10", []int{4}, ""},
		{"Level=1", []int{0, 1}, ""},
		{"class=2", []int{2}, ""},
		{"name=Smith, Upper", []int{3}, ""},
		{`name="smith, upper",PEÑA BLANCA`, []int{2, 3}, ""},
		{"name~creek", []int{0, 1}, ""},
		{"cat>5", []int{4}, ""},
		{"cat>=5", []int{2, 3, 4}, ""},
		{"cat<4", []int{5}, ""},
		{"width<=3,5", []int{0}, ""},
		{"built<2000-01-01", []int{0}, ""},
		{"cat>99", []int{}, "No segment meets"},
		{"roughness>4", []int{3, 5, 6}, ""},
		{"roughness:paper", []int{0, 3}, "want of a threshold"},
		{"roughness:paper,class 3=5", []int{0}, ""},
		{"roughness:iri", []int{6}, "paved"},
		{"roughness:3,5", []int{3, 4, 6}, ""},
		{"roughness:1=1.5,2=3,7=1,*=4.5", []int{0, 1, 3, 6}, "No road is of class 7"},
		{"roads:FR 507.1,200N", []int{0, 1, 3}, ""},
	} {
		t.Run(c.rule, func(t *testing.T) {
			s, err := selectText(rough, c.rule)
			check(t, err)
			equal(t, "segments", s.Segments, c.want)
			wantNote(t, s.Notes, c.note)
		})
	}
}

func TestBadRulesSayWhatExists(t *testing.T) {
	for rule, words := range map[string]string{
		"":                 "is not understood",
		"cat=":             "is not understood",
		"kat=4":            "Their fields are: Route ID, Name, Level, cat",
		"cat=9":            "Its values are: 5, 1, 14, 4, 4.0.",
		"cat>many":         "compared with a number",
		"name>3":           "no values to compare",
		"roughness:paper":  "No road has a roughness",
		"roughness:9=1":    "The classes are: 1 - BASIC, 2, 3, Class 3.",
		"roughness:1=2,5":  "not understood",
		"not-graded:often": "number of days",
		"roads:999":        "such as 507.1, 105.0",
		"roads:":           "The list is empty",
	} {
		t.Run(rule, func(t *testing.T) {
			_, err := selectText(nil, rule)
			wantFault(t, err, fault.Invalid, words)
		})
	}
}

func TestRulesFromClicks(t *testing.T) {
	choose := func(list worklist.List, kind worklist.Kind, ids ...int) ([]int, error) {
		s, err := worklist.Select(sample(), list, worklist.Rule{Kind: kind, Segments: ids})
		return s.Segments, err
	}
	for _, c := range []struct {
		list          worklist.List
		kind          worklist.Kind
		clicked, want []int
	}{
		{nil, worklist.KindRoad, []int{1}, []int{0, 1}},
		{nil, worklist.KindRoad, []int{6}, []int{6}},
		{nil, worklist.KindWay, []int{3, 6}, []int{0, 1, 3, 6}},
		{nil, worklist.KindWay, []int{2, 2}, []int{2}},
		{worklist.List{0: {Closed: true}}, worklist.KindWay, []int{3, 6}, []int{1, 2, 3, 4, 6}},
		{worklist.List{0: {Closed: true}}, worklist.KindAll, nil, []int{1, 2, 3, 4, 6}},
	} {
		got, err := choose(c.list, c.kind, c.clicked...)
		check(t, err)
		equal(t, string(c.kind), got, c.want)
	}
	_, err := choose(worklist.List{1: {Closed: true}}, worklist.KindWay, 3, 6)
	wantFault(t, err, fault.Invalid, "No open road joins")
	_, err = choose(nil, worklist.KindWay, 3, 7)
	wantFault(t, err, fault.Invalid, "no segment 7")
}

func TestARoadDrawnTwiceIsFoundByEitherName(t *testing.T) {
	f := sample()
	f.Segments[6].Also = []int{2}
	for _, text := range []string{"cat=5", "roads:105,200.N"} {
		r, err := worklist.ParseRule(text)
		check(t, err)
		s, err := worklist.Select(f, nil, r)
		check(t, err)
		equal(t, text, s.Segments, []int{2, 3, 6})
	}
}

func TestNotGradedCountsDays(t *testing.T) {
	list := worklist.List{0: {LastGraded: "2025-03-02"}, 1: {LastGraded: "2025-03-03"}, 2: {LastGraded: "2025-05-01"}}
	s, err := worklist.Select(sample(), list, worklist.Rule{Kind: worklist.KindNotGraded, Days: 60, Today: "2025-05-01"})
	check(t, err)
	equal(t, "segments", s.Segments, []int{0, 3, 4, 6})
}

func FuzzParseRule(f *testing.F) {
	for _, seed := range []string{"all+paved", `name="a,b",c`, "cat>=4,5", "roughness:1=2,*=3", "roads:507.1 105;\"x\"\n1,2\t3"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := selectText(nil, text); err != nil && fault.CodeOf(err) == fault.Internal {
			t.Fatalf("not an error for a user: %v", err)
		}
	})
}
