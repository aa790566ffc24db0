package plan

import "github.com/paulmach/orb"

// Settings are the rules that a plan follows. Values are metric, whatever Units are shown.
type Settings struct {
	Units   Units    `json:"units"`
	Graders []Grader `json:"graders"` // at least one

	Passes      int            `json:"passes"`                 // where nothing else gives a number
	ClassPasses map[string]int `json:"class_passes,omitempty"` // by road class

	// A segment whose sustained slope is above SteepPercent is graded only the SteepWay; 0 is off.
	SteepPercent float64  `json:"steep_percent,omitempty"`
	SteepWay     SteepWay `json:"steep_way,omitempty"`

	TurnAroundS float64 `json:"turn_around_s"`
	Places      []Place `json:"places,omitempty"`

	Overnight    Overnight `json:"overnight"`
	CrewDriveKMH float64   `json:"crew_drive_kmh,omitempty"` // counts the crew's drive against the day; 0 is off

	EarliestFinish  bool    `json:"earliest_finish,omitempty"` // rather than the least cost
	OvertimeS       float64 `json:"overtime_s,omitempty"`      // the most in a day
	OvertimePremium float64 `json:"overtime_premium"`          // 0.5 is time and a half

	BudgetS    float64 `json:"budget_s,omitempty"` // at most one of the two budgets is set
	BudgetCost float64 `json:"budget_cost,omitempty"`
	Currency   string  `json:"currency"` // a symbol or code, shown beside costs

	StartDate string `json:"start_date,omitempty"` // YYYY-MM-DD; empty leaves the days undated
	Weekdays  []int  `json:"weekdays"`             // the working days; 0 is Sunday
	DayStartS int    `json:"day_start_s"`          // after midnight
}

// Grader is one machine.
type Grader struct {
	Name string `json:"name"`
	// Depot is nil until it is placed. A later grader with none shares the first one's.
	Depot *orb.Point `json:"depot"`
	// Stands is where the grader is now, when that is not its depot.
	Stands     *orb.Point `json:"stands,omitempty"`
	DayS       float64    `json:"day_s"`
	HourlyCost float64    `json:"hourly_cost"`
	TravelKMH  float64    `json:"travel_kmh"`
	Speeds     Speeds     `json:"speeds"`
}

// Speeds gives the grading speed by slope, in rising order of slope.
// It is linear between its points and level beyond them.
type Speeds []Speed

// Speed is one point of Speeds. Slope is along the way driven, so uphill is positive.
type Speed struct {
	SlopePercent float64 `json:"slope_percent"`
	KMH          float64 `json:"kmh"`
}

// Place is a spot that the manager has marked. It moves to the nearest point on a road.
type Place struct {
	Kind PlaceKind `json:"kind"`
	At   orb.Point `json:"at"`
	Name string    `json:"name,omitempty"`
}

// PlaceKind says what a grader may do at a Place.
type PlaceKind string

// The kinds of Place.
const (
	Turnout PlaceKind = "turnout"
	NoTurn  PlaceKind = "no_turn"
	Parking PlaceKind = "parking"
)

// Overnight says where graders spend the night.
type Overnight string

// The choices of Overnight.
const (
	AtDepot   Overnight = "depot"
	InField   Overnight = "field"
	AtParking Overnight = "parking" // only at Parking places and the depot
)

// SteepWay is the direction in which steep segments are graded.
type SteepWay string

// The choices of SteepWay. The empty one is Downhill.
const (
	Downhill SteepWay = "downhill"
	Uphill   SteepWay = "uphill"
)

// DefaultSettings returns the settings of a new project: one grader, its depot not yet placed.
func DefaultSettings() Settings {
	return Settings{
		Units: Metric,
		Graders: []Grader{{
			Name: "Grader 1", DayS: 8 * 3600, HourlyCost: 150, TravelKMH: 20,
			Speeds: Speeds{{-20, 4}, {-8, 6}, {0, 6}, {8, 4}, {20, 2.5}},
		}},
		Passes:          1,
		TurnAroundS:     120,
		Overnight:       AtDepot,
		OvertimePremium: 0.5,
		Currency:        "$",
		Weekdays:        []int{1, 2, 3, 4, 5},
		DayStartS:       7 * 3600,
	}
}
