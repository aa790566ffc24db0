package servertest

import (
	"fmt"
	"slices"
	"strings"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/geojson"

	"github.com/graderoute/graderoute/internal/mapview"
	"github.com/graderoute/graderoute/internal/plan"
)

// Depot is the west end of Main Road.
var Depot = orb.Point{-103.75, 44.43}

// Road is a straight stretch of the small forest.
type Road struct {
	Name, Number, Class string
	Line                orb.LineString
}

// SmallForest has five segments. Main Road runs east for 1,592 m, in two halves. North Spur leaves its middle and
// South Spur its end, each for 1,111 m. Island Road starts 16 m short of North Spur's end.
var SmallForest = []Road{
	{"Main Road", "100", "1", orb.LineString{Depot, {-103.74, 44.43}, {-103.73, 44.43}}},
	{"North Spur", "101", "2", orb.LineString{{-103.74, 44.43}, {-103.74, 44.44}}},
	{"South Spur", "102", "2", orb.LineString{{-103.73, 44.43}, {-103.73, 44.42}}},
	{"Island Road", "103", "3", orb.LineString{{-103.7398, 44.44}, {-103.73, 44.44}}},
}

// RoadFile returns roads as a GeoJSON file.
func RoadFile(name string, roads ...Road) File {
	collection := geojson.NewFeatureCollection()
	for _, r := range roads {
		feature := geojson.NewFeature(r.Line)
		feature.Properties = geojson.Properties{"name": r.Name, "number": r.Number, "class": r.Class}
		collection.Append(feature)
	}
	content, _ := collection.MarshalJSON() // it holds nothing that JSON cannot
	return File{name, content}
}

// Slope returns an elevation grid and its .prj, of ground under the small forest that rises 8% to the north.
func Slope() []File {
	const cells, cellDegrees, metresPerDegree = 40, 0.001, 111_120
	grid := fmt.Appendf(nil, "ncols %d\nnrows %[1]d\nxllcorner -103.76\nyllcorner 44.41\ncellsize %g\n", cells, cellDegrees)
	for row := cells; row > 0; row-- {
		height := fmt.Sprintf("%.2f ", 1000+0.08*float64(row)*cellDegrees*metresPerDegree)
		grid = fmt.Appendln(grid, strings.Repeat(height, cells))
	}
	const wgs84 = `GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]]`
	return []File{{"slope.asc", grid}, {"slope.prj", []byte(wgs84)}}
}

// NewSmallForest makes a project of SmallForest on the Slope, with its depot placed.
func (c *Client) NewSmallForest(name string) Project {
	c.T.Helper()
	p := c.NewProject(name)
	p.Run("POST", "/files", append(Slope(), RoadFile("roads.geojson", SmallForest...)))
	p.Do("PUT", "/depot", map[string]any{"at": Depot})
	return p
}

// Network returns the segments as the map gets them.
func (p Project) Network() mapview.Network {
	p.T.Helper()
	return Call[mapview.Network](p.Client, "GET", "/network", nil)
}

// Named returns the segments of the roads with the given names.
func (p Project) Named(names ...string) (segments []int) {
	p.T.Helper()
	for id, name := range p.Network().Name {
		if slices.Contains(names, name) {
			segments = append(segments, id)
		}
	}
	if len(segments) < len(names) {
		p.T.Fatalf("only %d segments are called %q", len(segments), names)
	}
	return segments
}

// Select puts the roads with the given names on the work list.
func (p Project) Select(names ...string) {
	p.T.Helper()
	p.Mark(map[string]any{"selected": true}, p.Named(names...)...)
}

// Plan makes a plan with a short search, and returns its path and its routes.
func (p Project) Plan() (string, plan.Plan) {
	p.T.Helper()
	path := "/plans/" + p.Run("POST", "/plans", map[string]any{"search_s": 0.2}).Plan
	return path, Call[plan.Plan](p.Client, "GET", path, nil)
}

// Adjust changes the project's settings.
func (p Project) Adjust(change func(*plan.Settings)) {
	p.T.Helper()
	state := p.State()
	change(&state.Settings)
	p.Do("PUT", "/settings", map[string]any{"revision": state.Revisions.Settings, "settings": state.Settings})
}
