package worklist_test

import (
	"path/filepath"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/graderoute/graderoute/internal/worklist"
)

func TestListsAsPeopleWriteThem(t *testing.T) {
	for _, c := range []struct {
		text      string
		want      []int
		unmatched []string
	}{
		{"507.1\r\n105.0\r\n", []int{0, 1, 2}, nil},
		{"FR 507.1, FSR-105; nfsr 200n", []int{0, 1, 2, 3}, nil},
		{"Forest Service Road #0507.1", []int{0, 1}, nil},
		{"507.1 105 999", []int{0, 1, 2}, []string{"999"}},
		{"FR 507.1 FR 105", []int{0, 1, 2}, nil},
		{"507.1 and 105", []int{0, 1, 2}, nil},
		{"507,1\n105\n", []int{0, 1, 2}, nil},
		{"507,1\n999,1\n", []int{0, 1}, []string{"999,1"}},
		{"507.1,105\n200.N,999", []int{0, 1, 2, 3}, []string{"999"}},
		{"507.10\n5071\n507\n507-1", []int{4}, []string{"5071", "507", "507-1"}},
		{"- coney creek rd.\n• Pena\u00a0Blanca\n3. Smith, Upper\nLost Lake", []int{0, 1, 2, 3}, []string{"Lost Lake"}},
		{"507.1 (Coney Creek)\n105 Lost Lake", []int{0, 1}, []string{"105 Lost Lake"}},
		{"SH7\nFR 12", []int{5}, []string{"FR 12"}},
		{"12", []int{5}, nil},
		{"Road\n507.1\n999", []int{0, 1}, []string{"999"}},
		{"Spring work\n\nCrew;Road No.;Miles\n12;507,1;7\n12;999;105", []int{0, 1}, []string{"999"}},
		{"No,Road\n7,507.1\n12,999", []int{0, 1}, []string{"999"}},
		{"Road No,Name\n507.1,Coney\n,Peña Blanca", []int{0, 1, 2}, nil},
		{"507.1\twashboard\t7\n105\truts\t2", []int{0, 1, 2}, nil},
		{"507.1,washboard,7\n105,ruts,2", []int{0, 1, 2}, nil},
	} {
		t.Run(c.text, func(t *testing.T) {
			s, err := worklist.Select(sample(), nil, worklist.Rule{Kind: worklist.KindRoads, Text: c.text})
			check(t, err)
			equal(t, "segments", s.Segments, c.want)
			equal(t, "unmatched", s.Unmatched, c.unmatched)
		})
	}
}

// workbook saves the rows of each sheet, named by its first cell.
func workbook(t testing.TB, sheets ...[][]any) string {
	book := excelize.NewFile()
	for _, rows := range sheets {
		name := rows[0][0].(string)
		_, err := book.NewSheet(name)
		check(t, err)
		for i, row := range rows {
			cell, _ := excelize.CoordinatesToCellName(2, i+2)
			check(t, book.SetSheetRow(name, cell, &row))
		}
		twoDecimals, err := book.NewStyle(&excelize.Style{NumFmt: 2})
		check(t, err)
		check(t, book.SetCellStyle(name, "A1", "F20", twoDecimals))
	}
	path := filepath.Join(t.TempDir(), "book.xlsx")
	check(t, book.SaveAs(path))
	return path
}

func TestUploadedLists(t *testing.T) {
	for _, path := range []string{
		write(t, "utf16.txt", "\xff\xfe5\x000\x007\x00.\x001\x00\r\x00\n\x001\x000\x005\x00"),
		write(t, "ansi.csv", "507.1\rPe\xf1a Blanca\r"),
		workbook(t, [][]any{{"Spring"}, {"Priority", "Route ID"}, {7, 507.1}, {12, 105}}),
		workbook(t, [][]any{{"507.1"}, {105}}),
	} {
		r, err := worklist.ReadRoadList(path)
		check(t, err)
		s, err := worklist.Select(sample(), nil, r)
		check(t, err)
		equal(t, path, s, worklist.Selection{Segments: []int{0, 1, 2}})
	}
}
