package servertest

import (
	"testing"

	"github.com/graderoute/graderoute/internal/project"
	"github.com/graderoute/graderoute/internal/testenv/grid"
	"github.com/graderoute/graderoute/internal/worklist"
)

// GridFiles returns a made-up lattice of so many segments, and an elevation tile for it.
func GridFiles(t testing.TB, segments int) (roads, elevations File) {
	t.Helper()
	roadsPath, demPath, err := grid.Write(t.TempDir(), segments)
	if err != nil {
		t.Fatal(err)
	}
	files := ReadFiles(t, roadsPath, demPath)
	return files[0], files[1]
}

// GridRoads returns only the roads of GridFiles, which is far quicker.
func GridRoads(segments int) File {
	content, _ := grid.Roads(segments).MarshalJSON() // it holds nothing that JSON cannot
	return File{"grid.geojson", content}
}

// NewGrid makes a project of a level lattice, with its depot placed and the work of a rule selected.
func (c *Client) NewGrid(segments int, rule string) Project {
	c.T.Helper()
	p := c.NewProject("Grid")
	p.Run("POST", "/files", []File{GridRoads(segments)})
	p.Do("PUT", "/depot", map[string]any{"at": grid.Centre})
	p.SelectBy(rule)
	return p
}

// SelectBy selects the work of a rule, written as on the command line, and returns its segments.
func (p Project) SelectBy(text string) []int {
	p.T.Helper()
	rule, err := worklist.ParseRule(text)
	if err != nil {
		p.T.Fatal(err)
	}
	segments := Call[project.Selection](p.Client, "POST", "/select", rule).Segments
	p.Mark(map[string]any{"selected": true}, segments...)
	return segments
}
