package web

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/project"
)

func (s *Server) answerFile(c echo.Context) error {
	answer, err := readJSON[project.Answer](c)
	if err != nil {
		return err
	}
	job, err := s.projects.AnswerFile(c.Request().Context(), c.Param("project"), c.Param("file"), answer)
	return sendJSON(c, http.StatusAccepted, job, err)
}
