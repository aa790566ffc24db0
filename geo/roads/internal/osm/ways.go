// Package osm reads the highways of OpenStreetMap XML and PBF.
package osm

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/geo/roads/internal/feature"
)

// drivable holds the values of the highway tag that a grader can use. Access tags are not
// consulted: a forest's own roads are commonly private or closed to the public.
var drivable = []string{
	"motorway", "motorway_link", "trunk", "trunk_link", "primary", "primary_link", "secondary", "secondary_link",
	"tertiary", "tertiary_link", "unclassified", "residential", "living_street", "service", "road", "track",
}

type tag struct{ key, value string }

type node struct {
	id int64
	at orb.Point
}

type way struct {
	feature.Feature
	nodes []int64
}

// collector gathers ways and nodes, which may come in any order.
type collector struct {
	*feature.Table
	keepUndrivable bool

	ways   []way
	nodes  []node
	values int
}

func valueOf(tags []tag, key string) string {
	for _, t := range tags {
		if t.key == key {
			return t.value
		}
	}
	return ""
}

// addWay keeps a copy of a way if it is a highway.
func (c *collector) addWay(id int64, tags []tag, nodes []int64) error {
	highway := valueOf(tags, "highway")
	w := way{Feature: feature.Feature{Undrivable: !slices.Contains(drivable, highway)}}
	if highway == "" || w.Undrivable && !c.keepUndrivable || isArea(tags, nodes) {
		return nil
	}
	switch c.values += len(tags); {
	case len(c.ways) == feature.MaxFeatures:
		return c.TooMany(feature.MaxFeatures, "features")
	case c.values > feature.MaxValues:
		return c.TooMany(feature.MaxValues, "attribute values")
	}
	if err := c.Reserve(len(nodes)); err != nil {
		return err
	}
	c.Set(&w.Feature, "osm_id", strconv.FormatInt(id, 10))
	for _, t := range tags {
		c.Set(&w.Feature, t.key, t.value)
	}
	w.nodes = slices.Clone(nodes)
	c.ways = append(c.ways, w)
	return nil
}

// isArea recognises the outline of a square, a car park or a platform.
func isArea(tags []tag, nodes []int64) bool {
	area := valueOf(tags, "area")
	if len(nodes) < 2 || nodes[0] != nodes[len(nodes)-1] || area == "no" {
		return false
	}
	return area == "yes" || slices.ContainsFunc(tags, func(t tag) bool {
		switch t.key {
		case "amenity", "building", "landuse", "leisure", "place", "sport", "tourism":
			return true
		}
		return t.value == "platform"
	})
}

// finish turns the ways into features. A way is cut where an extract lacks its nodes.
func (c *collector) finish() error {
	slices.SortStableFunc(c.nodes, func(a, b node) int { return cmp.Compare(a.id, b.id) })
	clipped := 0
	for _, w := range c.ways {
		var line feature.Line
		found := 0
		endLine := func() {
			if len(line.Points) > 1 {
				w.Lines = append(w.Lines, line)
			}
			line = feature.Line{}
		}
		for _, id := range w.nodes {
			i, ok := slices.BinarySearchFunc(c.nodes, id, func(n node, id int64) int { return cmp.Compare(n.id, id) })
			if !ok {
				endLine()
				continue
			}
			line.Append(c.nodes[i].at[0], c.nodes[i].at[1], math.NaN())
			found++
		}
		endLine()
		if found < len(w.nodes) {
			clipped++
		}
		if err := c.Add(w.Feature); err != nil {
			return err
		}
	}
	switch {
	case len(c.ways) == 0:
		return c.Invalid("it has no ways that can be driven. Download an extract that includes the highways.")
	case c.Holds == 0:
		return c.Invalid("it has ways but not their nodes. Download it again with the nodes (in Overpass, \"out geom\").")
	case clipped > 0:
		c.Warn("%d ways run past the edge of the extract, and only their parts inside it were read.", clipped)
	}
	return nil
}
