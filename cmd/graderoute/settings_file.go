package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/plan"
)

const maxSettingsBytes = 1 << 20

// readSettings lays a JSON file over the settings. An empty path changes nothing.
func readSettings(path string, s plan.Settings) (plan.Settings, error) {
	if path == "" {
		return s, nil
	}
	file, err := os.Open(path)
	if err == nil {
		defer file.Close()
		s, err = decodeSettings(file, s)
	}
	if err != nil {
		return s, fault.New(fault.Invalid, "%s cannot be read as settings: %v. The \"settings\" in any plan.json show the form.", filepath.Base(path), cause(err))
	}
	return s, nil
}

// decodeSettings keeps what the JSON leaves out. Each grader in it starts as the first of s.
func decodeSettings(r io.Reader, s plan.Settings) (plan.Settings, error) {
	text, err := io.ReadAll(io.LimitReader(transform.NewReader(r, unicode.BOMOverride(transform.Nop)), maxSettingsBytes+1))
	if err != nil {
		return s, err
	}
	if len(text) > maxSettingsBytes {
		return s, errors.New("it is larger than 1 MB")
	}
	file := struct {
		plan.Settings
		Graders []json.RawMessage `json:"graders"`
	}{Settings: s}
	file.Weekdays = slices.Clone(s.Weekdays)
	if err := decodeStrictly(text, &file); err != nil {
		return s, err
	}
	if len(file.Graders) > 0 {
		file.Settings.Graders = nil
	}
	for i, raw := range file.Graders {
		g := s.Graders[0]
		g.Name, g.Depot, g.Speeds = fmt.Sprintf("Grader %d", i+1), nil, nil
		if err := decodeStrictly(raw, &g); err != nil {
			return s, fmt.Errorf("grader %d: %w", i+1, err)
		}
		if g.Speeds == nil {
			g.Speeds = s.Graders[0].Speeds
		}
		if g.Depot == nil && i == 0 {
			g.Depot = s.Graders[0].Depot
		}
		file.Settings.Graders = append(file.Settings.Graders, g)
	}
	return file.Settings, nil
}

// decodeStrictly refuses an unknown key, since a misspelt setting would otherwise be ignored.
func decodeStrictly(text []byte, into any) error {
	decoder := json.NewDecoder(bytes.NewReader(text))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(into); err != nil {
		return err
	}
	if _, err := decoder.Token(); !errors.Is(err, io.EOF) {
		return errors.New("there is more text after the closing brace")
	}
	return nil
}
