package export

import (
	"encoding/xml"
	"strconv"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/export/itinerary"
	"github.com/graderoute/graderoute/internal/plan"
)

// The fields of these types are in the order that the GPX 1.1 schema demands.
type gpxFile struct {
	XMLName     xml.Name      `xml:"http://www.topografix.com/GPX/1/1 gpx"`
	Version     string        `xml:"version,attr"`
	Creator     string        `xml:"creator,attr"`
	GarminSpace string        `xml:"xmlns:gpxx,attr,omitempty"`
	OsmAndSpace string        `xml:"xmlns:osmand,attr,omitempty"`
	Name        string        `xml:"metadata>name"`
	Description string        `xml:"metadata>desc"`
	Waypoints   []gpxWaypoint `xml:"wpt"`
	Tracks      []gpxTrack    `xml:"trk"`
	Look        *osmAndLook   `xml:"extensions"`
}

type gpxPoint struct {
	Lat    string `xml:"lat,attr"`
	Lon    string `xml:"lon,attr"`
	Height string `xml:"ele,omitempty"`
}

type gpxWaypoint struct {
	gpxPoint
	Name        string      `xml:"name"`
	Comment     string      `xml:"cmt"` // what Garmin units show
	Description string      `xml:"desc"`
	Symbol      string      `xml:"sym"`
	Look        *osmAndLook `xml:"extensions"`
}

type gpxTrack struct {
	Name        string      `xml:"name"`
	Description string      `xml:"desc"`
	Look        *garminLook `xml:"extensions"`
	Points      []gpxPoint  `xml:"trkseg>trkpt"`
}

type garminLook struct {
	Colour string `xml:"gpxx:TrackExtension>gpxx:DisplayColor"`
}

type osmAndLook struct {
	Colour string `xml:"osmand:color"`
	Width  string `xml:"osmand:width,omitempty"`
	Arrows bool   `xml:"osmand:show_arrows,omitempty"`
}

// garminColours holds, for each day's colour, one of Garmin's sixteen that is like it.
var garminColours = [itinerary.Colours]string{
	"Blue", "Red", "DarkCyan", "DarkRed", "Magenta", "DarkGreen", "DarkBlue", "DarkYellow", "DarkGray", "Blue",
	"Red", "Black", "Red", "DarkGreen", "DarkGray", "DarkMagenta", "DarkYellow", "DarkCyan", "DarkBlue", "DarkRed",
}

// markStyle is a Garmin symbol and the same colour for other programs.
type markStyle struct{ symbol, colour string }

func styleOf(mark itinerary.Mark) markStyle {
	switch {
	case mark.Blade == itinerary.Lower:
		return markStyle{"Flag, Green", "#009e73"}
	case mark.Blade == itinerary.Raise:
		return markStyle{"Flag, Red", "#d55e00"}
	case mark.TurnsAround:
		return markStyle{"Flag, Blue", "#0062b1"}
	}
	return markStyle{"Parking Area", "#333333"}
}

// colour adds the extensions. All are in namespaces, since BaseCamp rejects a bare one.
func (f *gpxFile) colour(day *plan.Day) {
	f.GarminSpace = "http://www.garmin.com/xmlschemas/GpxExtensions/v3"
	f.OsmAndSpace = "https://osmand.net"
	f.Look = &osmAndLook{Colour: itinerary.Hex(day.Number), Width: "bold", Arrows: true}
	f.Tracks[0].Look = &garminLook{Colour: garminColours[(day.Number-1)%itinerary.Colours]}
	for i, mark := range itinerary.Marks(day) {
		f.Waypoints[i].Look = &osmAndLook{Colour: styleOf(mark).colour}
	}
}

func newGPXPoint(p orb.Point) gpxPoint {
	lon := strconv.FormatFloat(p.Lon(), 'f', 6, 64)
	if lon == "180.000000" { // the schema's longitudes stop short of 180
		lon = "-180.000000"
	}
	return gpxPoint{Lat: strconv.FormatFloat(p.Lat(), 'f', 6, 64), Lon: lon}
}
