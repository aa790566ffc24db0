package export

import (
	"fmt"
	"html"
	"image/color"
	"io"

	"github.com/paulmach/orb"
	"github.com/twpayne/go-kml/v3"

	"github.com/graderoute/graderoute/internal/export/itinerary"
	"github.com/graderoute/graderoute/internal/plan"
)

// KML writes a folder of legs and marks for each day, and one of the roads left out.
func KML(w io.Writer, job Job) error {
	days, err := job.days()
	if err != nil {
		return err
	}
	grey := color.RGBA{R: 90, G: 90, B: 90, A: 255}
	document := kml.Document(kml.Name(job.title()), kml.Open(true),
		kmlStyle("mark", kml.IconStyle(kml.Scale(0.6)), kml.LabelStyle(kml.Scale(0.7))),
		kmlStyle("left-out", kml.LineStyle(kml.Color(grey), kml.Width(4))))
	for _, day := range days {
		colour := kml.Color(itinerary.Colour(day.Number))
		document.Append(
			kmlStyle(kmlStyleID(day, plan.Grade), kml.LineStyle(colour, kml.Width(5))),
			kmlStyle(kmlStyleID(day, plan.Travel), kml.LineStyle(colour, kml.Width(1.5))))
	}
	for _, day := range days {
		document.Append(kmlDay(job.Plan, day))
	}
	if job.whole() && len(job.Plan.Unserved) > 0 {
		folder := kml.Folder(kml.Name("Left out"))
		for _, road := range job.Plan.Unserved {
			about := job.Plan.Settings.Units.Distance(road.LengthM) + ": " + road.Reason
			folder.Append(kmlPlacemark(itinerary.RoadName(road.Road), about, "left-out", kmlLine(road.Line, nil)))
		}
		document.Append(folder)
	}
	return kml.KML(document).WriteIndent(w, "", " ")
}

func kmlDay(p *plan.Plan, day *plan.Day) kml.Element {
	name := fmt.Sprintf("Day %d", day.Number)
	folder := kml.Folder(kml.Name(name), kmlDescription(itinerary.Summary(p, day)))
	for _, leg := range day.Legs {
		about := fmt.Sprintf("%s, leg %d, at %s. %s. %s, %s.", name, leg.Number, plan.Clock(day.StartS+leg.StartS),
			itinerary.Instruction(&leg), p.Settings.Units.Distance(leg.LengthM), plan.Duration(leg.Seconds))
		title := fmt.Sprintf("%d %s", leg.Number, leg.Cue)
		folder.Append(kmlPlacemark(title, about, kmlStyleID(day, leg.Action), kmlLine(leg.Line, leg.HeightsM)))
	}
	// The marks of many days would bury the lines, so they wait to be switched on.
	marks := kml.Folder(kml.Name(name+" marks"), kml.Visibility(false))
	for _, mark := range itinerary.Marks(day) {
		marks.Append(kml.Placemark(kml.Name(mark.Name), kml.Visibility(false), kmlDescription(mark.Text),
			kml.StyleURL("#mark"), kml.Point(kml.Coordinates(kmlCoordinate(mark.At)))))
	}
	return folder.Append(marks)
}

func kmlStyleID(day *plan.Day, action plan.Action) string {
	return fmt.Sprintf("day-%d-%s", day.Number, action)
}

// kmlStyle keeps the name out of the balloon, where viewers would read it as HTML.
func kmlStyle(id string, children ...kml.Element) kml.Element {
	return kml.SharedStyle(id, append(children, kml.BalloonStyle(kml.Text("$[description]")))...)
}

// kmlDescription escapes twice in all, because a description is HTML inside XML.
func kmlDescription(text string) kml.Element { return kml.Description(html.EscapeString(text)) }

func kmlPlacemark(name, about, style string, geometry kml.Element) kml.Element {
	return kml.Placemark(kml.Name(name), kmlDescription(about), kml.StyleURL("#"+style), geometry)
}

func kmlLine(line orb.LineString, heightsM []float32) kml.Element {
	coordinates := make([]kml.Coordinate, len(line))
	for i, p := range line {
		coordinates[i] = kmlCoordinate(p)
		if len(heightsM) == len(line) {
			coordinates[i].Alt = round(float64(heightsM[i]), 1)
		}
	}
	return kml.LineString(kml.Tessellate(true), kml.Coordinates(coordinates...))
}

func kmlCoordinate(p orb.Point) kml.Coordinate {
	return kml.Coordinate{Lon: round(p.Lon(), 6), Lat: round(p.Lat(), 6)}
}
