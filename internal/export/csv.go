package export

import (
	"encoding/csv"
	"io"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/graderoute/graderoute/internal/plan"
)

// CSV writes a row for each leg, with its day, hours and cost.
func CSV(w io.Writer, job Job) error { return writeCSV(w, job, legsTable) }

// DaysCSV writes a row for each day, with its hours and cost.
func DaysCSV(w io.Writer, job Job) error { return writeCSV(w, job, daysTable) }

func writeCSV(w io.Writer, job Job, tabulate func(*plan.Plan, []*plan.Day) table) error {
	days, err := job.days()
	if err != nil {
		return err
	}
	t := tabulate(job.Plan, days)
	records := make([][]string, 1+len(t.rows))
	for c, column := range t.columns {
		records[0] = append(records[0], column.title)
		for r, row := range t.rows {
			records[r+1] = append(records[r+1], csvCell(row[c], column))
		}
	}
	// Without the byte order mark, Excel reads UTF-8 as the local code page.
	if _, err := io.WriteString(w, "\uFEFF"); err != nil {
		return err
	}
	writer := csv.NewWriter(w)
	writer.UseCRLF = true
	return writer.WriteAll(records)
}

func csvCell(value any, c column) string {
	switch value := value.(type) {
	case string:
		// A spreadsheet would take these for the start of a formula.
		if strings.IndexAny(strings.TrimLeftFunc(value, unicode.IsSpace), "=+-@") == 0 {
			return "'" + value
		}
		return value
	case int:
		return strconv.Itoa(value)
	case float64:
		return strconv.FormatFloat(round(value, c.decimals), 'f', c.decimals, 64)
	case time.Time:
		return value.Format(time.DateOnly)
	}
	return ""
}
