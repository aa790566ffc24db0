package web

import (
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"runtime/debug"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/store"
)

// logRequest logs a request by its route and never its address, which may hold a cab link's token.
// Reads that succeed are many, so they are logged only at the debug level.
func (s *Server) logRequest(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		began := time.Now()
		if err := next(c); err != nil {
			c.Error(err)
		}
		r, status := c.Request(), c.Response().Status
		level := slog.LevelInfo
		if (r.Method == http.MethodGet || r.Method == http.MethodHead) && status < http.StatusBadRequest || status == statusClientGone {
			level = slog.LevelDebug
		}
		attributes := []any{"method", r.Method, "route", c.Path(), "status", status, "ms", time.Since(began).Milliseconds(), "client", c.RealIP()}
		if id := c.Param("project"); store.IsID(id) {
			attributes = append(attributes, "project", id)
		}
		s.config.Log.Log(r.Context(), level, "request", attributes...)
		return nil
	}
}

func recoverPanic(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) (err error) {
		defer func() {
			cause := recover()
			if abort, _ := cause.(error); errors.Is(abort, http.ErrAbortHandler) {
				panic(cause)
			}
			if cause != nil {
				err = fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
			}
		}()
		return next(c)
	}
}
