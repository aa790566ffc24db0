package project

import (
	"cmp"
	"context"
	"fmt"
	"runtime"
	"slices"
	"time"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/jobs"
	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/store"
)

// followFor is how long after its last finished leg an unfinished plan still says where the graders stand.
const followFor = 30 * 24 * time.Hour

var errNoPlanYet = fault.New(fault.NotFound, "This job has no plan to show.")

// PlanRequest asks for a solve. Each field may be left zero.
type PlanRequest struct {
	Name    string  `json:"name"`
	SearchS float64 `json:"search_s"`
	Seed    uint64  `json:"seed"`
	// After names the plan whose finished legs say where the graders stand. Nil means the plan
	// last worked on, if that is unfinished; "" means none.
	After *string `json:"after"`
}

// StartPlan queues a solve of the project as it is when its turn comes.
func (s *Service) StartPlan(ctx context.Context, id string, r PlanRequest) (jobs.Status, error) {
	v, err := s.viewMarks(ctx, id)
	if err != nil {
		return jobs.Status{}, err
	}
	r.SearchS = cmp.Or(r.SearchS, v.Preferences.SearchS)
	if r.Name != "" {
		if r.Name, err = cleanName(r.Name); err != nil {
			return jobs.Status{}, err
		}
	}
	if err := cmp.Or(checkSearchTime(r.SearchS), checkPlannable(v)); err != nil {
		return jobs.Status{}, err
	}
	return s.Jobs.Submit(ctx, id, jobs.Solve, "Planning", func(ctx context.Context, j *jobs.Job) error { return s.solve(ctx, j, id, r) }, nil)
}

// checkPlannable refuses at once what would otherwise wait in the queue only to fail.
func checkPlannable(v *View) error {
	selected := 0
	for _, mark := range v.list {
		if mark.Selected {
			selected++
		}
	}
	switch {
	case v.Network == nil:
		return errNoRoads
	case v.Settings.Graders[0].Depot == nil:
		return fault.New(fault.Invalid, "The depot is not placed. Put it on the map, then plan.")
	case selected == 0:
		return fault.New(fault.Invalid, "No roads are selected. Choose some to grade, then plan.")
	case selected > plan.MaxWork:
		return fault.New(fault.TooLarge, "%d segments are selected, and one plan can grade at most %d. Plan a part at a time.", selected, plan.MaxWork)
	}
	return nil
}

func (s *Service) solve(ctx context.Context, j *jobs.Job, id string, r PlanRequest) error {
	v, err := s.View(ctx, id)
	if err != nil {
		return err
	}
	kept := &store.Plan{ID: store.NewID(), Name: r.Name, Done: map[int][]int{}, Basis: store.Basis{
		NetworkVersion: v.Revisions.Network, NetworkDigest: v.Network.Digest, Work: v.digest(), Settings: v.Settings,
	}}
	request := plan.Request{
		Forest: v.forest, Work: v.list, Settings: v.Settings,
		Time: time.Duration(r.SearchS * float64(time.Second)), Seed: cmp.Or(r.Seed, 1),
		Threads: max(runtime.NumCPU()-1, 2), // a core is left for the map, where one can be spared
		Improved: func(better *plan.Plan) {
			better = withLists(better)
			figures := figuresOf(better)
			j.Report(func(status *jobs.Status) {
				status.Stage, status.Best, status.BestPlan = "Improving the routes", &figures, better
				status.Improvements++
			})
		},
	}
	if kept.After, err = s.follow(ctx, v, r.After, &request); err != nil {
		return err
	}
	j.Progress("Finding the first routes", 0)
	stopClock := showElapsed(j, request.Time)
	defer stopClock()
	routes, err := plan.Make(ctx, request)
	if err != nil {
		return err
	}
	return s.keep(ctx, j, id, kept, withLists(routes))
}

// follow has a request start from the last plan, and from where finished work has left the graders.
// It returns the id of the plan that the work was of.
func (s *Service) follow(ctx context.Context, v *View, after *string, request *plan.Request) (string, error) {
	plans, err := store.Read(ctx, s.store, func(tx *store.Tx) ([]store.Plan, error) { return tx.Plans(v.ID) })
	if err != nil {
		return "", err
	}
	if len(plans) > 0 && plans[0].Basis.NetworkDigest == v.Network.Digest {
		request.Earlier, _ = s.Routes(ctx, v.ID, plans[0].ID) // it may just have been deleted, and is only a help
	}
	var worked store.Plan
	switch {
	case after == nil:
		plans = slices.DeleteFunc(plans, func(p store.Plan) bool { return len(p.Done) == 0 || time.Since(p.WorkedAt) > followFor })
		if len(plans) == 0 {
			return "", nil
		}
		worked = slices.MaxFunc(plans, func(a, b store.Plan) int { return a.WorkedAt.Compare(b.WorkedAt) })
	case *after == "":
		return "", nil
	default:
		if worked, err = s.keptPlan(ctx, v.ID, *after); err != nil {
			return "", err
		}
	}
	routes, err := s.Routes(ctx, v.ID, worked.ID)
	if err != nil {
		return "", err
	}
	if after == nil && !slices.ContainsFunc(routes.Days, func(d plan.Day) bool { return len(worked.Done[d.Number]) < len(d.Legs) }) {
		return "", nil
	}
	request.Settings = request.Settings.After(routes, worked.Done)
	return worked.ID, nil
}

// showElapsed reports the share of the search time that has gone, until stop is called.
func showElapsed(j *jobs.Job, allowed time.Duration) (stop func()) {
	began, stopped := time.Now(), make(chan struct{})
	go func() {
		for {
			select {
			case <-stopped:
				return
			case <-time.After(100 * time.Millisecond):
				j.Report(func(s *jobs.Status) {
					s.Fraction = max(s.Fraction, min(float64(time.Since(began))/float64(allowed), 0.99))
				})
			}
		}
	}()
	return func() { close(stopped) }
}

func (s *Service) keep(ctx context.Context, j *jobs.Job, id string, kept *store.Plan, routes *plan.Plan) error {
	packed, err := store.Pack(routes)
	if err != nil {
		return err
	}
	kept.CreatedAt, kept.Figures = store.Now(), figuresOf(routes)
	err = j.Commit(ctx, func(tx *store.Tx) error {
		_, err := updateIn(tx, id, func(tx *store.Tx, p *store.Project) error {
			others, err := tx.Plans(id)
			if err != nil {
				return err
			}
			kept.Name = cmp.Or(kept.Name, nextPlanName(others))
			p.Revisions.Plans++
			return tx.AddPlan(id, kept, packed)
		})
		return err
	})
	if err == nil {
		s.routes.Put(planKey{id, kept.ID}, routes)
		j.Report(func(status *jobs.Status) { status.Plan, status.Best = kept.ID, &kept.Figures })
	}
	return err
}

func nextPlanName(others []store.Plan) string {
	last := len(others)
	for _, other := range others {
		var number int
		if _, err := fmt.Sscanf(other.Name, "Plan %4d", &number); err == nil && other.Name == fmt.Sprint("Plan ", number) {
			last = max(last, number)
		}
	}
	return fmt.Sprint("Plan ", last+1)
}
