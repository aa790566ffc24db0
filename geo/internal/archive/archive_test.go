package archive

import (
	"archive/zip"
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/graderoute/graderoute/internal/fault"
)

// unzipped opens a zip in which each member holds its own name, stored, after spoil has changed it.
func unzipped(t *testing.T, spoil func([]byte) []byte, names ...string) *Zip {
	var buf bytes.Buffer
	w := zip.NewWriter(&buf)
	for _, name := range names {
		member, _ := w.CreateHeader(&zip.FileHeader{Name: name})
		_, _ = member.Write([]byte("<" + name + ">"))
	}
	path := filepath.Join(t.TempDir(), "all.zip")
	if w.Close() != nil || os.WriteFile(path, spoil(buf.Bytes()), 0o600) != nil {
		t.Fatal("the zip was not written")
	}
	z, err := diskFile(path, 0).Unzip(0)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = z.Close() })
	return z
}

func TestSidecarsStayInTheirFolder(t *testing.T) {
	z := unzipped(t, bytes.Clone, "a/dem.asc", "__MACOSX/a/._dem.prj", "a/", "b/dem.prj", `a\DEM.PRJ`)
	if prj := z.Files[0].Sidecar(".prj"); len(z.Files) != 3 || prj.Label() != "DEM.PRJ in all.zip" {
		t.Errorf("%d files, and the sidecar is %s", len(z.Files), prj.Name)
	}
}

func TestPathUnpacksToATemporaryFile(t *testing.T) {
	member := unzipped(t, bytes.Clone, "../dem.tif").Files[0]
	if _, _, err := member.Path(5); fault.CodeOf(err) != fault.TooLarge {
		t.Errorf("past the limit: %v", err)
	}
	path, remove, err := member.Path(100)
	if err != nil {
		t.Fatal(err)
	}
	if content, _ := os.ReadFile(path); string(content) != "<../dem.tif>" || strings.Contains(path, "dem.tif") {
		t.Errorf("%s holds %q", path, content)
	}
	remove()
	if _, err := os.Stat(path); err == nil {
		t.Error("the temporary file is still there")
	}
}

func TestAChangedByteIsNoticed(t *testing.T) {
	z := unzipped(t, func(b []byte) []byte { return bytes.Replace(b, []byte("<dem"), []byte("<den"), 1) }, "dem.asc")
	if _, err := z.Files[0].Bytes(100); err == nil || !strings.Contains(err.Error(), "dem.asc in all.zip: the file is cut off or damaged") {
		t.Errorf("got %v", err)
	}
}
