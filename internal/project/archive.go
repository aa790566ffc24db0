package project

import (
	"context"
	"encoding/json"
	"io"
	"os"
	"path"

	"github.com/klauspost/compress/zip"

	"github.com/graderoute/graderoute/internal/store"
	"github.com/graderoute/graderoute/internal/worklist"
)

// An exported project is a zip of these members, of plans/ID.json, and of files/ID/NAME.
const (
	manifestMember = "project.json"
	forestMember   = "forest.json"
)

// archiveFormat rises when a release writes what an earlier one would misread. Every release reads all earlier formats.
const archiveFormat = 1

type manifest struct {
	Format  int           `json:"graderoute_format"`
	Project store.Project `json:"project"`
	Marks   worklist.List `json:"marks"`
	Plans   []store.Plan  `json:"plans"` // the newest first
}

func planMember(id string) string       { return path.Join("plans", id+".json") }
func fileMember(id, part string) string { return path.Join("files", id, part) }

// Archive is a project as it was at one moment, ready to be written as one file. It must be closed.
type Archive struct {
	manifest
	store  *store.Store
	packed map[string]store.Packed // by member
	holds  []func()
}

// Export returns all of a project but its cab links, which belong to one server.
func (s *Service) Export(ctx context.Context, id string) (*Archive, error) {
	a := &Archive{manifest: manifest{Format: archiveFormat}, store: s.store, packed: map[string]store.Packed{}}
	_, err := store.Read(ctx, s.store, func(tx *store.Tx) (_ any, err error) {
		if a.Project, err = tx.Project(id); err != nil {
			return nil, err
		}
		for _, f := range a.Project.Files {
			a.holds = append(a.holds, s.store.Hold(f.ID))
		}
		return nil, a.read(tx)
	})
	if err != nil {
		a.Close()
		return nil, err
	}
	return a, nil
}

func (a *Archive) read(tx *store.Tx) (err error) {
	id := a.Project.ID
	if a.Plans, err = tx.Plans(id); err != nil {
		return err
	}
	for _, p := range a.Plans {
		if a.packed[planMember(p.ID)], err = tx.Routes(id, p.ID); err != nil {
			return err
		}
	}
	if a.Project.Network == nil {
		return nil
	}
	if a.Marks, err = tx.Marks(id); err != nil {
		return err
	}
	a.packed[forestMember], err = tx.Forest(id)
	return err
}

// Write writes the file.
func (a *Archive) Write(w io.Writer) error {
	z := zip.NewWriter(w)
	add := func(name string, write func(io.Writer) error) error {
		member, err := z.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: a.Project.UpdatedAt})
		if err != nil {
			return err
		}
		return write(member)
	}
	if err := add(manifestMember, func(w io.Writer) error { return json.NewEncoder(w).Encode(a.manifest) }); err != nil {
		return err
	}
	for name, packed := range a.packed {
		if err := add(name, packed.WriteJSON); err != nil {
			return err
		}
	}
	for _, f := range a.Project.Files {
		for _, part := range f.Parts {
			if err := add(fileMember(f.ID, part), func(w io.Writer) error { return copyFile(w, a.store.UploadPath(f.ID, part)) }); err != nil {
				return err
			}
		}
	}
	return z.Close()
}

// Close lets the project's uploads be removed again.
func (a *Archive) Close() {
	for _, release := range a.holds {
		release()
	}
}

func copyFile(w io.Writer, name string) error {
	file, err := os.Open(name)
	if err != nil {
		return err
	}
	defer file.Close()
	_, err = io.Copy(w, file)
	return err
}
