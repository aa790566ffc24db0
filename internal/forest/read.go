package forest

import (
	"errors"
	"maps"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/geo/crs"
	"github.com/graderoute/graderoute/geo/network"
	"github.com/graderoute/graderoute/geo/roads"
	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/ground"
)

// farFileM is how far a road file may lie from all the others before it is warned of.
const farFileM = 25_000

const onlyPaths = "%s holds only paths and other ways that a grader cannot drive. Export an area that has roads."

// roadFile is a file that has been read.
type roadFile struct {
	name   string
	fields []string
	roads  []Road
	tally  tally
	bound  orb.Bound
}

func (im *importer) readRoads() error {
	for i, source := range im.Roads {
		if err := im.ctx.Err(); err != nil {
			return err
		}
		name := filepath.Base(source.Path)
		im.progress("Reading "+name, 0.4*float64(i)/float64(len(im.Roads)))
		system, err := chosenSystem(name, source.CRS)
		if err != nil {
			return err
		}
		layer, err := roads.Read(source.Path, roads.Options{CRS: system, Layer: source.Layer, Encoding: source.Encoding, KeepUndrivable: true})
		if err != nil {
			return err
		}
		im.addLayer(name, layer)
	}
	if len(im.files) > 1 {
		im.warnOfFarFiles()
	}
	return nil
}

// chosenSystem reads the coordinate system that the user gave for a file; nil if none.
func chosenSystem(name, text string) (*crs.System, error) {
	if strings.TrimSpace(text) == "" {
		return nil, nil
	}
	system, err := crs.Parse(text)
	if cause, ok := errors.AsType[*fault.Error](err); ok {
		return nil, inFile(name, fault.NeedsCRS, "%s: %s", name, cause.Message)
	}
	return system, err
}

func (im *importer) addLayer(name string, layer *roads.Layer) {
	f, first := im.forest, layer.Roads[0]
	file := &roadFile{name: name, bound: orb.Bound{Min: orb.Point{180, 90}, Max: orb.Point{-180, -90}}}
	read := File{
		Name: name, Layer: layer.Name, CRS: layer.CRS.Name(), Features: len(layer.Roads), Empty: layer.Empty,
		First: first.Lines[0].Points[0], FirstAttributes: map[string]any{},
	}
	maps.Copy(read.FirstAttributes, first.Attributes)
	maps.DeleteFunc(read.FirstAttributes, func(_ string, v any) bool { n, ok := v.(float64); return ok && text(n) == "" })
	isGPX := strings.Contains(strings.ToLower(name), ".gpx")
	for _, road := range layer.Roads {
		for _, l := range road.Lines {
			read.LengthM += ground.Length(l.Points)
			if road.Undrivable {
				continue
			}
			b := l.Points.Bound()
			file.bound.Min = orb.Point{min(file.bound.Min[0], b.Min[0]), min(file.bound.Min[1], b.Min[1])}
			file.bound.Max = orb.Point{max(file.bound.Max[0], b.Max[0]), max(file.bound.Max[1], b.Max[1])}
			part := network.Line{Points: l.Points, Track: isGPX || l.Times != nil, Source: len(im.files)}
			im.lines = append(im.lines, line{part, len(f.Roads) + len(file.roads), l.HeightsM})
		}
		if road.Undrivable {
			read.Undrivable++
		} else {
			file.roads = append(file.roads, Road{name, attributes(road.Attributes)})
		}
	}
	read.LengthM = round(read.LengthM, 1000)
	f.Files = append(f.Files, read)
	for _, warning := range layer.Warnings {
		im.warn("%s", warning)
	}
	if len(file.roads) == 0 {
		im.warn(onlyPaths, name)
		return
	}
	file.tally = newTally(file.roads)
	// An empty column is still a field, but the tags of OpenStreetMap's paths are not.
	file.fields = slices.DeleteFunc(slices.Clone(layer.Fields), func(field string) bool { return read.Undrivable > 0 && file.tally[field] == nil })
	im.files, f.Roads = append(im.files, file), append(f.Roads, file.roads...)
}

func (im *importer) warnOfFarFiles() {
	for i, file := range im.files[1:] {
		nearest, nearestM := im.files[0], math.Inf(1)
		for j, other := range im.files {
			if d := boundsApartM(file.bound, other.bound); j != i+1 && d < nearestM {
				nearest, nearestM = other, d
			}
		}
		if nearestM > farFileM {
			im.warn("%s lies %s from %s, so their roads do not meet. Check that both are of this forest, and their coordinate systems.",
				file.name, distance(nearestM), nearest.name)
		}
	}
}

// boundsApartM returns about the least distance between two boxes.
func boundsApartM(a, b orb.Bound) float64 {
	near := b.Center()
	for axis := range near {
		near[axis] = min(max(near[axis], a.Min[axis]), a.Max[axis])
	}
	return ground.ToBound(near, b)
}
