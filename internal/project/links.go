package project

import (
	"context"
	"slices"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/store"
)

// Links returns a project's cab links.
func (s *Service) Links(ctx context.Context, id string) ([]store.Link, error) {
	return store.Read(ctx, s.store, func(tx *store.Tx) ([]store.Link, error) {
		if _, err := tx.Project(id); err != nil {
			return nil, err
		}
		return tx.Links(id)
	})
}

// Link returns one of a project's cab links.
func (s *Service) Link(ctx context.Context, id, linkID string) (store.Link, error) {
	return store.Read(ctx, s.store, func(tx *store.Tx) (store.Link, error) { return tx.Link(id, linkID) })
}

// LinkByToken returns the cab link that has a token.
func (s *Service) LinkByToken(ctx context.Context, token string) (store.Link, error) {
	return store.Read(ctx, s.store, func(tx *store.Tx) (store.Link, error) { return tx.LinkByToken(token) })
}

// LinkDays returns the cab links of some days of a plan, and makes those that are missing.
func (s *Service) LinkDays(ctx context.Context, id, planID string, days []int) ([]store.Link, error) {
	routes, err := s.Routes(ctx, id, planID)
	if err != nil {
		return nil, err
	}
	links := make([]store.Link, len(days))
	_, err = s.update(ctx, id, func(tx *store.Tx, p *store.Project) error {
		if _, err := tx.Plan(id, planID); err != nil {
			return err
		}
		for i, day := range days {
			if _, err := dayOf(routes, day); err != nil {
				return err
			}
			if links[i], err = tx.LinkDay(id, planID, day); err != nil {
				return err
			}
		}
		p.Revisions.Plans++
		return nil
	})
	return links, err
}

// RevokeLink ends a cab link. A later one for the same day has another token.
func (s *Service) RevokeLink(ctx context.Context, id, linkID string) error {
	_, err := s.update(ctx, id, func(tx *store.Tx, p *store.Project) error {
		p.Revisions.Plans++
		return tx.DeleteLink(id, linkID)
	})
	return err
}

func dayOf(p *plan.Plan, number int) (*plan.Day, error) {
	i := slices.IndexFunc(p.Days, func(d plan.Day) bool { return d.Number == number })
	if i < 0 {
		return nil, fault.New(fault.NotFound, "This plan has no day %d.", number)
	}
	return &p.Days[i], nil
}
