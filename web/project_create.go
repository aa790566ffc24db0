package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/store"
)

func (s *Server) createProject(c echo.Context) error {
	body, err := readJSON[struct {
		Name   string `json:"name"`
		CopyOf string `json:"copy_of"`
		Demo   bool   `json:"demo"`
	}](c)
	if err != nil {
		return err
	}
	var p store.Project
	switch ctx := c.Request().Context(); {
	case body.Demo && body.CopyOf != "":
		err = fault.New(fault.Invalid, "A new project is either the demo or a copy, not both.")
	case body.Demo:
		p, err = s.projects.CreateDemo(ctx, body.Name)
	case body.CopyOf != "":
		p, err = s.projects.Duplicate(ctx, body.CopyOf, body.Name)
	default:
		p, err = s.projects.Create(ctx, body.Name)
	}
	return s.sendProject(c, http.StatusCreated, p, err)
}
