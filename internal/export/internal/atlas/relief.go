package atlas

import (
	"math"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/geo/dem"
	"github.com/graderoute/graderoute/internal/export/internal/pdf"
	"github.com/graderoute/graderoute/internal/export/itinerary"
	"github.com/graderoute/graderoute/internal/ground"
	"github.com/graderoute/graderoute/internal/plan"
)

const (
	contourCell    = 2.5 // on the page, between the heights that contours are traced from
	contourSpacing = 7.0 // on the page, on a map's typical slope
	indexEvery     = 5
)

// relief is the terrain under a map.
type relief struct {
	shade    []byte // a JPEG
	interval float64
	unit     string
	contours []orb.LineString
	indexes  []indexContour
}

type indexContour struct {
	line   orb.LineString
	height float64 // in the map's unit
}

func heightUnit(units plan.Units) (name string, metres float64) {
	if units == plan.US {
		return "ft", plan.FootM
	}
	return "m", 1
}

func newRelief(terrain *dem.Model, f frame, units plan.Units) relief {
	if terrain == nil || !terrain.Bound().Intersects(f.ground) {
		return relief{}
	}
	var r relief
	// More pixels than the model has cells would only cost time.
	cellM := math.Inf(1)
	for _, info := range terrain.Info() {
		cellM = min(cellM, info.CellM)
	}
	perPoint := max(0.45, min(2*f.metresPerPoint()/cellM, 1.25))
	r.shade = itinerary.Relief(terrain, f.ground, int(width(f.box)*perPoint), int(height(f.box)*perPoint), itinerary.EvenLatitudes)
	slope := typicalSlope(terrain, f)
	if slope == 0 {
		return r
	}
	// A coarse model cannot bear fine contours, however close the view.
	unit, unitM := heightUnit(units)
	r.unit, r.interval = unit, roundUp(max(slope*contourSpacing*f.metresPerPoint(), cellM/20, 1)/unitM, 1, 2, 5)
	cells := int(max(width(f.box), height(f.box)) / contourCell)
	for _, contour := range terrain.Contours(f.ground, cells, r.interval*unitM) {
		line := f.line(contour.Line)
		if newPath(line).length() < 14 {
			continue
		}
		line = thinned(rounded(line))
		if level := math.Round(contour.HeightM / unitM / r.interval); math.Mod(level, indexEvery) == 0 {
			r.indexes = append(r.indexes, indexContour{line, level * r.interval})
		} else {
			r.contours = append(r.contours, line)
		}
	}
	return r
}

// typicalSlope returns the mean rise over run in a frame, or 0 where there is no data.
func typicalSlope(terrain *dem.Model, f frame) float64 {
	const across = 20
	degree := ground.ScaleAt(f.ground.Center().Lat())
	runM := 2 * contourCell * f.metresPerPoint()
	sum, count := 0.0, 0.0
	for i := range across * across {
		p := orb.Point{
			f.ground.Left() + width(f.ground)*(float64(i%across)+0.5)/across,
			f.ground.Bottom() + height(f.ground)*(float64(i/across)+0.5)/across,
		}
		here, a := terrain.At(p)
		east, b := terrain.At(degree.Move(p, runM, 0))
		north, c := terrain.At(degree.Move(p, 0, runM))
		if a && b && c {
			sum += math.Hypot(east-here, north-here) / runM
			count++
		}
	}
	return sum / max(count, 1)
}

// rounded takes the corners of the grid out of a contour.
func rounded(line orb.LineString) orb.LineString {
	smooth := line.Clone()
	for i := 1; i < len(line)-1; i++ {
		for axis := range 2 {
			smooth[i][axis] = (line[i-1][axis] + 2*line[i][axis] + line[i+1][axis]) / 4
		}
	}
	return smooth
}

func (r relief) draw(doc *pdf.Document, f frame) {
	if r.shade == nil {
		doc.Box(land, pdf.Pen{}, f.box)
		return
	}
	doc.JPEG(r.shade, f.box)
	doc.Stroke(contourPen, r.contours...)
	for _, index := range r.indexes {
		doc.Stroke(indexPen, index.line)
	}
}
