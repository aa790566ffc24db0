package project

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"path/filepath"
	"slices"
	"time"

	"github.com/klauspost/compress/zip"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/store"
)

// Limits on an exported project, as unpacked. A zip's members cannot exceed the sizes that it states.
const (
	MaxArchiveBytes = 32 << 30
	maxJSONBytes    = 1 << 30
	maxJSONRatio    = 200 // real members pack by less than 30 to 1
	smallJSONBytes  = 1 << 20
)

// unpacking is an exported project on its way in.
type unpacking struct {
	manifest
	*draft
	members map[string]*zip.File
	roads   *imported
	routes  map[string]store.Packed // by plan
}

// Import makes a new project from the file that Archive.Write wrote, here or on another machine.
func (s *Service) Import(ctx context.Context, path string) (store.Project, error) {
	u := &unpacking{draft: s.newDraft(&store.Project{}), members: map[string]*zip.File{}, routes: map[string]store.Packed{}}
	defer s.sweep(ctx)
	defer u.release()
	if err := u.unpack(path); err != nil {
		return store.Project{}, refuseArchive(filepath.Base(path), err)
	}
	p := &u.Project
	p.ID, p.UpdatedAt, p.DeletedAt = store.NewID(), store.Now(), time.Time{}
	return *p, s.store.Write(ctx, u.save)
}

var errNotArchive = fault.New(fault.Invalid, "this is not a project exported by graderoute. Road and elevation files go into a project, not here.")

func refuseArchive(name string, err error) error {
	problem, known := errors.AsType[*fault.Error](store.Explain(err))
	switch {
	case !known:
		return aboutFile(name, fault.Invalid, "the file is cut off or damaged, or is not an exported project (%v). Export or copy it again.", err)
	case problem.Code == fault.DiskFull:
		return problem
	}
	return aboutFile(name, problem.Code, "%s", problem.Message)
}

func (u *unpacking) unpack(path string) error {
	z, err := zip.OpenReader(path)
	if err != nil {
		return err
	}
	defer z.Close()
	var total uint64
	for _, member := range z.File {
		u.members[member.Name] = member
		if total += min(member.UncompressedSize64, MaxArchiveBytes+1); total > MaxArchiveBytes {
			return fault.New(fault.TooLarge, "it unpacks to more than %d GB, the most that a project may hold.", MaxArchiveBytes>>30)
		}
	}
	if err := u.readManifest(); err != nil {
		return err
	}
	if err := u.unpackFiles(); err != nil {
		return err
	}
	if err := u.readForest(); err != nil {
		return err
	}
	return u.readPlans()
}

func (u *unpacking) readManifest() error {
	if u.members[manifestMember] == nil {
		return errNotArchive
	}
	var head struct {
		Format int `json:"graderoute_format"`
	}
	switch err := u.decode(manifestMember, &head); {
	case err != nil:
		return err
	case head.Format < 1:
		return errNotArchive
	case head.Format > archiveFormat:
		return fault.New(fault.Invalid, "a newer graderoute exported it (format %d; this one reads up to %d). Upgrade this one.", head.Format, archiveFormat)
	}
	u.Project = newProject("") // what an earlier format lacks keeps its default
	if err := u.decode(manifestMember, &u.manifest); err != nil {
		return err
	}
	return checkManifest(&u.manifest)
}

// unpackFiles stores the uploads under new ids, since the project may have come from this very server.
func (u *unpacking) unpackFiles() error {
	files, renamed := u.Project.Files, map[string]string{}
	for i := range files {
		old := files[i]
		if err := u.unpackFile(&files[i]); err != nil {
			return err
		}
		files[i].UploadedAt, renamed[old.ID] = old.UploadedAt, files[i].ID
	}
	for i := range files {
		files[i].Replaces = renamed[files[i].Replaces]
	}
	return nil
}

func (u *unpacking) unpackFile(f *store.File) error {
	parts, err := u.service.NewUpload()
	if err != nil {
		return err
	}
	defer parts.Discard()
	for _, part := range f.Parts {
		if err := u.read(fileMember(f.ID, part), func(r io.Reader) error { return parts.Add(part, r) }); err != nil {
			return err
		}
	}
	return u.place(f, parts.paths)
}

func (u *unpacking) readForest() (err error) {
	p := &u.Project
	if p.Network == nil {
		u.Marks = nil
		return nil
	}
	var f forest.Forest
	if err := u.decode(forestMember, &f); err != nil {
		return err
	}
	if err := errors.Join(checkForest(&f), checkList(u.Marks, &f)); err != nil {
		return err
	}
	if u.roads, err = u.service.prepare(&f, &p.Sources, p.Revisions.Network); err != nil {
		return err
	}
	for i := range u.Plans {
		// Another release may pack the same forest into other bytes.
		if basis := &u.Plans[i].Basis; basis.NetworkDigest == p.Network.Digest {
			basis.NetworkDigest = u.roads.summary.Digest
		}
		if err := checkList(u.Plans[i].Before, &f); err != nil {
			return err
		}
	}
	p.Network = u.roads.summary
	return nil
}

func (u *unpacking) readPlans() (err error) {
	for i, kept := range u.Plans {
		if u.roads == nil {
			u.Plans[i].Before = nil
		}
		var routes plan.Plan
		if err := u.decode(planMember(kept.ID), &routes); err != nil {
			return err
		}
		if err := checkRoutes(&routes); err != nil {
			return err
		}
		if u.routes[kept.ID], err = store.Pack(withLists(&routes)); err != nil {
			return err
		}
	}
	return nil
}

func (u *unpacking) save(tx *store.Tx) error {
	id := u.Project.ID
	if err := tx.SaveProject(&u.Project); err != nil {
		return err
	}
	for _, kept := range slices.Backward(u.Plans) {
		if err := tx.AddPlan(id, &kept, u.routes[kept.ID]); err != nil {
			return err
		}
	}
	if u.roads == nil {
		return nil
	}
	if err := tx.SaveForest(id, u.roads.packed, u.roads.drawing); err != nil {
		return err
	}
	return tx.SaveMarks(id, u.Marks)
}

func (u *unpacking) decode(name string, into any) error {
	if m := u.members[name]; m != nil {
		if size := m.UncompressedSize64; size > maxJSONBytes || size > smallJSONBytes && size/maxJSONRatio > m.CompressedSize64 {
			return fault.New(fault.TooLarge, "its %s unpacks to far more than a project's can.", name)
		}
	}
	return u.read(name, func(r io.Reader) error {
		text, err := io.ReadAll(r) // to its end, where the checksum is tested
		if err != nil {
			return err
		}
		return json.Unmarshal(text, into)
	})
}

func (u *unpacking) read(name string, use func(io.Reader) error) error {
	member := u.members[name]
	if member == nil {
		return errors.New(name + " is missing")
	}
	r, err := member.Open()
	if err != nil {
		return err
	}
	defer r.Close()
	return use(r)
}
