package project

import (
	"context"
	"maps"
	"slices"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/store"
	"github.com/graderoute/graderoute/internal/worklist"
)

// Marks is a project's work list.
type Marks struct {
	NetworkVersion int           `json:"network_version"`
	Revision       int           `json:"revision"`
	Marks          worklist.List `json:"marks"`
}

// MarksChanged says what a change did to a work list, and how to take it back.
type MarksChanged struct {
	Revision int          `json:"revision"`
	Applied  []MarkChange `json:"applied"`
	Undo     []MarkChange `json:"undo"`
}

// Marks returns a project's work list.
func (s *Service) Marks(ctx context.Context, id string) (Marks, error) {
	v, err := s.viewMarks(ctx, id)
	if err != nil {
		return Marks{}, err
	}
	marks := Marks{v.Revisions.Network, v.Revisions.Marks, v.list}
	if v.Network == nil {
		marks.Marks = worklist.List{}
	}
	return marks, nil
}

// ChangeMarks makes all of the changes, in order, or none.
func (s *Service) ChangeMarks(ctx context.Context, id string, networkVersion int, changes []MarkChange) (changed MarksChanged, err error) {
	var segments []int
	for _, c := range changes {
		segments = append(segments, c.Segments...)
	}
	seen, err := s.Get(ctx, id)
	if err != nil {
		return changed, err
	}
	if err := checkSegments(&seen, networkVersion, segments); err != nil {
		return changed, err
	}
	n, err := s.networkOf(ctx, &seen)
	if err != nil {
		return changed, err
	}
	_, err = s.update(ctx, id, func(tx *store.Tx, p *store.Project) (err error) {
		changed, err = editMarks(tx, p, networkVersion, segments, func(list worklist.List) (worklist.List, error) {
			for _, c := range changes {
				if err := c.apply(list, n.forest); err != nil {
					return nil, err
				}
			}
			return list, nil
		})
		return err
	})
	return changed, err
}

// editMarks has edit change the marks of some segments, as they are at this moment, and stores them.
// The segments' ids are those of the network with the given version.
func editMarks(tx *store.Tx, p *store.Project, networkVersion int, segments []int, edit func(worklist.List) (worklist.List, error)) (MarksChanged, error) {
	if err := checkSegments(p, networkVersion, segments); err != nil {
		return MarksChanged{}, err
	}
	segments = slices.Compact(slices.Sorted(slices.Values(segments)))
	before, err := tx.MarksOf(p.ID, segments)
	if err != nil {
		return MarksChanged{}, err
	}
	after, err := edit(maps.Clone(before))
	if err != nil {
		return MarksChanged{}, err
	}
	var changed MarksChanged
	if changed.Applied, err = changesBetween(before, after, segments); err != nil {
		return changed, err
	}
	if changed.Undo, err = changesBetween(after, before, segments); err != nil {
		return changed, err
	}
	saved := worklist.List{}
	for _, c := range changed.Applied {
		for _, segment := range c.Segments {
			saved[segment] = after[segment]
		}
	}
	p.Revisions.Marks++
	changed.Revision = p.Revisions.Marks
	return changed, tx.SaveMarks(p.ID, saved)
}

func checkSegments(p *store.Project, networkVersion int, segments []int) error {
	switch {
	case p.Network == nil:
		return errNoRoads
	case networkVersion == 0:
		return fault.New(fault.Invalid, "Give the network_version that the segments' ids belong to. It is %d now.", p.Revisions.Network)
	case networkVersion != p.Revisions.Network:
		return errRoadsChanged
	}
	for _, segment := range segments {
		if segment < 0 || segment >= p.Network.Segments {
			return fault.New(fault.Invalid, "There is no segment %d; the ids run from 0 to %d.", segment, p.Network.Segments-1)
		}
	}
	return nil
}
