package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

const preface = `graderoute includes the work of others, under the terms that follow.

Coordinate systems come from the EPSG Geodetic Parameter Dataset, which the International
Association of Oil & Gas Producers (IOGP) owns. It is used under https://epsg.org/terms-of-use.html
and is provided as is, with no warranty. graderoute holds an extract of the dataset as PROJ
distributes it, and not the dataset itself. Esri's names and codes for coordinate systems,
also by way of PROJ, are used under the Apache License 2.0, whose text is below.
`

var licenceName = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice|patents|ofl)([-_.][\w-]+)?(\.(md|txt))?$|-licen[cs]e$`)

// works holds the paths of the licence files of each thing that the program includes, by its name.
type works map[string][]string

// gatherNotices returns the licence of everything that is built into the program for any of the targets.
func gatherNotices(targets []string) ([]byte, error) {
	found := works{}
	for _, target := range targets {
		if err := found.addGoPackages(target); err != nil {
			return nil, err
		}
	}
	if err := found.addNPMPackages(); err != nil {
		return nil, err
	}
	return found.write()
}

func (w works) addGoPackages(target string) error {
	root, err := goTool(target, "env", "GOROOT")
	if err != nil {
		return err
	}
	w.add("The Go standard library", strings.TrimSpace(string(root)))
	listing, err := goTool(target, "list", "-deps", "-json=Dir,Module,EmbedFiles", "./cmd/graderoute")
	if err != nil {
		return err
	}
	for decoder := json.NewDecoder(bytes.NewReader(listing)); decoder.More(); {
		var p struct {
			Dir        string
			EmbedFiles []string
			Module     *struct{ Path, Version, Dir string }
		}
		if err := decoder.Decode(&p); err != nil {
			return err
		}
		if p.Module == nil {
			continue
		}
		name, dirs := strings.TrimSpace(p.Module.Path+" "+p.Module.Version), []string{p.Dir}
		for _, embedded := range p.EmbedFiles { // as fonts, which have licences of their own
			dirs = append(dirs, filepath.Dir(filepath.Join(p.Dir, embedded)))
		}
		for _, dir := range dirs {
			for ; len(dir) >= len(p.Module.Dir); dir = filepath.Dir(dir) {
				w.add(name, dir)
			}
		}
	}
	return nil
}

// addNPMPackages adds what the browser's bundle is made from.
func (w works) addNPMPackages() error {
	text, err := os.ReadFile("package-lock.json")
	if err != nil {
		return fmt.Errorf("%w. Run this from the repository's root", err)
	}
	var lock struct {
		Packages map[string]struct {
			Version string
			Dev     bool
		}
	}
	if err := json.Unmarshal(text, &lock); err != nil {
		return err
	}
	for dir, p := range lock.Packages {
		if dir == "" || p.Dev {
			continue
		}
		if _, err := os.Stat(dir); err != nil {
			return fmt.Errorf("%w. Run npm ci first", err)
		}
		w.add(strings.TrimPrefix(dir, "node_modules/")+" "+p.Version, dir)
	}
	return nil
}

// add notes a work, and those of its licence files that lie in dir.
func (w works) add(name, dir string) {
	paths := w[name]
	entries, _ := os.ReadDir(dir) // a work left with no licence is reported by write
	for _, entry := range entries {
		path := filepath.Join(dir, entry.Name())
		if !entry.IsDir() && filepath.Ext(path) != ".go" && licenceName.MatchString(entry.Name()) && !slices.Contains(paths, path) {
			paths = append(paths, path)
		}
	}
	w[name] = paths
}

func (w works) write() ([]byte, error) {
	text := []byte(preface)
	for _, name := range slices.Sorted(maps.Keys(w)) {
		if len(w[name]) == 0 {
			return nil, fmt.Errorf("%s has no licence file, so it may not be shipped", name)
		}
		text = fmt.Appendf(text, "\n%s\n%s\n%[1]s\n", strings.Repeat("=", 80), name)
		for _, path := range slices.Sorted(slices.Values(w[name])) {
			licence, err := os.ReadFile(path)
			if err != nil {
				return nil, err
			}
			text = fmt.Appendf(text, "\n%s\n", bytes.TrimSpace(licence))
		}
	}
	return text, nil
}
