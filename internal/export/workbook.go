package export

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"
)

// Workbook writes an .xlsx file with sheets of days, of legs and of the roads left out.
func Workbook(w io.Writer, job Job) error {
	days, err := job.days()
	if err != nil {
		return err
	}
	tables := []table{daysTable(job.Plan, days), legsTable(job.Plan, days)}
	if job.whole() && len(job.Plan.Unserved) > 0 {
		tables = append(tables, leftOutTable(job.Plan))
	}
	book := excelize.NewFile()
	defer book.Close()
	err = errors.Join(
		book.SetSheetName(book.GetSheetName(0), tables[0].name),
		book.SetDocProps(&excelize.DocProperties{Title: job.title(), Creator: "graderoute"}))
	if err != nil {
		return err
	}
	for _, t := range tables {
		if err := writeSheet(book, t); err != nil {
			return fmt.Errorf("writing the sheet %s: %w", t.name, err)
		}
	}
	return book.Write(w)
}

func writeSheet(book *excelize.File, t table) error {
	if _, err := book.NewSheet(t.name); err != nil {
		return err
	}
	sheet, err := book.NewStreamWriter(t.name)
	if err != nil {
		return err
	}
	var errs []error
	style := func(s excelize.Style) int {
		id, err := book.NewStyle(&s)
		errs = append(errs, err)
		return id
	}
	bold := &excelize.Font{Bold: true}
	dateStyle := style(excelize.Style{CustomNumFmt: new("yyyy-mm-dd")})
	headStyle := style(excelize.Style{
		Font: bold, Alignment: &excelize.Alignment{WrapText: true, Vertical: "top"},
		Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"E8ECEF"}},
	})

	rows := make([][]any, len(t.rows)+2) // with the head and the totals
	for c, column := range t.columns {
		errs = append(errs, sheet.SetColWidth(c+1, c+1, column.width))
		format := "#,##0." + strings.Repeat("0", max(column.decimals, 1))
		numberStyle := style(excelize.Style{CustomNumFmt: &format})
		rows[0] = append(rows[0], excelize.Cell{StyleID: headStyle, Value: column.title})
		sum := 0.0
		for r, row := range t.rows {
			cell := excelize.Cell{Value: row[c]}
			switch value := row[c].(type) {
			case float64:
				cell.StyleID = numberStyle
				sum += value
			case time.Time:
				cell.StyleID = dateStyle
			}
			rows[r+1] = append(rows[r+1], cell)
		}
		total := excelize.Cell{StyleID: style(excelize.Style{
			Font: bold, CustomNumFmt: &format, Border: []excelize.Border{{Type: "top", Style: 1, Color: "000000"}},
		})}
		if c == 0 {
			total.Value = "Total"
		} else if column.summed {
			total.Value = sum
		}
		rows[len(rows)-1] = append(rows[len(rows)-1], total)
	}

	errs = append(errs, sheet.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}))
	errs = append(errs, sheet.SetRow("A1", rows[0], excelize.RowOpts{Height: 32}))
	for r := 1; r < len(rows); r++ {
		errs = append(errs, sheet.SetRow(fmt.Sprintf("A%d", r+1), rows[r]))
	}
	return errors.Join(append(errs, sheet.Flush())...)
}
