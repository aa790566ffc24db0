package project

import (
	"archive/zip"
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"io"
	"io/fs"
	"log/slog"
	"maps"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/graderoute/graderoute/internal/export"
	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/store"
	"github.com/graderoute/graderoute/internal/testenv"
	"github.com/graderoute/graderoute/internal/worklist"
)

func FuzzSafeName(f *testing.F) {
	for _, name := range []string{"roads.shp", "../..", `C:\maps\Forêt.SHP`, "nul", "COM1 .txt", "a:b. ", "\xff\x00", "e\u0301"} {
		f.Add(name)
	}
	f.Fuzz(func(t *testing.T, given string) {
		name, err := safeName(given)
		if err != nil {
			return
		}
		if !filepath.IsLocal(name) || name == "." || strings.ContainsAny(name, "/\\:\x00") || windowsDevice.MatchString(name) {
			t.Errorf("%q became %q", given, name)
		}
		if again, err := safeName(name); again != name || err != nil {
			t.Errorf("%q became %q, and then %q", given, name, again)
		}
	})
}

// Whatever a change does to the marks, its undo takes back.
func FuzzMarkChange(f *testing.F) {
	f.Add(`{"segments": [0, 1], "set": {"selected": false, "pass_s": [1, 0], "roughness": 0}, "clear": ["passes"]}`)
	f.Add(`{"segments": [1], "set": {"done": [{"from_m": 1, "to_m": 20}], "done_on": "2030-01-01"}}`)
	roads := &forest.Forest{Segments: []forest.Segment{{LengthM: 100}, {LengthM: 100}}}
	segments := []int{0, 1}
	f.Fuzz(func(t *testing.T, text string) {
		var c MarkChange
		before := worklist.List{0: {Selected: true, Passes: 2, Roughness: new(3.0)}, 1: {}}
		list := maps.Clone(before)
		if json.Unmarshal([]byte(text), &c) != nil || !areIndexes(c.Segments, len(segments)) || c.apply(list, roads) != nil {
			return
		}
		undo, err := changesBetween(list, before, segments)
		for _, u := range undo {
			err = cmp.Or(err, u.apply(list, roads))
		}
		if err != nil || !reflect.DeepEqual(list, before) {
			t.Errorf("got %+v, %v", list, err)
		}
	})
}

// FuzzImport changes the JSON inside an exported project. Whatever is let in must be fit to show.
func FuzzImport(f *testing.F) {
	stored, err := zip.OpenReader(filepath.Join(testenv.Root(f), "testdata", "format-1", "small.graderoute"))
	if err != nil {
		f.Fatal(err)
	}
	defer stored.Close()
	var members []*zip.File
	for _, m := range stored.File {
		if !strings.HasPrefix(m.Name, "files/") {
			text, _ := fs.ReadFile(stored, m.Name)
			f.Add(uint8(len(members)), text)
			members = append(members, m)
		}
	}
	st, err := store.Open(f.Context(), f.TempDir())
	if err != nil {
		f.Fatal(err)
	}
	defer st.Close()
	s, err := Open(f.Context(), st, 1, slog.New(slog.DiscardHandler))
	if err != nil {
		f.Fatal(err)
	}
	defer s.Close()
	f.Fuzz(func(t *testing.T, which uint8, text []byte) {
		var file bytes.Buffer
		z := zip.NewWriter(&file)
		for _, m := range stored.File {
			if m == members[int(which)%len(members)] {
				w, _ := z.Create(m.Name)
				_, _ = w.Write(text)
			} else if err := z.Copy(m); err != nil {
				t.Fatal(err)
			}
		}
		path := filepath.Join(t.TempDir(), "fuzzed.graderoute")
		if err := cmp.Or(z.Close(), os.WriteFile(path, file.Bytes(), 0o600)); err != nil {
			t.Fatal(err)
		}
		p, err := s.Import(t.Context(), path)
		if err == nil {
			err = cmp.Or(showAll(t.Context(), s, p.ID), s.Delete(t.Context(), p.ID), s.Erase(t.Context(), p.ID))
		}
		if err != nil && fault.CodeOf(err) == fault.Internal {
			t.Fatal(err)
		}
	})
}

func showAll(ctx context.Context, s *Service, id string) error {
	plans, err := s.Plans(ctx, id)
	for _, part := range []func(context.Context, string) ([]byte, error){s.Drawing, s.Times, s.Reach, s.Findings} {
		_, failure := part(ctx, id)
		err = cmp.Or(err, failure)
	}
	for _, kept := range plans {
		err = cmp.Or(err, s.UsePlan(ctx, id, kept.ID, false, func(e Exportable) error { return export.GPXZip(io.Discard, e.Job) }))
	}
	return err
}
