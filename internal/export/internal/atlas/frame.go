package atlas

import (
	"fmt"
	"math"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/clip"

	"github.com/graderoute/graderoute/internal/export/internal/pdf"
	"github.com/graderoute/graderoute/internal/ground"
)

const (
	pointM       = 0.0254 / 72
	closestScale = 2500 // road files are no more exact than this
	framePadding = 26.0 // keeps room for labels around the subject
)

// frame is a map's window on the ground. It is linear in longitude and latitude,
// and true to scale at its middle.
type frame struct {
	box    orb.Bound // on the page
	ground orb.Bound
	scale  float64 // 24000 is 1:24,000
}

// scaleToFit returns the closest scale at which a subject fits a box.
func scaleToFit(subject, box orb.Bound) float64 {
	degree := ground.ScaleAt(subject.Center().Lat())
	return max(width(subject)*degree.X/(width(box)-2*framePadding), height(subject)*degree.Y/(height(box)-2*framePadding)) / pointM
}

func roundScale(least float64) float64 {
	return roundUp(max(least, closestScale),
		1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.8, 2, 2.2, 2.4, 2.5, 2.8, 3, 3.2, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7, 7.5, 8, 9)
}

func newFrame(centre orb.Point, box orb.Bound, scale float64) frame {
	degree, metres := ground.ScaleAt(centre.Lat()), scale*pointM
	return frame{box, boxAround(centre, width(box)*metres/degree.X, height(box)*metres/degree.Y), scale}
}

// fitFrame shows a subject in a box at a round scale. With room to spare,
// it slides off centre to keep within the elevation model.
func (a *atlas) fitFrame(subject, box orb.Bound) frame {
	centre, scale := subject.Center(), roundScale(scaleToFit(subject, box))
	if a.Terrain != nil && a.Terrain.Bound().Contains(centre) {
		covered, shown, inner := a.Terrain.Bound(), newFrame(centre, box, scale).ground, newFrame(centre, box.Pad(-framePadding), scale).ground
		for axis := range centre {
			slide := max(covered.Min[axis]-shown.Min[axis], 0) - max(shown.Max[axis]-covered.Max[axis], 0)
			if slack := max(subject.Min[axis]-inner.Min[axis], 0); covered.Max[axis]-covered.Min[axis] > shown.Max[axis]-shown.Min[axis] {
				centre[axis] += max(-slack, min(slide, slack))
			}
		}
	}
	return newFrame(centre, box, scale)
}

func (f frame) metresPerPoint() float64 { return f.scale * pointM }

func (f frame) point(p orb.Point) orb.Point {
	return orb.Point{
		f.box.Min.X() + (p.Lon()-f.ground.Left())/width(f.ground)*width(f.box),
		f.box.Min.Y() + (f.ground.Top()-p.Lat())/height(f.ground)*height(f.box),
	}
}

func (f frame) bound(b orb.Bound) orb.Bound { return f.point(b.Min).Bound().Extend(f.point(b.Max)) }

func (f frame) line(line orb.LineString) orb.LineString {
	onPage := make(orb.LineString, len(line))
	for i, p := range line {
		onPage[i] = f.point(p)
	}
	return onPage
}

// visible returns the pieces of a line on the ground that show in the frame.
func (f frame) visible(line orb.LineString) []orb.LineString {
	return clip.LineString(f.box.Pad(4), thinned(f.line(line)))
}

// drawNeatline borders the map and marks round longitudes and latitudes along it.
func (f frame) drawNeatline(doc *pdf.Document) {
	left, top, right, bottom := f.box.Min.X(), f.box.Min.Y(), f.box.Max.X(), f.box.Max.Y()
	tick := pdf.Pen{Colour: ink, Width: 0.5}
	for _, seconds := range roundSeconds(f.ground.Left(), f.ground.Right(), width(f.box)) {
		x := f.point(orb.Point{float64(seconds) / 3600, 0}).X()
		doc.Stroke(tick, orb.LineString{{x, top}, {x, top + 4}}, orb.LineString{{x, bottom}, {x, bottom - 4}})
		doc.TextCentred(degreeFont, orb.Point{x, top - 4.5}, degrees(seconds, "E", "W"))
	}
	for _, seconds := range roundSeconds(f.ground.Bottom(), f.ground.Top(), height(f.box)) {
		y := f.point(orb.Point{0, float64(seconds) / 3600}).Y()
		doc.Stroke(tick, orb.LineString{{left, y}, {left + 4, y}}, orb.LineString{{right, y}, {right - 4, y}})
		text := degrees(seconds, "N", "S")
		doc.Runs(degreeFont, pdf.Run{Text: text, At: orb.Point{left - 2.8, y + degreeFont.Width(text)/2}, Angle: -math.Pi / 2})
	}
	doc.Box(pdf.NoFill, inkLine, f.box)
}

// roundSeconds picks round angles, in seconds of arc, along an edge of the given length.
func roundSeconds(from, to, length float64) []int {
	perPoint := (to - from) * 3600 / length
	every := 0
	for _, every = range []int{1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 18000, 36000, 108000} {
		if float64(every) >= 90*perPoint {
			break
		}
	}
	var angles []int
	for s := every * int(math.Ceil((from*3600+20*perPoint)/float64(every))); float64(s) < to*3600-20*perPoint; s += every {
		angles = append(angles, s)
	}
	return angles
}

func degrees(seconds int, positive, negative string) string {
	side := positive
	if seconds < 0 {
		seconds, side = -seconds, negative
	}
	text := fmt.Sprintf("%d°%02d′", seconds/3600, seconds/60%60)
	if seconds%60 != 0 {
		text += fmt.Sprintf("%02d″", seconds%60)
	}
	return text + side
}
