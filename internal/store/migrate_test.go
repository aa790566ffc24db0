package store

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"
)

// A new migration adds a line here. No line is ever changed.
var releasedSums = map[string]string{
	"0001_start.sql": "d2e46026abbce4ea",
}

func TestMigrationsAreAppendOnly(t *testing.T) {
	if released().latest() != len(releasedSums) {
		t.Errorf("%d migrations, and %d sums", released().latest(), len(releasedSums))
	}
	for name, want := range releasedSums {
		text, err := fs.ReadFile(released(), name)
		sum := sha256.Sum256(bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n")))
		if got := hex.EncodeToString(sum[:8]); got != want || err != nil {
			t.Errorf("%s has changed (%s, %v). Add a migration instead", name, got, err)
		}
	}
}

// later returns the migrations of a later release, which adds one.
func later(t *testing.T, statement string) migrations {
	t.Helper()
	files := fstest.MapFS{fmt.Sprintf("%04d_later.sql", len(releasedSums)+1): {Data: []byte("-- +goose Up\n" + statement)}}
	for name := range releasedSums {
		text, err := fs.ReadFile(released(), name)
		if err != nil {
			t.Fatal(err)
		}
		files[name] = &fstest.MapFile{Data: text}
	}
	return migrations{files}
}

func folderWithProject(t *testing.T) (string, Project) {
	t.Helper()
	dir := t.TempDir()
	s := openIn(t, dir)
	defer s.Close()
	return dir, addProject(t, s)
}

func expectProject(t *testing.T, dir string, want Project) {
	t.Helper()
	got, err := Read(t.Context(), openIn(t, dir), (*Tx).Projects)
	if err != nil || len(got) != 1 || got[0].Name != want.Name {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestAnUpgradeIsBackedUpAndTheOldReleaseThenRefuses(t *testing.T) {
	dir, p := folderWithProject(t)
	upgraded, err := open(t.Context(), dir, later(t, "UPDATE projects SET name = 'upgraded';"))
	if err != nil {
		t.Fatal(err)
	}
	upgraded.Close()

	database := filepath.Join(dir, databaseFile)
	before, _ := os.ReadFile(database)
	if _, err := Open(t.Context(), dir); err == nil || !strings.Contains(err.Error(), "newer graderoute") {
		t.Errorf("got %v", err)
	}
	if after, _ := os.ReadFile(database); len(before) == 0 || !bytes.Equal(before, after) {
		t.Error("the newer database was changed")
	}

	backups, _ := filepath.Glob(filepath.Join(dir, backupsFolder, "*"))
	if len(backups) != 1 {
		t.Fatalf("the backups are %v", backups)
	}
	if err := os.Rename(backups[0], database); err != nil {
		t.Fatal(err)
	}
	expectProject(t, dir, p)
}

func TestAFailedUpgradeChangesNothing(t *testing.T) {
	dir, p := folderWithProject(t)
	if _, err := open(t.Context(), dir, later(t, "DELETE FROM projects;\nDROP TABLE absent;")); err == nil {
		t.Fatal("it did not fail")
	}
	expectProject(t, dir, p)
}

func TestADamagedDatabaseIsRefusedUntouched(t *testing.T) {
	dir, rubbish := t.TempDir(), strings.Repeat("not a database ", 100)
	database := filepath.Join(dir, databaseFile)
	if _, err := WriteFile(database, strings.NewReader(rubbish)); err != nil {
		t.Fatal(err)
	}
	if _, err := Open(t.Context(), dir); err == nil || !strings.Contains(err.Error(), "restore it from a backup") {
		t.Errorf("got %v", err)
	}
	if after, _ := os.ReadFile(database); string(after) != rubbish {
		t.Error("it was overwritten")
	}
}
