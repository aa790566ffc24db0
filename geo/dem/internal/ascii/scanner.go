package ascii

import (
	"bufio"
	"errors"
	"io"

	"github.com/graderoute/graderoute/geo/dem/internal/raster"
	"github.com/graderoute/graderoute/internal/fault"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// maxWordBytes holds the largest double written out in full, as some programs write no data.
const maxWordBytes = 400

// scanner splits text into words without holding more than a buffer of it.
type scanner struct {
	r       *bufio.Reader
	word    []byte // empty at the end
	unended bool   // the text ends with the word, and no space or line break
	line    int
	last    byte
	err     error
}

func newScanner(r io.Reader) *scanner {
	in := bufio.NewReaderSize(r, 64<<10)
	var decoder transform.Transformer
	switch head, _ := in.Peek(2); { // a failed read fails again in next
	case len(head) < 2:
	case head[0] >= 0xef:
		decoder = unicode.BOMOverride(transform.Nop)
	case head[0] == 0:
		decoder = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewDecoder()
	case head[1] == 0:
		decoder = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM).NewDecoder()
	}
	if decoder != nil {
		in = bufio.NewReaderSize(transform.NewReader(in, decoder), 64<<10)
	}
	return &scanner{r: in, line: 1}
}

func (s *scanner) next() bool {
	const endOfDOSFile = 0x1a
	s.word = s.word[:0]
	for len(s.word) <= maxWordBytes {
		c, err := s.r.ReadByte()
		if err != nil {
			if s.unended = true; !errors.Is(err, io.EOF) {
				s.err, s.word = err, nil
			}
			break
		}
		if c == ' ' || '\t' <= c && c <= '\r' || c == endOfDOSFile {
			if len(s.word) > 0 {
				_ = s.r.UnreadByte() // so that line is still the word's
				break
			}
			if c == '\r' || c == '\n' && s.last != '\r' {
				s.line++
			}
		} else if s.word = append(s.word, c); c == ':' {
			break
		}
		s.last = c
	}
	return len(s.word) > 0
}

// number has a quick way for plain decimals, which are nearly all of a grid.
func (s *scanner) number() (float64, bool) {
	const exactDigits = 15
	var digits int64
	var divisor float64
	for i, c := range s.word {
		switch {
		case '0' <= c && c <= '9' && i < exactDigits:
			digits, divisor = digits*10+int64(c-'0'), divisor*10
		case c == '.' && divisor == 0 && i > 0:
			divisor = 1
		default:
			v, ok := raster.Number(string(s.word))
			return v, ok && len(s.word) <= maxWordBytes
		}
	}
	return float64(digits) / max(divisor, 1), true
}

func (s *scanner) notNumber() error {
	return fault.New(fault.Invalid, "line %d holds %.30q where a number belongs. Mend it, or export the grid again.", s.line, s.word)
}
