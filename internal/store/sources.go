package store

import (
	"time"

	"github.com/graderoute/graderoute/internal/forest"
)

// Sources is what a project's forest is imported from.
type Sources struct {
	Files   []File        `json:"files"`
	Options ImportOptions `json:"options"`
	Edits   []Edit        `json:"edits"`
}

// File is an uploaded file with its sidecars. They lie in an upload folder named by the ID,
// which is never changed once stored, so that copies of a project can share it.
type File struct {
	ID         string      `json:"id"`
	Name       string      `json:"name"`
	Kind       FileKind    `json:"kind"`
	Parts      []string    `json:"parts"` // the names in the folder, Name among them
	Bytes      int64       `json:"bytes"`
	UploadedAt time.Time   `json:"uploaded_at"`
	Options    FileOptions `json:"options"`
	Waiting    *Waiting    `json:"waiting,omitempty"`  // nil once imported
	Replaces   string      `json:"replaces,omitempty"` // the ID of the file that goes when this one is imported
}

// FileKind says what a File holds.
type FileKind string

// The kinds of File.
const (
	Roads     FileKind = "roads"
	Elevation FileKind = "elevation"
	Both      FileKind = "both" // as a zip may
	Part      FileKind = "part" // sidecars whose main file has not come
)

// FileOptions are the user's answers about a file. An empty one leaves the matter to the file.
type FileOptions struct {
	CRS        string `json:"crs,omitempty"`
	Layer      string `json:"layer,omitempty"`
	Encoding   string `json:"encoding,omitempty"`
	HeightUnit string `json:"height_unit,omitempty"`
}

// Waiting says why a file is kept but not imported.
type Waiting struct {
	For     Need     `json:"for"`
	Message string   `json:"message"`
	Choices []string `json:"choices,omitempty"`
}

// Need is what a file waits for.
type Need string

// What a file can wait for.
const (
	NeedCRS   Need = "crs"
	NeedLayer Need = "layer"
	NeedParts Need = "parts"
	NeedRoads Need = "roads"
)

// ImportOptions say how roads are joined and read.
type ImportOptions struct {
	SnapM         float64        `json:"snap_m"` // 0 joins only what touches
	JoinCrossings bool           `json:"join_crossings"`
	Mapping       forest.Mapping `json:"mapping"`
}

// Edit is a repair that the user made, with a name to undo it by.
type Edit struct {
	ID string `json:"id"`
	forest.Edit
}
