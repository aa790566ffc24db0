package web

import (
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/store"
)

// link is a cab link as the API shows it.
type link struct {
	ID        string    `json:"id"`
	Plan      string    `json:"plan"`
	Day       int       `json:"day"`
	URL       string    `json:"url"`
	CreatedAt time.Time `json:"created_at"`
}

func (s *Server) newLink(c echo.Context, l store.Link) link {
	address, _ := s.config.Access.Address(c.Request())
	return link{l.ID, l.PlanID, l.Day, address + "/cab/" + l.Token + "/", l.CreatedAt}
}

func (s *Server) listLinks(c echo.Context) error {
	stored, err := s.projects.Links(c.Request().Context(), c.Param("project"))
	links := make([]link, len(stored))
	for i, l := range stored {
		links[i] = s.newLink(c, l)
	}
	return sendJSON(c, http.StatusOK, links, err)
}
