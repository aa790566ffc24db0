package forest

import (
	"cmp"
	"math"
	"path/filepath"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/graderoute/graderoute/geo/dem"
)

// LevelWarning is among the Warnings of a Forest that has no heights at all.
const LevelWarning = "There is no elevation file, so the roads are taken as level. Add a DEM to time grading uphill and downhill."

// OpenTerrain opens the elevation files of s, from which f was made. With none it returns nil, nil.
func OpenTerrain(s Sources, _ *Forest) (*dem.Model, error) {
	if len(s.DEMs) == 0 {
		return nil, nil
	}
	files := make([]dem.File, len(s.DEMs))
	for i, d := range s.DEMs {
		system, err := chosenSystem(filepath.Base(d.Path), d.CRS)
		if err != nil {
			return nil, err
		}
		files[i] = dem.File{Path: d.Path, CRS: system, HeightUnit: dem.HeightUnit(d.HeightUnit)}
	}
	return dem.Open(files...)
}

// addHeights gives each segment its profile, and says what is missing.
func (im *importer) addHeights() error {
	f := im.forest
	if len(f.Segments) == 0 {
		return nil
	}
	if len(im.DEMs) > 0 {
		if err := im.sampleTerrain(); err != nil {
			return err
		}
	}
	ownM := im.useOwnHeights()
	f.straightenBridges()
	f.steadyShortSegments()
	for i := range f.Segments {
		p, parts := &f.Segments[i].Profile, 100.0
		if f.Segments[i].LengthM < 20 {
			parts = 1000 // or rounding would change its slope
		}
		for j, h := range p.HeightsM {
			p.HeightsM[j] = float32(round(float64(h), parts))
		}
		p.WindowM, p.Coverage = round(p.WindowM, 10), math.Ceil(p.Coverage*1000)/1000
	}
	switch {
	case len(im.DEMs) > 0:
		im.reportOffDEM()
	case ownM == 0:
		im.warn(LevelWarning)
	case ownM < 0.995*f.LengthM():
		im.warn("There is no elevation file. %s of the roads have heights of their own; the rest are taken as level.", percent(ownM/f.LengthM()))
	default:
		im.warn("There is no elevation file, so slopes come from the heights in the road file.")
	}
	return nil
}

func (im *importer) sampleTerrain() error {
	im.progress("Reading elevations", 0.65)
	model, err := OpenTerrain(im.Sources, im.forest)
	if err != nil {
		return err
	}
	defer model.Close()
	segments := im.forest.Segments
	// Neighbours are sampled together, so that the blocks of a large raster are read once.
	const rounds = 20
	order, done := im.forest.byPlace(), 0
	for batch := range slices.Chunk(order, len(order)/rounds+1) {
		var next atomic.Int64
		var workers sync.WaitGroup
		for range runtime.GOMAXPROCS(0) {
			workers.Go(func() {
				for i := int(next.Add(1)) - 1; i < len(batch) && im.ctx.Err() == nil; i = int(next.Add(1)) - 1 {
					segments[batch[i]].Profile = model.Profile(segments[batch[i]].Line)
				}
			})
		}
		workers.Wait()
		done += len(batch)
		im.progress("Reading elevations", 0.65+0.3*float64(done)/float64(len(order)))
	}
	if err := cmp.Or(im.ctx.Err(), model.Err()); err != nil {
		return err
	}
	for _, warning := range model.Warnings() {
		im.warn("%s", warning)
	}
	if !slices.ContainsFunc(segments, func(s Segment) bool { return s.Profile.Coverage > 0 }) {
		return im.elsewhere(model)
	}
	im.warnOfFarDEMs(model)
	return nil
}

// byPlace orders the segments along a Z curve.
func (f *Forest) byPlace() []int {
	order, keys := make([]int, len(f.Segments)), make([]int64, len(f.Segments))
	for i := range order {
		line := f.Segments[i].Line
		p := line[len(line)/2]
		x, y := int64((p[0]+181)*1000), int64((p[1]+91)*1000) // cells of about 100 m
		for bit := range 19 {
			keys[i] |= (x>>bit&1)<<(2*bit) | (y>>bit&1)<<(2*bit+1)
		}
		order[i] = i
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Compare(keys[a], keys[b]) })
	return order
}
