package plan

import (
	"slices"
	"time"
)

// dateOf returns the date of the nth working day from the start date, or "" where there is none.
func (s Settings) dateOf(workday int) string {
	date, err := time.Parse(time.DateOnly, s.StartDate)
	if err != nil || len(s.Weekdays) == 0 {
		return ""
	}
	for ; ; date = date.AddDate(0, 0, 1) {
		if slices.Contains(s.Weekdays, int(date.Weekday())) {
			if workday--; workday <= 0 {
				return date.Format(time.DateOnly)
			}
		}
	}
}

// After returns the settings for planning the rest, once some legs of a plan are done: each
// grader stands where its last done leg ended, and work goes on on the next working day.
// done maps a day's number to the numbers of its done legs.
func (s Settings) After(p *Plan, done map[int][]int) Settings {
	s.Graders = slices.Clone(s.Graders)
	lastDate := ""
	for _, day := range p.Days {
		legs := done[day.Number]
		if len(legs) == 0 || len(day.Legs) == 0 || day.Grader >= len(s.Graders) {
			continue
		}
		lastDate = max(lastDate, day.Date)
		number := min(max(slices.Max(legs), 1), len(day.Legs))
		line := day.Legs[number-1].Line
		end := line[len(line)-1]
		s.Graders[day.Grader].Stands = &end
		if number == len(day.Legs) && day.EndsAt == theDepot {
			s.Graders[day.Grader].Stands = nil
		}
	}
	if last, err := time.Parse(time.DateOnly, lastDate); err == nil && lastDate >= s.StartDate {
		s.StartDate = last.AddDate(0, 0, 1).Format(time.DateOnly)
		s.StartDate = s.dateOf(1)
	}
	return s
}
