package store

import (
	"bytes"
	"database/sql/driver"
	"encoding/json"
	"fmt"
	"io"
	"time"

	"github.com/klauspost/compress/zstd"
)

// asJSON reads and writes a TEXT column as the value that it points to.
type asJSON struct{ pointer any }

func (j asJSON) Value() (driver.Value, error) {
	text, err := json.Marshal(j.pointer)
	return string(text), err
}

func (j asJSON) Scan(column any) error {
	text, ok := column.(string)
	if !ok {
		return fmt.Errorf("a JSON column holds %T", column)
	}
	return json.Unmarshal([]byte(text), j.pointer)
}

// asMillis reads and writes a time as Unix milliseconds, and the zero time as NULL.
type asMillis struct{ at *time.Time }

func (m asMillis) Value() (driver.Value, error) {
	if m.at.IsZero() {
		return nil, nil
	}
	return m.at.UnixMilli(), nil
}

func (m asMillis) Scan(column any) error {
	if millis, ok := column.(int64); ok {
		*m.at = time.UnixMilli(millis).UTC()
	}
	return nil
}

// Now returns the time as exactly as it is stored.
func Now() time.Time { return time.Now().UTC().Truncate(time.Millisecond) }

// Packed is a large value as JSON under zstd. It is made and opened outside any
// transaction, because that takes a while.
type Packed []byte

// Pack packs a value. Equal values give equal bytes.
func Pack(value any) (Packed, error) {
	var packed bytes.Buffer
	w, err := zstd.NewWriter(&packed, zstd.WithEncoderLevel(zstd.SpeedFastest), zstd.WithEncoderConcurrency(1))
	if err != nil {
		return nil, err
	}
	if err := json.NewEncoder(w).Encode(value); err != nil {
		return nil, err
	}
	err = w.Close()
	return packed.Bytes(), err
}

// Unpack returns the value that p holds.
func Unpack[T any](p Packed) (*T, error) {
	r, err := zstd.NewReader(nil, zstd.WithDecoderConcurrency(1))
	if err != nil {
		return nil, err
	}
	defer r.Close()
	text, err := r.DecodeAll(p, nil)
	if err != nil {
		return nil, err
	}
	value := new(T)
	return value, json.Unmarshal(text, value)
}

// WriteJSON writes the JSON that p holds.
func (p Packed) WriteJSON(w io.Writer) error {
	r, err := zstd.NewReader(bytes.NewReader(p), zstd.WithDecoderConcurrency(1))
	if err != nil {
		return err
	}
	defer r.Close()
	_, err = r.WriteTo(w)
	return err
}
