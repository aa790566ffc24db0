package main

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/graderoute/graderoute/internal/demo"
	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
)

// fileFlags say what to import, and how.
type fileFlags struct {
	Roads         []string `placeholder:"FILE" sep:"none" help:"A road file. Repeat it to make one network of several."`
	DEM           []string `placeholder:"FILE" sep:"none" help:"An elevation file. Repeat it for several tiles."`
	Demo          bool     `help:"Use the made-up demo forest, with its depot and its rough roads."`
	CRS           string   `placeholder:"EPSG:N" help:"The coordinate system of the road file, and of any other file that names none."`
	DEMCRS        string   `name:"dem-crs" placeholder:"EPSG:N" help:"The coordinate system of the elevation files."`
	Layer         string   `placeholder:"NAME" help:"The layer that holds the roads, where a file has several."`
	Encoding      string   `placeholder:"NAME" help:"The code page of the roads' attributes, as in windows-1250."`
	HeightUnit    string   `placeholder:"m|ft|us-ft" help:"The unit of the elevations, where the file does not say."`
	Field         []string `placeholder:"ROLE=FIELD" sep:"none" help:"The attribute that gives name, number, class, surface, one_way, passes, roughness or bridge."`
	Snap          float64  `default:"5" help:"Join the end of a road to another within this many metres."`
	JoinCrossings bool     `help:"Join roads where they cross, unless one is a bridge or tunnel."`
}

// sources returns what to import, and a function that removes any files made for it.
func (f *fileFlags) sources() (s forest.Sources, cleanUp func(), err error) {
	cleanUp = func() {}
	if f.Demo {
		if len(f.Roads)+len(f.DEM) > 0 {
			return s, cleanUp, fault.New(fault.Invalid, "--demo brings its own files. Leave out either it, or --roads and --dem.")
		}
		dir, err := os.MkdirTemp("", "graderoute-demo-")
		if err != nil {
			return s, cleanUp, err
		}
		cleanUp = func() { _ = os.RemoveAll(dir) }
		if s, err = demo.Write(dir); err != nil {
			return s, cleanUp, err
		}
	}
	for _, path := range f.Roads {
		s.Roads = append(s.Roads, forest.RoadFile{Path: path, Encoding: f.Encoding})
	}
	if len(f.Roads) == 1 {
		s.Roads[0].CRS, s.Roads[0].Layer = f.CRS, f.Layer
	}
	for _, path := range f.DEM {
		s.DEMs = append(s.DEMs, forest.DEMFile{Path: path, CRS: f.DEMCRS, HeightUnit: f.HeightUnit})
	}
	s.JoinCrossings, s.Mapping = f.JoinCrossings, forest.Mapping{}
	for _, text := range f.Field {
		name, field, found := strings.Cut(text, "=")
		role := forest.Role(name)
		if !found || !slices.Contains(forest.Roles, role) {
			return s, cleanUp, fault.New(fault.Invalid, "--field %q is not ROLE=FIELD. The roles are %v.", text, forest.Roles)
		}
		if s.Mapping[role] = []string{}; field != "" {
			s.Mapping[role] = []string{field}
		}
	}
	s.SnapM, err = snapTolerance(f.Snap)
	return s, cleanUp, err
}

// importForest imports the sources. Among several files, --crs and --layer go to those that ask.
func (f *fileFlags) importForest(ctx context.Context, s *forest.Sources, con console) (*forest.Forest, error) {
	bar := newProgress(con, "Importing")
	for {
		imported, err := forest.Import(ctx, *s, bar.set)
		if question, ok := errors.AsType[*fault.Error](err); ok && f.answer(question, s) {
			continue
		}
		if bar.end(); err == nil {
			printWarnings(con, imported.Warnings)
		}
		return imported, err
	}
}

// answer fills in what a file has asked for, and reports whether there was anything new to give.
func (f *fileFlags) answer(question *fault.Error, s *forest.Sources) (answered bool) {
	give := func(code fault.Code, path string, setting *string, value string) {
		if question.Code == code && question.File == filepath.Base(path) && *setting == "" && value != "" {
			*setting, answered = value, true
		}
	}
	for i := range s.Roads {
		file := &s.Roads[i]
		give(fault.NeedsCRS, file.Path, &file.CRS, f.CRS)
		give(fault.NeedsLayer, file.Path, &file.Layer, f.Layer)
	}
	for i := range s.DEMs {
		give(fault.NeedsCRS, s.DEMs[i].Path, &s.DEMs[i].CRS, f.CRS)
	}
	return answered
}
