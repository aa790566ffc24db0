package project

import (
	"context"
	"net/url"
	"slices"
	"strings"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/mapview"
	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/store"
)

// MaxSearchS is the longest that a solve may search.
const MaxSearchS = 3600

func defaultPreferences() store.Preferences {
	return store.Preferences{BaseLayer: "hillshade", Contours: true, SearchS: 10, GPX: "standard", Paper: "auto"}
}

// SettingsChange replaces a project's settings, its preferences, or both.
type SettingsChange struct {
	Revision    int                `json:"revision"` // of the settings that the change was made to
	Settings    *plan.Settings     `json:"settings"`
	Preferences *store.Preferences `json:"preferences"`
}

// SaveSettings makes a change, unless someone else has made one since its Revision.
func (s *Service) SaveSettings(ctx context.Context, id string, c SettingsChange) (store.Project, error) {
	return s.update(ctx, id, func(_ *store.Tx, p *store.Project) error {
		if c.Revision != p.Revisions.Settings {
			return fault.New(fault.Conflict, "The settings were changed meanwhile, perhaps in another tab, so this change was not saved. Make it again.")
		}
		setIfGiven(&p.Settings, c.Settings)
		setIfGiven(&p.Preferences, c.Preferences)
		p.Settings.Weekdays = mapview.List(p.Settings.Weekdays)
		p.Revisions.Settings++
		if err := p.Settings.Validate(); err != nil {
			return err
		}
		return checkPreferences(p.Preferences)
	})
}

// PlaceDepot puts a grader's depot on the road nearest to a position.
func (s *Service) PlaceDepot(ctx context.Context, id string, grader int, at orb.Point) (store.Project, error) {
	v, err := s.View(ctx, id)
	if err != nil {
		return store.Project{}, err
	}
	depot, err := plan.SnapDepot(v.index(), at)
	if err != nil {
		return store.Project{}, err
	}
	return s.update(ctx, id, func(_ *store.Tx, p *store.Project) error {
		if grader < 0 || grader >= len(p.Settings.Graders) {
			return fault.New(fault.Invalid, "There is no grader %d; they are counted from 0.", grader)
		}
		p.Settings.Graders[grader].Depot = &depot
		p.Revisions.Settings++
		return nil
	})
}

func checkPreferences(p store.Preferences) error {
	for _, choice := range []struct {
		what, given string
		known       []string
	}{
		{"base layer", p.BaseLayer, []string{"hillshade", "osm", "usgs", "custom", "none"}},
		{"kind of GPX", p.GPX, []string{"standard", "plain", "garmin-500"}},
		{"paper", p.Paper, []string{"auto", "letter", "a4", "tabloid"}},
	} {
		if !slices.Contains(choice.known, choice.given) {
			return fault.New(fault.Invalid, "The %s must be one of: %s.", choice.what, strings.Join(choice.known, ", "))
		}
	}
	if p.TileURL != "" && !isTileURL(p.TileURL) {
		return fault.New(fault.Invalid, "A tile address must start with https:// and hold {z}, {x} and {y}.")
	}
	if len(p.TileURL)+len(p.TileAttribution) > 4000 {
		return fault.New(fault.Invalid, "The tile address and its attribution are too long.")
	}
	return checkSearchTime(p.SearchS)
}

// isTileURL reports whether a browser could fetch tiles by a template. The server itself never does.
func isTileURL(template string) bool {
	u, err := url.Parse(strings.NewReplacer("{", "", "}", "").Replace(template))
	return err == nil && u.Scheme == "https" && u.Host != "" &&
		strings.Contains(template, "{z}") && strings.Contains(template, "{x}") && strings.Contains(template, "y}") // {y} or {-y}
}

func checkSearchTime(seconds float64) error {
	if seconds <= 0 || seconds > MaxSearchS {
		return fault.New(fault.Invalid, "The search time must be above 0 and at most %d seconds.", MaxSearchS)
	}
	return nil
}
