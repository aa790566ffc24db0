package export

import (
	"archive/zip"
	"encoding/xml"
	"fmt"
	"io"
	"time"

	"github.com/graderoute/graderoute/internal/export/itinerary"
	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/plan"
)

// GPXProfile suits a GPX file to a kind of device.
type GPXProfile string

// The GPX profiles. The empty one is Standard.
const (
	Standard  GPXProfile = "standard"   // with colours for Garmin and OsmAnd
	Plain     GPXProfile = "plain"      // no extensions
	Garmin500 GPXProfile = "garmin-500" // at most 500 points a track
)

// Validate refuses an unknown profile.
func (p GPXProfile) Validate() error {
	switch p {
	case "", Standard, Plain, Garmin500:
		return nil
	}
	return fault.New(fault.Invalid, "There is no GPX profile %q. Choose standard, plain or garmin-500.", string(p))
}

// GPX writes one day, whatever job.Days holds.
func GPX(w io.Writer, job Job, day int) error {
	if err := job.GPXProfile.Validate(); err != nil {
		return err
	}
	job.Days = []int{day}
	days, err := job.days()
	if err != nil {
		return err
	}
	if _, err := io.WriteString(w, xml.Header); err != nil {
		return err
	}
	encoder := xml.NewEncoder(w)
	encoder.Indent("", " ")
	if err := encoder.Encode(dayGPX(job, days[0])); err != nil {
		return err
	}
	_, err = io.WriteString(w, "\n")
	return err
}

// GPXZip writes a zip with a GPX file for each day.
func GPXZip(w io.Writer, job Job) error {
	if err := job.GPXProfile.Validate(); err != nil {
		return err
	}
	days, err := job.days()
	if err != nil {
		return err
	}
	archive := zip.NewWriter(w)
	for _, day := range days {
		file, err := archive.CreateHeader(&zip.FileHeader{Name: GPXName(day.Number), Method: zip.Deflate, Modified: time.Now()})
		if err != nil {
			return err
		}
		if err := GPX(file, job, day.Number); err != nil {
			return err
		}
	}
	return archive.Close()
}

func dayGPX(job Job, day *plan.Day) *gpxFile {
	// The day comes first in every name, since some units show only 13 characters.
	name := fmt.Sprintf("Day %02d", day.Number)
	summary := itinerary.Summary(job.Plan, day)
	file := &gpxFile{
		Version: "1.1", Creator: "graderoute",
		Name: name + " " + job.title(), Description: summary,
	}
	for _, mark := range itinerary.Marks(day) {
		file.Waypoints = append(file.Waypoints, gpxWaypoint{
			gpxPoint: newGPXPoint(mark.At), Name: mark.Name, Comment: mark.Text, Description: mark.Text, Symbol: styleOf(mark).symbol,
		})
	}
	if job.GPXProfile == Garmin500 {
		parts := garminParts(day)
		for i, part := range parts {
			track := gpxTrack{Name: name, Description: summary, Points: part}
			if len(parts) > 1 {
				track.Name = fmt.Sprintf("%s %d/%d", name, i+1, len(parts))
			}
			file.Tracks = append(file.Tracks, track)
		}
		return file
	}
	points, _ := trackPoints(day, 0)
	file.Tracks = []gpxTrack{{Name: file.Name, Description: summary, Points: points}}
	if job.GPXProfile != Plain {
		file.colour(day)
	}
	return file
}
