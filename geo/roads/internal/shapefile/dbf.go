package shapefile

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"strings"

	"github.com/graderoute/graderoute/geo/internal/archive"
	"github.com/graderoute/graderoute/geo/roads/internal/feature"
	"github.com/graderoute/graderoute/internal/charset"
)

// Row is a record of a .dbf.
type Row struct {
	Values  map[string]any
	Deleted bool
}

type column struct {
	name          string // in the file's encoding until the whole file has been read
	kind          byte
	offset, width int
}

type dbfHeader struct {
	rows, rowBytes int
	language       byte
	columns        []column
}

type cell struct {
	row, column int32
	value       any
}

// ReadDBF returns the rows of a .dbf and adds its fields to t.
func ReadDBF(t *feature.Table, dbf *archive.File, encoding charset.Charset) ([]Row, error) {
	file, err := dbf.Open(feature.MaxUnpackedBytes)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	r := bufio.NewReaderSize(file, 1<<16)
	h, err := readHeader(dbf, r)
	if err != nil {
		return nil, err
	}
	if h.rows > feature.MaxFeatures {
		return nil, t.TooMany(feature.MaxFeatures, "features")
	}
	var rows []Row
	var cells []cell
	record := make([]byte, h.rowBytes)
	for i := range h.rows {
		if _, err := io.ReadFull(r, record); err != nil {
			return nil, cutOff(dbf, err, "it has %d of its %d rows", i, h.rows)
		}
		rows = append(rows, Row{Deleted: record[0] == '*'})
		for j, c := range h.columns {
			if v := c.value(record[c.offset : c.offset+c.width]); v != nil {
				cells = append(cells, cell{int32(i), int32(j), v})
			}
		}
		if len(cells) > feature.MaxValues {
			return nil, t.TooMany(feature.MaxValues, "attribute values")
		}
	}
	if _, err := io.Copy(io.Discard, r); err != nil { // a zip's checksum comes last
		return nil, err
	}
	if !encoding.Known() {
		if encoding, err = codePage(t, dbf, h.language, accentedText(h.columns, cells)); err != nil {
			return nil, err
		}
	}
	fill(t, rows, h.columns, cells, encoding)
	return rows, nil
}

func cutOff(dbf *archive.File, err error, format string, args ...any) error {
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return feature.Damaged(dbf, format, args...)
	}
	return err
}

func readHeader(dbf *archive.File, r io.Reader) (h dbfHeader, err error) {
	const entryBytes, lastEntry = 32, 0x0d
	var fixed [entryBytes]byte
	if _, err := io.ReadFull(r, fixed[:]); err != nil {
		return h, cutOff(dbf, err, "it has no header")
	}
	h.rows = int(binary.LittleEndian.Uint32(fixed[4:]) & 0x7fffffff)
	h.rowBytes = int(binary.LittleEndian.Uint16(fixed[10:]))
	h.language = fixed[29]
	entries := make([]byte, max(0, int(binary.LittleEndian.Uint16(fixed[8:]))-entryBytes))
	if _, err := io.ReadFull(r, entries); err != nil {
		return h, cutOff(dbf, err, "its list of fields is incomplete")
	}
	offset := 1 // after the deletion mark
	for ; len(entries) >= entryBytes && entries[0] != lastEntry; entries = entries[entryBytes:] {
		name, _, _ := bytes.Cut(entries[:11], []byte{0})
		c := column{name: string(bytes.Trim(name, " ")), kind: entries[11], offset: offset, width: int(entries[16])}
		h.columns = append(h.columns, c)
		offset += c.width
	}
	if offset > h.rowBytes {
		return h, feature.Damaged(dbf, "its fields are wider than its rows")
	}
	return h, nil
}

// value returns nil for an empty cell. Text is left in the file's encoding.
func (c column) value(raw []byte) any {
	if c.kind == 'I' && len(raw) == 4 { // FoxPro's binary integer
		return int64(int32(binary.LittleEndian.Uint32(raw)))
	}
	raw, _, _ = bytes.Cut(raw, []byte{0})
	if raw = bytes.Trim(raw, " "); len(raw) == 0 {
		return nil
	}
	text := string(raw)
	switch c.kind {
	case 'N', 'F':
		n, ok := feature.Number(strings.Replace(text, ",", ".", 1))
		if v, isFloat := n.(float64); !ok || isFloat && !feature.Finite(v) {
			return nil // asterisks stand for null
		}
		return n
	case 'L':
		if text == "?" {
			return nil
		}
	case 'D':
		if strings.Trim(text, "0") == "" {
			return nil
		}
		if len(text) == 8 && strings.Trim(text, "0123456789") == "" {
			return text[:4] + "-" + text[4:6] + "-" + text[6:]
		}
	}
	return text
}

func fill(t *feature.Table, rows []Row, columns []column, cells []cell, encoding charset.Charset) {
	names := make([]string, len(columns))
	for i, c := range columns {
		names[i] = t.UniqueField(decode(c.name, encoding))
	}
	for _, c := range cells {
		if text, ok := c.value.(string); ok && !isASCII(text) {
			c.value = decode(text, encoding)
		}
		if rows[c.row].Values == nil {
			rows[c.row].Values = map[string]any{}
		}
		rows[c.row].Values[names[c.column]] = c.value
	}
}
