// Package forest imports road and elevation files into one network with heights and attributes.
package forest

import (
	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/geo/dem"
)

// Forest is an imported road network. It is never changed once made, and is stored as JSON.
// Positions are WGS84 longitude and latitude. A segment's id is its index in Segments.
type Forest struct {
	Files      []File      `json:"files"` // the road files, as read
	Vertices   []orb.Point `json:"vertices"`
	Segments   []Segment   `json:"segments"`
	Components int         `json:"components"` // connected pieces, whatever the one-ways
	Roads      []Road      `json:"roads"`
	Fields     []Field     `json:"fields"`   // every attribute of the roads
	Mapping    Mapping     `json:"mapping"`  // the fields in use, guessed or chosen
	Findings   []Finding   `json:"findings"` // each repair and doubt, for the map
	Warnings   []string    `json:"warnings"` // whole sentences, such as that the roads are taken as level
}

// File describes a road file as it was read, before any repair.
type File struct {
	Name       string    `json:"name"` // base name
	Layer      string    `json:"layer,omitempty"`
	CRS        string    `json:"crs"`
	Features   int       `json:"features"`             // those that hold a line
	Undrivable int       `json:"undrivable,omitempty"` // paths and the like among them, which are left out
	Empty      int       `json:"empty,omitempty"`      // those that hold none
	LengthM    float64   `json:"length_m"`
	First      orb.Point `json:"first"` // the first point of the first line
	// FirstAttributes are those of the first road, as text, numbers and booleans.
	FirstAttributes map[string]any `json:"first_attributes"`
}

// Road is a feature of a road file.
type Road struct {
	File       string            `json:"file"` // base name; empty for a link that the user drew
	Attributes map[string]string `json:"attributes"`
}

// Segment is the stretch of a road between two vertices.
type Segment struct {
	From    int            `json:"from"`
	To      int            `json:"to"`
	Road    int            `json:"road"`
	Also    []int          `json:"also,omitempty"` // other roads along this stretch, merged into it
	Line    orb.LineString `json:"line"`           // starts exactly at From and ends exactly at To
	LengthM float64        `json:"length_m"`
	Profile dem.Profile    `json:"profile"`

	// The rest is read from the road's attributes through the Mapping.
	Name      string    `json:"name,omitempty"`
	Number    string    `json:"number,omitempty"` // the road's number, as in "507.1"
	Class     string    `json:"class,omitempty"`
	Surface   string    `json:"surface,omitempty"`
	Paved     bool      `json:"paved,omitempty"`
	Bridge    bool      `json:"bridge,omitempty"` // a bridge or a tunnel: it does not follow the ground
	OneWay    Direction `json:"one_way,omitempty"`
	Passes    int       `json:"passes,omitempty"` // 0 where the file does not say
	Roughness *float64  `json:"roughness,omitempty"`
}

// Direction restricts the use of a segment to one way. The empty Direction says nothing.
type Direction string

// The directions of a segment.
const (
	Forward  Direction = "forward"  // from From to To only
	Backward Direction = "backward" // from To to From only
	Both     Direction = "both"     // lifts a restriction that the file or a setting makes
)

// Field is an attribute of the roads.
type Field struct {
	Name    string   `json:"name"`
	Samples []string `json:"samples"` // its most common values
}

// Role is what an attribute means to a plan.
type Role string

// The roles that an attribute can have.
const (
	RoleName      Role = "name"
	RoleNumber    Role = "number"
	RoleClass     Role = "class"
	RoleSurface   Role = "surface"
	RoleOneWay    Role = "one_way"
	RolePasses    Role = "passes"
	RoleRoughness Role = "roughness"
	RoleBridge    Role = "bridge" // marks bridges and tunnels
)

// Roles lists every Role, in the order to show them.
var Roles = []Role{RoleName, RoleNumber, RoleClass, RoleSurface, RoleOneWay, RolePasses, RoleRoughness, RoleBridge}

// Mapping names the fields that fill each role; a road uses the first of them that it has.
// Where the user gives one, an absent role is guessed and an empty list means none.
type Mapping map[Role][]string
