package project

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"sync"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/store"
	"github.com/graderoute/graderoute/internal/worklist"
)

var (
	errNoRoads      = fault.New(fault.Invalid, "This project has no roads yet. Add a road file first.")
	errRoadsChanged = fault.New(fault.Conflict, "The roads were changed meanwhile, perhaps in another tab. Look at the map again, then try once more.")
)

// View is a project with its roads and its work list, all as they were at one moment.
// It shares them with other callers, so none may be changed.
type View struct {
	store.Project
	*network
	*work
}

// network is a forest in memory.
type network struct {
	forest *forest.Forest
	index  func() *forest.Index
}

func newNetwork(f *forest.Forest) *network {
	return &network{f, sync.OnceValue(func() *forest.Index { return forest.NewIndex(f) })}
}

// Forest returns the roads.
func (n *network) Forest() *forest.Forest { return n.forest }

// work is a work list in memory.
type work struct {
	list   worklist.List
	digest func() store.WorkDigest
}

type workKey struct {
	projectID string
	revision  int
}

// View returns a project that has roads.
func (s *Service) View(ctx context.Context, id string) (*View, error) {
	for attempt := 1; ; attempt++ {
		v, err := s.viewMarks(ctx, id)
		if err != nil {
			return nil, err
		}
		v.network, err = s.networkOf(ctx, &v.Project)
		if err == nil {
			return v, nil
		}
		if !errors.Is(err, errRoadsChanged) || attempt == 3 {
			return nil, err
		}
	}
}

// viewMarks returns a View without its network, which is slow to load.
func (s *Service) viewMarks(ctx context.Context, id string) (*View, error) {
	return store.Read(ctx, s.store, func(tx *store.Tx) (*View, error) {
		p, err := tx.Project(id)
		if err != nil {
			return nil, err
		}
		w, err := s.works.Get(workKey{id, p.Revisions.Marks}, func() (*work, error) {
			list, err := tx.Marks(id)
			return &work{list, sync.OnceValue(func() store.WorkDigest { return digestWork(list) })}, err
		})
		return &View{Project: p, work: w}, err
	})
}

// networkOf returns p's forest, or errRoadsChanged where an import has replaced it since p was read.
func (s *Service) networkOf(ctx context.Context, p *store.Project) (*network, error) {
	if p.Network == nil {
		return nil, errNoRoads
	}
	return s.networks.Get(p.Network.Digest, func() (*network, error) {
		// Others may be waiting for this load, so it does not end with the request that began it.
		packed, err := s.packedForest(context.WithoutCancel(ctx), p.ID)
		if err != nil {
			return nil, err
		}
		if digest(packed) != p.Network.Digest {
			return nil, errRoadsChanged
		}
		f, err := store.Unpack[forest.Forest](packed)
		return newNetwork(f), err
	})
}

func (s *Service) packedForest(ctx context.Context, id string) (store.Packed, error) {
	return store.Read(ctx, s.store, func(tx *store.Tx) (store.Packed, error) { return tx.Forest(id) })
}

func digest(content []byte) string {
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:12])
}
