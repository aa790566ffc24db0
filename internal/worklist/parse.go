package worklist

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/table"
)

var (
	pavedSuffix = regexp.MustCompile(`(?is)^(.+?)(\s*\+|\s+-)paved$`) // the space keeps "surface=semi-paved" whole
	comparison  = regexp.MustCompile(`(?s)^([^=!<>~]+)(==|=|!=|<>|~|>=|<=|>|<)(.*)$`)
	operators   = map[string]Op{
		"=": Is, "==": Is, "!=": IsNot, "<>": IsNot, "~": Contains, ">": Above, ">=": AtLeast, "<": Below, "<=": AtMost,
	}
)

// ParseRule reads a rule as it is written on the command line:
//
//	all
//	FIELD=VALUE[,VALUE]...     and likewise != ~ > >= < <=
//	roads:NUMBER-OR-NAME[,...]
//	roughness:paper | roughness:iri | roughness:4.5 | roughness:CLASS=N[,CLASS=N]...[,*=N]
//	not-graded:DAYS
//
// Any of them may end in "+paved" or " -paved".
func ParseRule(text string) (Rule, error) {
	text = strings.TrimSpace(text)
	var includePaved *bool
	if m := pavedSuffix.FindStringSubmatch(text); m != nil {
		includePaved, text = new(!strings.Contains(m[2], "-")), m[1]
	}
	r, err := parseRule(text)
	r.IncludePaved = includePaved
	return r, err
}

func parseRule(text string) (Rule, error) {
	if strings.EqualFold(text, "all") {
		return Rule{Kind: KindAll}, nil
	}
	if keyword, rest, ok := strings.Cut(text, ":"); ok {
		switch rest = strings.TrimSpace(rest); strings.ToLower(keyword) {
		case "roads":
			return Rule{Kind: KindRoads, Text: rest}, nil
		case "roughness":
			return parseThresholds(rest)
		case "not-graded":
			days, err := strconv.Atoi(strings.TrimSuffix(rest, "d"))
			if err != nil || days < 0 {
				return Rule{}, fault.New(fault.Invalid, "The rule %.80q needs a number of days, as in not-graded:60.", text)
			}
			return Rule{Kind: KindNotGraded, Days: days}, nil
		}
	}
	m := comparison.FindStringSubmatch(text)
	if m == nil || strings.TrimSpace(m[3]) == "" {
		return Rule{}, fault.New(fault.Invalid, "The rule %.80q is not understood. Write all, FIELD=VALUE[,VALUE], "+
			"FIELD>NUMBER, roads:507.1,105, roughness:paper, roughness:iri or not-graded:60.", text)
	}
	r := Rule{Kind: KindField, Field: strings.Trim(m[1], ` "`), Op: operators[m[2]], Values: []string{strings.TrimSpace(m[3])}}
	if r.Op == Is || r.Op == IsNot || r.Op == Contains {
		r.Values = table.Split(m[3], ',')
	}
	return r, nil
}

func parseThresholds(text string) (Rule, error) {
	r := Rule{Kind: KindRoughness}
	items := table.Split(text, ',')
	if _, one := table.Number(text); one {
		items = []string{text}
	}
	for _, item := range items {
		if _, ok := presets[strings.ToLower(item)]; ok {
			r.Preset = strings.ToLower(item)
			continue
		}
		class, number := "*", item
		if i := strings.LastIndexAny(item, "=>"); i >= 0 {
			class, number = strings.TrimSpace(item[:i]), item[i+1:]
		}
		threshold, ok := table.Number(number)
		if !ok || class == "" || number == item && len(items) > 1 { // "1=2,5" is a decimal comma, not two thresholds
			return Rule{}, badThresholds(text)
		}
		if class == "*" {
			r.Default = &threshold
			continue
		}
		if r.Thresholds == nil {
			r.Thresholds = map[string]float64{}
		}
		r.Thresholds[class] = threshold
	}
	if len(items) == 0 {
		return Rule{}, badThresholds(text)
	}
	return r, nil
}

func badThresholds(text string) error {
	return fault.New(fault.Invalid, "The thresholds %.80q are not understood. Write roughness:paper, roughness:iri, "+
		"roughness:4.5, or one for each class as in roughness:1=2,2=3.5,*=4.", text)
}
