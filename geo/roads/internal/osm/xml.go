package osm

import (
	"strconv"
	"strings"

	"github.com/graderoute/graderoute/geo/internal/archive"
	"github.com/graderoute/graderoute/geo/roads/internal/feature"
	"github.com/graderoute/graderoute/geo/roads/internal/xmlwalk"
	"github.com/graderoute/graderoute/internal/charset"
)

// ReadXML reads OSM XML as the API, Overpass and JOSM write it.
func ReadXML(f *archive.File, keepUndrivable bool) (*feature.Table, error) {
	c := &collector{Table: feature.NewWGS84(f), keepUndrivable: keepUndrivable}
	err := xmlwalk.Walk(c.Table, charset.Charset{}, func(root xmlwalk.Element) error {
		return root.Children(func(e xmlwalk.Element) error {
			if e.Attr("action") == "delete" || e.Attr("visible") == "false" {
				return nil
			}
			switch e.Name {
			case "node":
				_, err := c.xmlNode(e, "id")
				return err
			case "way":
				return c.xmlWay(e)
			case "remark":
				text, err := e.Text()
				if strings.Contains(text, "error") {
					return c.Invalid("the server stopped before it had sent everything (%.120q). Download a smaller area.", text)
				}
				return err
			}
			return nil
		})
	})
	if err != nil {
		return nil, err
	}
	return c.Table, c.finish()
}

// xmlNode returns the id in the given attribute, and keeps the node if e has a position.
func (c *collector) xmlNode(e xmlwalk.Element, attribute string) (int64, error) {
	id, err := strconv.ParseInt(e.Attr(attribute), 10, 64)
	if err != nil {
		return 0, feature.Damaged(c.File, "the <%s> on line %d has no number in %s", e.Name, e.Line(), attribute)
	}
	if e.Attr("lat") == "" && e.Attr("lon") == "" {
		return id, nil
	}
	at, err := e.Position()
	c.nodes = append(c.nodes, node{id, at})
	return id, err
}

func (c *collector) xmlWay(w xmlwalk.Element) error {
	id, _ := strconv.ParseInt(w.Attr("id"), 10, 64) // only a label
	var tags []tag
	var nodes []int64
	err := w.Children(func(e xmlwalk.Element) error {
		switch e.Name {
		case "tag":
			tags = append(tags, tag{e.Attr("k"), e.Attr("v")})
		case "nd":
			id, err := c.xmlNode(e, "ref")
			nodes = append(nodes, id)
			return err
		}
		return nil
	})
	if err != nil {
		return err
	}
	return c.addWay(id, tags, nodes)
}
