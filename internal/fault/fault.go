// Package fault gives errors a code and a message fit for a user.
package fault

import (
	"errors"
	"fmt"
)

// Code says what kind of failure an error is. The web app maps it to an HTTP status.
type Code string

// The kinds of failure.
const (
	Invalid      Code = "invalid"
	NeedsCRS     Code = "needs_crs"   // the user must name a file's coordinate system
	NeedsLayer   Code = "needs_layer" // the user must choose one of a file's layers
	NotFound     Code = "not_found"
	Conflict     Code = "conflict"
	TooLarge     Code = "too_large"
	Unauthorized Code = "unauthorized"
	Forbidden    Code = "forbidden"
	Busy         Code = "busy"
	DiskFull     Code = "disk_full"
	Internal     Code = "internal"
)

// Error is a failure that the user can understand and usually mend.
type Error struct {
	Code    Code     `json:"code"`
	Message string   `json:"message"`           // names the file, the cause and what to do
	File    string   `json:"file,omitempty"`    // base name of the file at fault
	Choices []string `json:"choices,omitempty"` // what the user may answer, as for NeedsLayer
}

func (e *Error) Error() string { return e.Message }

// New returns an Error with a formatted message.
func New(code Code, format string, args ...any) *Error {
	return &Error{Code: code, Message: fmt.Sprintf(format, args...)}
}

// CodeOf returns the code of the Error in err's chain, or Internal where there is none.
func CodeOf(err error) Code {
	if e, ok := errors.AsType[*Error](err); ok {
		return e.Code
	}
	return Internal
}
