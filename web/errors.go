package web

import (
	"cmp"
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/jobs"
	"github.com/graderoute/graderoute/templates"
)

// statusClientGone is logged for a request that its client gave up, as a map does with tiles.
const statusClientGone = 499

var statuses = map[fault.Code]int{
	fault.Invalid:      http.StatusBadRequest,
	fault.NeedsCRS:     http.StatusUnprocessableEntity,
	fault.NeedsLayer:   http.StatusUnprocessableEntity,
	fault.NotFound:     http.StatusNotFound,
	fault.Conflict:     http.StatusConflict,
	fault.TooLarge:     http.StatusRequestEntityTooLarge,
	fault.Unauthorized: http.StatusUnauthorized,
	fault.Forbidden:    http.StatusForbidden,
	fault.Busy:         http.StatusTooManyRequests,
	fault.DiskFull:     http.StatusInsufficientStorage,
}

// showError is the one place where an error becomes a response.
func (s *Server) showError(err error, c echo.Context) {
	if c.Response().Committed {
		return
	}
	if c.Request().Context().Err() != nil {
		c.Response().WriteHeader(statusClientGone)
		return
	}
	problem, status := describe(err)
	if status == http.StatusInternalServerError || status == http.StatusInsufficientStorage {
		s.config.Log.Error("request failed", "route", c.Path(), "error", err)
	}
	c.Response().Header().Set("Cache-Control", "no-store")
	if isAPI(c) {
		_ = c.JSON(status, problem) // nothing more can be done for a client that cannot be written to
	} else {
		_ = sendPage(c, status, templates.Failure(http.StatusText(status), problem.Message))
	}
}

func describe(err error) (*fault.Error, int) {
	switch {
	case errors.Is(err, echo.ErrNotFound):
		return fault.New(fault.NotFound, "There is nothing at this address."), http.StatusNotFound
	case errors.Is(err, echo.ErrMethodNotAllowed):
		return fault.New(fault.Invalid, "This address does not take that method."), http.StatusMethodNotAllowed
	}
	problem := jobs.ForUser(err)
	return problem, cmp.Or(statuses[problem.Code], http.StatusInternalServerError)
}
