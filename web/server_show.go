package web

import (
	"net/http"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/export"
	"github.com/graderoute/graderoute/internal/jobs"
	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/project"
)

func (s *Server) showServer(c echo.Context) error {
	address, reachable := s.config.Access.Address(c.Request())
	return sendJSON(c, http.StatusOK, map[string]any{
		"version":    s.config.Version,
		"login":      s.logins != nil,
		"url":        address,
		"reachable":  reachable,
		"https":      strings.HasPrefix(address, "https:"),
		"day_colors": export.Palette(),
		"limits": map[string]int64{
			"upload_bytes":      project.MaxUploadBytes,
			"upload_files":      project.MaxUploadFiles,
			"segments_to_grade": plan.MaxWork,
			"search_s":          project.MaxSearchS,
			"solves_at_once":    int64(s.config.SolvesAtOnce),
			"queued_jobs":       jobs.MaxQueued,
		},
	}, nil)
}
