package roads_test

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"maps"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/graderoute/graderoute/geo/roads"
	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/ground"
)

// files maps names to contents.
type files map[string]string

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func equal(t testing.TB, what string, got, want any) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

// wantFault returns the error's choices.
func wantFault(t testing.TB, err error, code fault.Code, words string) []string {
	t.Helper()
	e, ok := errors.AsType[*fault.Error](err)
	if !ok || e.Code != code || !strings.Contains(e.Message, words) || e.File == "" || !strings.Contains(e.Message, e.File) {
		t.Fatalf("got %#v, want a %s error that names its file and says %q", err, code, words)
	}
	return e.Choices
}

func wantWarning(t testing.TB, layer *roads.Layer, words string) {
	t.Helper()
	if !strings.Contains(strings.Join(layer.Warnings, "\n"), words) {
		t.Errorf("warnings %q lack %q", layer.Warnings, words)
	}
}

func lengthM(layer *roads.Layer) (total float64) {
	for _, road := range layer.Roads {
		for _, line := range road.Lines {
			total += ground.Length(line.Points)
		}
	}
	return total
}

// read writes the files into a new folder and reads the named one.
func (f files) read(t testing.TB, name string, o roads.Options) (*roads.Layer, error) {
	t.Helper()
	dir := t.TempDir()
	for name, content := range f {
		check(t, os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600))
	}
	return roads.Read(filepath.Join(dir, name), o)
}

func read(t testing.TB, name, content string) (*roads.Layer, error) {
	t.Helper()
	return files{name: content}.read(t, name, roads.Options{})
}

func mustRead(t testing.TB, name, content string) *roads.Layer {
	t.Helper()
	layer, err := read(t, name, content)
	check(t, err)
	return layer
}

func (f files) zipped(t testing.TB) string {
	var buf bytes.Buffer
	z := zip.NewWriter(&buf)
	for _, name := range slices.Sorted(maps.Keys(f)) {
		w, err := z.Create(name)
		check(t, err)
		_, err = w.Write([]byte(f[name]))
		check(t, err)
	}
	check(t, z.Close())
	return buf.String()
}

func gzipped(t testing.TB, content string) string {
	var buf bytes.Buffer
	z := gzip.NewWriter(&buf)
	_, err := z.Write([]byte(content))
	check(t, errors.Join(err, z.Close()))
	return buf.String()
}
