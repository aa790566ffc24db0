package forest

import "github.com/paulmach/orb"

// DefaultSnapM is the usual tolerance within which the end of a road joins another, in metres.
const DefaultSnapM = 5

// Sources is everything that a Forest is made from. The same Sources give the same Forest.
type Sources struct {
	Roads []RoadFile `json:"roads"`
	DEMs  []DEMFile  `json:"dems,omitempty"`
	// SnapM is the tolerance for joining ends and merging overlaps. Zero means DefaultSnapM;
	// a negative value joins only what touches.
	SnapM float64 `json:"snap_m,omitempty"`
	// JoinCrossings makes a junction wherever two roads cross, unless one is a bridge or tunnel.
	JoinCrossings bool    `json:"join_crossings,omitempty"`
	Mapping       Mapping `json:"mapping,omitempty"`
	Edits         []Edit  `json:"edits,omitempty"`
}

// RoadFile is a file of roads, with the user's answers about it.
type RoadFile struct {
	Path     string `json:"path"`
	CRS      string `json:"crs,omitempty"` // overrides the file's own, as in "EPSG:26913"
	Layer    string `json:"layer,omitempty"`
	Encoding string `json:"encoding,omitempty"`
}

// DEMFile is a file of elevations, with the user's answers about it.
type DEMFile struct {
	Path       string `json:"path"`
	CRS        string `json:"crs,omitempty"`
	HeightUnit string `json:"height_unit,omitempty"` // "m", "ft" or "us-ft"; empty asks the file
}

// Edit is a repair that the user made. It is held by position, so it survives a new road file.
type Edit struct {
	Kind   string      `json:"kind"`
	Points []orb.Point `json:"points"`
}

// The kinds of Edit.
const (
	// EditJoin joins the two sides of a gap (two points: a Finding's At and To), or the roads
	// that cross at one point.
	EditJoin = "join"
	// EditLink adds a road along two points or more. Its ends join the roads that they are near.
	EditLink = "link"
	// EditSplit puts a vertex on the road nearest to one point.
	EditSplit = "split"
)
