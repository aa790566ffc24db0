package project

import (
	"cmp"
	"context"
	"os"
	"path/filepath"
	"strings"

	"github.com/graderoute/graderoute/internal/demo"
	"github.com/graderoute/graderoute/internal/store"
)

// EnsureDemo makes the demo forest at a data folder's first start.
func (s *Service) EnsureDemo(ctx context.Context) error {
	made, err := store.Read(ctx, s.store, func(tx *store.Tx) (string, error) { return tx.Fact(store.DemoMade) })
	if err == nil && made == "" {
		_, err = s.CreateDemo(ctx, "")
	}
	return err
}

// CreateDemo makes a project of the made-up forest, through the same importer as any upload.
func (s *Service) CreateDemo(ctx context.Context, name string) (store.Project, error) {
	name, err := cleanName(cmp.Or(strings.TrimSpace(name), demo.Name))
	if err != nil {
		return store.Project{}, err
	}
	p := newProject(name)
	d := s.newDraft(&p)
	defer d.release()
	if err := d.dropDemo(); err != nil {
		return p, store.Explain(err)
	}
	f, _, err := d.settle(ctx, nil)
	if err != nil {
		return p, err
	}
	result, err := s.prepare(f, &d.Sources, p.Revisions.Network+1)
	if err != nil {
		return p, err
	}
	marks, settings := demo.Setup(f)
	p.Demo, p.Sources, p.Settings = true, d.Sources, settings
	err = s.store.Write(ctx, func(tx *store.Tx) error {
		if err := tx.SaveProject(&p); err != nil {
			return err
		}
		if p, err = updateIn(tx, p.ID, func(tx *store.Tx, p *store.Project) error { return adopt(tx, p, result) }); err != nil {
			return err
		}
		if err := tx.SaveMarks(p.ID, marks); err != nil {
			return err
		}
		return tx.SetFact(store.DemoMade, "yes")
	})
	s.networks.Put(result.summary.Digest, newNetwork(f))
	return p, err
}

func (d *draft) dropDemo() error {
	u, err := d.service.NewUpload()
	if err != nil {
		return err
	}
	defer u.Discard()
	sources, err := demo.Write(u.dir)
	if err != nil {
		return err
	}
	if sources.Mapping != nil {
		d.Options.Mapping = sources.Mapping
	}
	written, err := os.ReadDir(u.dir)
	if err != nil {
		return err
	}
	for _, file := range written {
		u.paths = append(u.paths, filepath.Join(u.dir, file.Name()))
	}
	return d.drop(u.paths)
}
