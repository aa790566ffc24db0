// Package mapview puts a forest and its terrain in the forms that the web map draws from.
package mapview

import (
	"bytes"
	"encoding/json"
	"math"
	"sync"

	"github.com/klauspost/compress/gzip"
)

// Gzipped returns a value's JSON under gzip, ready to be kept and sent many times.
func Gzipped(value any) ([]byte, error) {
	text, err := json.Marshal(value)
	return Gzip(text), err
}

// compressors are reused because each takes most of a megabyte.
var compressors = sync.Pool{New: func() any { return gzip.NewWriter(nil) }}

// Gzip compresses content.
func Gzip(content []byte) []byte {
	w := compressors.Get().(*gzip.Writer)
	defer compressors.Put(w)
	var packed bytes.Buffer
	w.Reset(&packed)
	_, _ = w.Write(content) // a Buffer cannot fail
	w.Close()
	return packed.Bytes()
}

// List returns items, or an empty slice for nil, so that JSON has [] and never null.
func List[S ~[]T, T any](items S) S {
	if items == nil {
		return S{}
	}
	return items
}

func tenths(value float64) float64 { return math.Round(value*10) / 10 }
