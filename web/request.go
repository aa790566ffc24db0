package web

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"io"
	"math"
	"net/http"
	"strconv"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/fault"
)

// Limits on a request's body. Uploads of roads and elevations have project.MaxUploadBytes.
const (
	maxJSONBytes        = 16 << 20
	maxSmallUploadBytes = 256 << 20 // lists, readings and tracks
)

// readJSON returns a request's body. An unknown key is an error, so that a misspelt one is not
// silently passed over. No body at all counts as {}.
func readJSON[T any](c echo.Context) (value T, err error) {
	if err := limitBody(c, maxJSONBytes); err != nil {
		return value, err
	}
	text, err := io.ReadAll(c.Request().Body)
	if err != nil {
		return value, explainBody(err)
	}
	text = bytes.TrimSpace(bytes.TrimPrefix(text, []byte("\uFEFF"))) // PowerShell writes a byte-order mark
	if len(text) == 0 {
		return value, nil
	}
	decoder := json.NewDecoder(bytes.NewReader(text))
	decoder.DisallowUnknownFields()
	err = decoder.Decode(&value)
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return value, fault.New(fault.Invalid, "In the request's JSON, %s cannot be a %s.", cmp.Or(wrong.Field, "the whole"), wrong.Value)
	}
	if err == nil && decoder.InputOffset() < int64(len(text)) {
		err = errors.New("more follows its end")
	}
	if err != nil {
		return value, fault.New(fault.Invalid, "The request's JSON is wrong: %s.", strings.TrimPrefix(err.Error(), "json: "))
	}
	return value, nil
}

func limitBody(c echo.Context, maxBytes int64) error {
	r := c.Request()
	if r.ContentLength > maxBytes {
		return explainBody(&http.MaxBytesError{Limit: maxBytes})
	}
	r.Body = http.MaxBytesReader(c.Response().Writer, r.Body, maxBytes)
	return nil
}

func explainBody(err error) error {
	if tooLarge, ok := errors.AsType[*http.MaxBytesError](err); ok {
		return fault.New(fault.TooLarge, "At most %d MB can be sent here at once. Send less at a time, or clip the file to the forest.", tooLarge.Limit>>20)
	}
	return fault.New(fault.Invalid, "The upload was cut off or malformed, so nothing was changed. Try again.")
}

// wholeNumber reads a parameter of the path or the query.
func wholeNumber(name, text string) (int, error) {
	n, err := strconv.Atoi(text)
	if err != nil {
		return 0, fault.New(fault.Invalid, "The %s must be a whole number.", name)
	}
	return n, nil
}

// optionalAmount reads a parameter of the query that is 0 where absent, and never negative.
func optionalAmount(c echo.Context, name string) (float64, error) {
	amount, err := strconv.ParseFloat(cmp.Or(c.QueryParam(name), "0"), 64)
	if err != nil || amount < 0 || math.IsNaN(amount) {
		return 0, fault.New(fault.Invalid, "The %s must be a number, 0 or more.", name)
	}
	return amount, nil
}

// named is the body of a request to rename something.
type named struct {
	Name string `json:"name"`
}
