package table

import (
	"archive/zip"
	"bytes"
	"errors"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/graderoute/graderoute/internal/fault"
)

func readWorkbook(data []byte) (sheets []Sheet, err error) {
	defer func() {
		// excelize can panic on a damaged file.
		if _, forUser := errors.AsType[*fault.Error](err); recover() != nil || !forUser && (err != nil || len(sheets) == 0) {
			sheets, err = nil, fault.New(fault.Invalid,
				"this is not an Excel workbook, or it is cut off or damaged. Save it again as .xlsx or as CSV.")
		}
	}()
	if err := checkUnpackedSize(data); err != nil {
		return nil, err
	}
	// Raw values, because a cell's format rounds a position to what fits the column.
	book, err := excelize.OpenReader(bytes.NewReader(data),
		excelize.Options{RawCellValue: true, UnzipSizeLimit: MaxBytes, UnzipXMLSizeLimit: MaxBytes})
	if err != nil {
		return nil, err
	}
	defer book.Close()
	cells := 0
	for _, name := range book.GetSheetList() {
		if visible, _ := book.GetSheetVisible(name); !visible {
			continue
		}
		sheet := Sheet{Name: name, Separator: '\t', cells: cells}
		if err := sheet.fill(book); err != nil {
			return nil, err
		}
		sheets, cells = append(sheets, sheet), sheet.cells
	}
	return sheets, nil
}

func checkUnpackedSize(data []byte) error {
	z, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return err
	}
	var total uint64
	for _, member := range z.File {
		if total += min(member.UncompressedSize64, MaxBytes+1); total > MaxBytes {
			return fault.New(fault.TooLarge, "it unpacks to more than the limit of %d MB. Save the sheet as CSV.", MaxBytes>>20)
		}
	}
	return nil
}

func (s *Sheet) fill(book *excelize.File) error {
	rows, err := book.Rows(s.Name)
	if err != nil {
		return err
	}
	defer rows.Close()
	for number := 1; rows.Next(); number++ {
		cells, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return err
		}
		if number > excelize.TotalRows {
			return excelize.ErrMaxRows
		}
		for i, cell := range cells {
			cells[i] = shown(trim(cell))
		}
		if err := s.add(number, cells); err != nil {
			return err
		}
	}
	return rows.Error()
}

// shown returns 507.1 where Excel stores 507.10000000000002.
func shown(cell string) string {
	const digits = 15
	if len(cell) > digits+1 && strings.Contains(cell, ".") {
		if v, err := strconv.ParseFloat(cell, 64); err == nil {
			v, _ = strconv.ParseFloat(strconv.FormatFloat(v, 'g', digits, 64), 64)
			return strconv.FormatFloat(v, 'f', -1, 64)
		}
	}
	return cell
}
