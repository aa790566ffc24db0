// Package table reads CSV files and workbooks as people save them.
package table

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/graderoute/graderoute/internal/charset"
	"github.com/graderoute/graderoute/internal/fault"
)

// The limits on a file.
const (
	MaxBytes   = 256 << 20 // of a file, and of a workbook once unpacked
	MaxRows    = 1_000_000
	MaxColumns = 1000
	MaxCells   = 20_000_000
)

// Sheet is a CSV file or one sheet of a workbook.
type Sheet struct {
	Name      string // empty for a CSV file
	Rows      []Row  // without the empty ones
	Separator byte   // a tab for a workbook
	Unended   bool   // the last row has no line break after it
	Guessed   string // the code page, where it had to be detected

	cells int
}

// Row holds trimmed cells.
type Row struct {
	Number int // from 1, as a spreadsheet shows it
	Cells  []string
}

// Cell returns "" for a column that the row does not have.
func (r Row) Cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

// Width returns the length of the longest row.
func (s Sheet) Width() (width int) {
	for _, row := range s.Rows {
		width = max(width, len(row.Cells))
	}
	return width
}

func (s *Sheet) add(number int, cells []string) error {
	if s.cells += len(cells); len(s.Rows) == MaxRows || s.cells > MaxCells || len(cells) > MaxColumns {
		return fault.New(fault.TooLarge, "it has more than the limit of %d rows, %d columns or %d cells. "+
			"Keep only what you need.", MaxRows, MaxColumns, MaxCells)
	}
	for _, cell := range cells {
		if cell != "" {
			s.Rows = append(s.Rows, Row{number, cells})
			break
		}
	}
	return nil
}

// Read returns the visible sheets of a workbook, or a text file as one sheet.
// The zero Charset detects the encoding.
func Read(path string, encoding charset.Charset) ([]Sheet, error) {
	sheets, text, used, err := load(path, encoding)
	if err == nil && sheets == nil {
		var sheet Sheet
		if sheet, err = Parse(text); used.Guessed {
			sheet.Guessed = used.Name
		}
		sheets = []Sheet{sheet}
	}
	return sheets, InFile(path, err)
}

// ReadText returns a text file as UTF-8, or a workbook's fullest sheet with tabs between its cells.
func ReadText(path string) (string, error) {
	sheets, text, _, err := load(path, charset.Charset{})
	if sheets == nil {
		return text, InFile(path, err)
	}
	fullest := sheets[0]
	for _, sheet := range sheets {
		if len(sheet.Rows) > len(fullest.Rows) {
			fullest = sheet
		}
	}
	var b strings.Builder
	for _, row := range fullest.Rows {
		for _, cell := range row.Cells {
			b.WriteString(`"` + strings.ReplaceAll(strings.Join(strings.Fields(cell), " "), `"`, `""`) + "\"\t")
		}
		b.WriteByte('\n')
	}
	return b.String(), nil
}

// InFile puts a file's name in front of a fault's message.
func InFile(path string, err error) error {
	if e, ok := errors.AsType[*fault.Error](err); ok && e.File == "" {
		e.File = filepath.Base(path)
		e.Message = e.File + ": " + e.Message
	}
	return err
}

// load returns either the sheets of a workbook or the text of another file.
func load(path string, encoding charset.Charset) (sheets []Sheet, text string, used charset.Charset, err error) {
	const resave = "Save it as an Excel workbook (.xlsx) or as CSV."
	data, err := readFile(path)
	switch {
	case err != nil:
		return nil, "", used, err
	case bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")):
		return nil, "", used, fault.New(fault.Invalid, "this is an Excel 97-2003 file or one locked with a password. "+resave)
	case bytes.Contains(data[:min(len(data), 100)], []byte("opendocument")):
		return nil, "", used, fault.New(fault.Invalid, "this is an OpenDocument file, which is not read. "+resave)
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		sheets, err = readWorkbook(data)
		return sheets, "", used, err
	}
	data, used, err = charset.Decode(data, encoding)
	if err != nil {
		return nil, "", used, fault.New(fault.Invalid, "the file is cut off (%v). Save or copy it again.", err)
	}
	text = strings.TrimRight(strings.ReplaceAll(string(data), "\x00", ""), "\x1a") // padding, and DOS's end of file
	if start := strings.TrimSpace(text); strings.ContainsAny(text, "\x01\x02\x03") || strings.HasPrefix(start, "%PDF") ||
		strings.HasPrefix(start, "<") || strings.HasPrefix(start, `{\rtf`) {
		return nil, "", used, fault.New(fault.Invalid, "this is not a table or plain text. "+resave)
	}
	return nil, text, used, nil
}

func readFile(path string) ([]byte, error) {
	tooLarge := fault.New(fault.TooLarge, "it is larger than the limit of %d MB. Keep only what you need.", MaxBytes>>20)
	file, err := os.Open(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fault.New(fault.NotFound, "there is no such file. Check its name and folder.")
	}
	var data []byte
	if err == nil {
		defer file.Close()
		if info, err := file.Stat(); err == nil && info.Size() > MaxBytes {
			return nil, tooLarge
		}
		data, err = io.ReadAll(io.LimitReader(file, MaxBytes+1))
	}
	if err != nil {
		return nil, fault.New(fault.Invalid, "the file cannot be read (%v). Check that you may open it.", errors.Unwrap(err))
	}
	if len(data) > MaxBytes {
		return nil, tooLarge
	}
	return data, nil
}
