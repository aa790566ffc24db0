package project

import (
	"context"
	"fmt"
	"time"

	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/store"
)

// PlanSummary is a kept plan as it is listed and compared.
type PlanSummary struct {
	ID             string        `json:"id"`
	Name           string        `json:"name"`
	CreatedAt      time.Time     `json:"created_at"`
	NetworkVersion int           `json:"network_version"`
	After          string        `json:"after,omitempty"`
	Figures        store.Figures `json:"figures"`
	Outdated       []string      `json:"outdated"`
	Done           map[int][]int `json:"done"`
}

type planKey struct{ projectID, planID string }

// Plans returns a project's plans, the newest first.
func (s *Service) Plans(ctx context.Context, id string) ([]PlanSummary, error) {
	plans, err := store.Read(ctx, s.store, func(tx *store.Tx) ([]store.Plan, error) { return tx.Plans(id) })
	if err != nil {
		return nil, err
	}
	v, err := s.viewMarks(ctx, id)
	if err != nil {
		return nil, err
	}
	list := make([]PlanSummary, len(plans))
	for i := range plans {
		list[i] = summarize(&plans[i], v)
	}
	return list, nil
}

func summarize(p *store.Plan, v *View) PlanSummary {
	version := p.Basis.NetworkVersion
	if v.Network != nil && v.Network.Digest == p.Basis.NetworkDigest {
		version = v.Revisions.Network // as after an edit that was undone
	}
	return PlanSummary{p.ID, p.Name, p.CreatedAt, version, p.After, p.Figures, outdated(p.Basis, v), p.Done}
}

// RenamePlan gives a plan another name.
func (s *Service) RenamePlan(ctx context.Context, id, planID, name string) (PlanSummary, error) {
	return s.updatePlan(ctx, id, planID, func(_ *store.Tx, _ *store.Project, kept *store.Plan) (err error) {
		kept.Name, err = cleanName(name)
		return err
	})
}

// updatePlan changes a plan and its project in one transaction.
func (s *Service) updatePlan(ctx context.Context, id, planID string, change func(*store.Tx, *store.Project, *store.Plan) error) (PlanSummary, error) {
	var kept store.Plan
	_, err := s.update(ctx, id, func(tx *store.Tx, p *store.Project) (err error) {
		if kept, err = tx.Plan(id, planID); err != nil {
			return err
		}
		if err := change(tx, p, &kept); err != nil {
			return err
		}
		p.Revisions.Plans++
		return tx.SavePlan(id, &kept)
	})
	if err != nil {
		return PlanSummary{}, err
	}
	v, err := s.viewMarks(ctx, id)
	if err != nil {
		return PlanSummary{}, err
	}
	return summarize(&kept, v), nil
}

// DeletePlan removes a plan and its cab links. Work that was marked done stays done.
func (s *Service) DeletePlan(ctx context.Context, id, planID string) error {
	_, err := s.update(ctx, id, func(tx *store.Tx, p *store.Project) error {
		p.Revisions.Plans++
		return tx.DeletePlan(id, planID)
	})
	return err
}

// Routes returns a plan's days and legs. They are shared with other callers, and may not be changed.
func (s *Service) Routes(ctx context.Context, id, planID string) (*plan.Plan, error) {
	if _, err := s.keptPlan(ctx, id, planID); err != nil {
		return nil, err
	}
	return s.routes.Get(planKey{id, planID}, func() (*plan.Plan, error) {
		packed, err := store.Read(context.WithoutCancel(ctx), s.store, func(tx *store.Tx) (store.Packed, error) { return tx.Routes(id, planID) })
		if err != nil {
			return nil, err
		}
		return store.Unpack[plan.Plan](packed)
	})
}

// RoutesJSON returns Routes as gzipped JSON.
func (s *Service) RoutesJSON(ctx context.Context, id, planID string) ([]byte, error) {
	routes, err := s.Routes(ctx, id, planID)
	if err != nil {
		return nil, err
	}
	return s.gzipped("routes "+id+planID, func() any { return routes })
}

// keptPlan returns a plan of a project that is not deleted.
func (s *Service) keptPlan(ctx context.Context, id, planID string) (store.Plan, error) {
	return store.Read(ctx, s.store, func(tx *store.Tx) (store.Plan, error) {
		if _, err := tx.Project(id); err != nil {
			return store.Plan{}, err
		}
		return tx.Plan(id, planID)
	})
}

// LiveJSON returns the best plan of a solve so far, or the plan that it kept, as gzipped JSON.
func (s *Service) LiveJSON(ctx context.Context, id, jobID string) ([]byte, error) {
	status, err := s.Jobs.Wait(ctx, id, jobID, 0)
	switch {
	case err != nil:
		return nil, err
	case status.Plan != "":
		return s.RoutesJSON(ctx, id, status.Plan)
	case status.BestPlan == nil:
		return nil, errNoPlanYet
	}
	return s.gzipped(fmt.Sprint("live ", jobID, status.Improvements), func() any { return status.BestPlan })
}

func countLegs(p *plan.Plan) int {
	legs := 100
	for i := range p.Days {
		legs += len(p.Days[i].Legs)
	}
	return legs
}
