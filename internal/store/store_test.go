package store

import (
	"cmp"
	"errors"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/worklist"
)

func openIn(t *testing.T, dir string) *Store {
	t.Helper()
	s, err := Open(t.Context(), dir)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { s.Close() })
	return s
}

func write(t *testing.T, s *Store, change func(*Tx) error) {
	t.Helper()
	if err := s.Write(t.Context(), change); err != nil {
		t.Fatal(err)
	}
}

func addProject(t *testing.T, s *Store, files ...File) Project {
	t.Helper()
	p := Project{ID: NewID(), Name: "'); DROP TABLE projects; --", CreatedAt: Now(), UpdatedAt: Now(), Settings: plan.DefaultSettings()}
	p.Files = files
	write(t, s, func(tx *Tx) error { return tx.SaveProject(&p) })
	return p
}

func TestAProjectSurvivesInAFolderWithAnOddName(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "Forêt #1 100% & more")
	s := openIn(t, dir)
	want := addProject(t, s)
	s.Close()
	if _, err := os.Stat(filepath.Join(dir, databaseFile)); err != nil {
		t.Fatal(err)
	}
	got, err := Read(t.Context(), openIn(t, dir), func(tx *Tx) (Project, error) { return tx.Project(want.ID) })
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, %v; want %+v", got, err, want)
	}
}

func TestAFolderHasOneServer(t *testing.T) {
	dir := t.TempDir()
	first := openIn(t, dir)
	scratch, err := first.Scratch()
	if err != nil {
		t.Fatal(err)
	}
	if _, err := Open(t.Context(), dir); !errors.Is(err, ErrInUse) {
		t.Fatalf("got %v", err)
	}
	if _, err := os.Stat(scratch); err != nil {
		t.Errorf("the second disturbed the first: %v", err)
	}
	first.Close()
	openIn(t, dir)
	if _, err := os.Stat(scratch); err == nil {
		t.Error("scratch files outlived a restart")
	}
}

func TestAFullDatabaseChangesNothing(t *testing.T) {
	s := openIn(t, t.TempDir())
	p := addProject(t, s)
	before := worklist.List{1: {Selected: true}}
	write(t, s, func(tx *Tx) error { return tx.SaveMarks(p.ID, before) })
	if _, err := s.writer.Exec(`PRAGMA max_page_count = 64`); err != nil {
		t.Fatal(err)
	}
	err := s.Write(t.Context(), func(tx *Tx) error {
		return cmp.Or(tx.ReplaceMarks(p.ID, nil), tx.SaveForest(p.ID, make(Packed, 1<<20), nil))
	})
	if fault.CodeOf(err) != fault.DiskFull {
		t.Fatalf("got %v", err)
	}
	after, err := Read(t.Context(), s, func(tx *Tx) (worklist.List, error) { return tx.Marks(p.ID) })
	if err != nil || !reflect.DeepEqual(after, before) {
		t.Errorf("the marks are now %v, %v", after, err)
	}
	write(t, s, func(tx *Tx) error { return tx.SaveMarks(p.ID, worklist.List{1: {}}) })
}

func TestSweepRemovesOnlyWhatNothingWants(t *testing.T) {
	s := openIn(t, t.TempDir())
	source := filepath.Join(t.TempDir(), "roads.kml")
	if _, err := WriteFile(source, strings.NewReader("<kml/>")); err != nil {
		t.Fatal(err)
	}
	ids := map[string]string{}
	for _, fate := range []string{"named", "deleted", "held", "dropped"} {
		id, release, err := s.AddUpload([]string{source})
		if err != nil {
			t.Fatal(err)
		}
		if ids[fate] = id; fate != "held" {
			release()
		}
	}
	addProject(t, s, File{ID: ids["named"]})
	deleted := addProject(t, s, File{ID: ids["deleted"]})
	deleted.DeletedAt = Now()
	write(t, s, func(tx *Tx) error { return tx.SaveProject(&deleted) })
	if err := s.Sweep(t.Context()); err != nil {
		t.Fatal(err)
	}
	for fate, id := range ids {
		if _, err := os.Stat(s.UploadPath(id, "roads.kml")); (err != nil) != (fate == "dropped") {
			t.Errorf("the %s file: %v", fate, err)
		}
	}
}
