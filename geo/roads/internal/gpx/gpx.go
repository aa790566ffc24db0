// Package gpx reads the tracks, routes and waypoints of GPX 1.0 and 1.1.
package gpx

import (
	"math"
	"slices"
	"strings"
	"time"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/geo/roads/internal/feature"
	"github.com/graderoute/graderoute/geo/roads/internal/xmlwalk"
	"github.com/graderoute/graderoute/internal/charset"
)

// Read adds the features of t's File to t.
func Read(t *feature.Table, encoding charset.Charset) error {
	r := reader{t}
	return xmlwalk.Walk(t, encoding, func(root xmlwalk.Element) error {
		return root.Children(func(e xmlwalk.Element) error {
			switch e.Name {
			case "trk", "rte":
				return r.way(e)
			case "wpt":
				return r.waypoint(e)
			}
			return nil
		})
	})
}

type reader struct{ *feature.Table }

func (r reader) way(way xmlwalk.Element) error {
	var f feature.Feature
	var route feature.Line
	gaps := 0
	add := func(line feature.Line) {
		if slices.ContainsFunc(line.Times, time.Time.IsZero) {
			line.Times = nil
		}
		if len(line.Points) > 0 {
			parts := splitAtGaps(line)
			f.Lines, gaps = append(f.Lines, parts...), gaps+len(parts)-1
		}
	}
	err := way.Children(func(e xmlwalk.Element) error {
		switch e.Name {
		case "rtept", "trkpt":
			return r.point(&route, e)
		case "trkseg":
			var line feature.Line
			defer func() { add(line) }()
			return e.Children(func(e xmlwalk.Element) error {
				if e.Name != "trkpt" {
					return nil
				}
				return r.point(&line, e)
			})
		}
		return r.attribute(&f, e)
	})
	if err != nil {
		return err
	}
	add(route)
	if gaps > 0 {
		r.Warn("the recording of track %d jumps in %d places, which are left as gaps.", len(r.Features)+1, gaps)
	}
	return r.Add(f)
}

func (r reader) point(line *feature.Line, point xmlwalk.Element) error {
	p, err := point.Position()
	if err != nil {
		return err
	}
	height, when := math.NaN(), time.Time{}
	var shape []orb.Point
	err = point.Children(func(e xmlwalk.Element) (err error) {
		var text string
		switch e.Name {
		case "ele":
			text, err = e.Text()
			height = xmlwalk.Number(text)
		case "time":
			text, err = e.Text()
			when = xmlwalk.Time(text)
		case "extensions":
			err = r.garminShape(&shape, e)
		}
		return err
	})
	if err != nil {
		return err
	}
	line.Append(p[0], p[1], height)
	line.Times = append(line.Times, when)
	for _, p := range shape {
		line.Append(p[0], p[1], math.NaN())
		line.Times = append(line.Times, time.Time{})
	}
	return r.Reserve(1)
}

// garminShape collects the road's course from one route point to the next, as BaseCamp writes it.
func (r reader) garminShape(shape *[]orb.Point, parent xmlwalk.Element) error {
	return parent.Children(func(e xmlwalk.Element) error {
		if e.Name != "rpt" {
			return r.garminShape(shape, e)
		}
		p, err := e.Position()
		if err != nil {
			return err
		}
		*shape = append(*shape, p)
		return r.Reserve(1)
	})
}

func (r reader) waypoint(point xmlwalk.Element) error {
	p, err := point.Position()
	if err != nil {
		return err
	}
	f := feature.Feature{Points: []orb.Point{p}}
	if err := point.Children(func(e xmlwalk.Element) error { return r.attribute(&f, e) }); err != nil {
		return err
	}
	return r.Add(f)
}

func (r reader) attribute(f *feature.Feature, e xmlwalk.Element) error {
	switch e.Name {
	case "name", "cmt", "desc", "src", "number", "type":
		text, err := e.Text()
		r.Set(f, e.Name, text)
		return err
	case "extensions": // GDAL and QGIS keep a layer's fields here
		return e.Children(func(e xmlwalk.Element) error {
			text, err := e.Markup()
			if !strings.Contains(text, "</") { // a device's own settings nest further
				r.Set(f, e.Name, text)
			}
			return err
		})
	}
	return nil
}
