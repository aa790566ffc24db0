// Package kml reads the placemarks of KML, from all of its folders, as one layer.
package kml

import (
	"cmp"
	"net/url"

	"github.com/graderoute/graderoute/geo/roads/internal/feature"
	"github.com/graderoute/graderoute/geo/roads/internal/xmlwalk"
	"github.com/graderoute/graderoute/internal/charset"
)

// Read adds the placemarks of t's File to t. It returns the paths that its network links point
// to, and follows none.
func Read(t *feature.Table, encoding charset.Charset) (links []string, err error) {
	r := &reader{Table: t, numeric: map[string]bool{}}
	err = xmlwalk.Walk(t, encoding, func(root xmlwalk.Element) error { return r.element(root, "") })
	return r.links, err
}

type reader struct {
	*feature.Table
	numeric map[string]bool // the fields that a Schema declares as numbers
	links   []string
}

func (r *reader) element(e xmlwalk.Element, folder string) error {
	switch e.Name {
	case "Placemark":
		return r.placemark(e, folder)
	case "Schema":
		return e.Children(func(field xmlwalk.Element) error {
			switch field.Attr("type") {
			case "int", "uint", "short", "ushort", "float", "double":
				r.numeric[field.Attr("name")] = true
			}
			return nil
		})
	case "href":
		href, err := e.Text()
		if path, err := url.PathUnescape(href); err == nil {
			href = path
		}
		r.links = append(r.links, href)
		return err
	case "kml", "Document", "Folder", "NetworkLink", "Link", "Url":
		return e.Children(func(child xmlwalk.Element) (err error) {
			if child.Name == "name" && e.Name == "Folder" {
				folder, err = child.Text()
				return err
			}
			return r.element(child, folder)
		})
	}
	return nil
}

func (r *reader) placemark(placemark xmlwalk.Element, folder string) error {
	var f feature.Feature
	err := placemark.Children(func(e xmlwalk.Element) error {
		switch e.Name {
		case "name":
			name, err := e.Text()
			r.Set(&f, "Name", name)
			return err
		case "description":
			markup, err := e.Markup()
			r.description(&f, markup)
			return err
		case "ExtendedData":
			return r.extendedData(&f, e)
		}
		return r.geometry(&f, e)
	})
	if err != nil {
		return err
	}
	if _, taken := f.Attributes["Folder"]; folder != "" && !taken {
		r.Set(&f, "Folder", folder)
	}
	return r.Add(f)
}

func (r *reader) extendedData(f *feature.Feature, parent xmlwalk.Element) error {
	return parent.Children(func(e xmlwalk.Element) (err error) {
		var text string
		switch e.Name {
		case "SchemaData":
			return r.extendedData(f, e)
		case "Data":
			err = e.Children(func(child xmlwalk.Element) (err error) {
				if child.Name == "value" {
					text, err = child.Text()
				}
				return err
			})
		default:
			text, err = e.Text()
		}
		name := cmp.Or(e.Attr("name"), e.Name)
		if n, ok := feature.Number(text); ok && r.numeric[name] {
			r.Set(f, name, n)
		} else {
			r.Set(f, name, text)
		}
		return err
	})
}
