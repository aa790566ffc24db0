package web

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/export"
	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/project"
)

// format is a kind of file that a plan can be had as.
type format struct {
	contentType string
	ending      string // of the file's name
	write       func(io.Writer, export.Job) error
}

var formats = map[string]format{
	"gpx":      {"application/zip", "-gpx.zip", export.GPXZip},
	"pdf":      {"application/pdf", ".pdf", export.PDF},
	"kml":      {"application/vnd.google-earth.kml+xml", ".kml", export.KML},
	"geojson":  {"application/geo+json", ".geojson", export.GeoJSON},
	"csv":      {"text/csv; charset=utf-8", "-legs.csv", export.CSV},
	"days-csv": {"text/csv; charset=utf-8", "-days.csv", export.DaysCSV},
	"xlsx":     {"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", ".xlsx", export.Workbook},
}

var gpxOfOneDay = format{"application/gpx+xml", ".gpx", func(w io.Writer, job export.Job) error { return export.GPX(w, job, job.Days[0]) }}

func (s *Server) downloadPlan(c echo.Context) error {
	kind := c.QueryParam("format")
	f, known := formats[kind]
	if !known {
		return fault.New(fault.Invalid, "The format must be one of: %s.", strings.Join(slices.Sorted(maps.Keys(formats)), ", "))
	}
	name, days := "routes", []int(nil)
	if c.QueryParam("day") != "" {
		day, err := wholeNumber("day", c.QueryParam("day"))
		if err != nil {
			return err
		}
		name, days = fmt.Sprintf("day-%02d", day), []int{day}
		if kind == "gpx" {
			f = gpxOfOneDay
		}
	}
	return s.projects.UsePlan(c.Request().Context(), c.Param("project"), c.Param("plan"), kind == "pdf", func(e project.Exportable) (err error) {
		e.Days, e.GPXProfile = days, export.GPXProfile(cmp.Or(c.QueryParam("gpx"), e.Preferences.GPX))
		if paper := cmp.Or(c.QueryParam("paper"), e.Preferences.Paper); paper != "auto" {
			e.Paper = export.Paper(paper)
		}
		if _, reachable := s.config.Access.Address(c.Request()); reachable && kind == "pdf" {
			if e.CabURL, err = s.cabURLs(c, e.Job); err != nil {
				return err
			}
		}
		file, err := s.render(f, e.Job)
		if err != nil {
			return err
		}
		c.Response().Header().Set("Content-Disposition", export.Attachment(e.Title, name+f.ending))
		return sendWhole(c, http.StatusOK, f.contentType, file)
	})
}

// render makes a file whole before any of it is sent, so that a failure is never a short file.
func (s *Server) render(f format, job export.Job) ([]byte, error) {
	if job.Forest != nil {
		s.printing.Lock()
		defer s.printing.Unlock()
	}
	var file bytes.Buffer
	err := f.write(&file, job)
	return file.Bytes(), err
}

// cabURLs gives the address of the cab page of each day that is to be printed.
func (s *Server) cabURLs(c echo.Context, job export.Job) (func(day int) string, error) {
	days := job.Days
	if days == nil {
		for _, day := range job.Plan.Days {
			days = append(days, day.Number)
		}
	}
	links, err := s.projects.LinkDays(c.Request().Context(), c.Param("project"), c.Param("plan"), days)
	addresses := map[int]string{}
	for _, l := range links {
		addresses[l.Day] = s.newLink(c, l).URL
	}
	return func(day int) string { return addresses[day] }, err
}
