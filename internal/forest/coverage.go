package forest

import (
	"fmt"
	"path/filepath"
	"slices"

	"github.com/graderoute/graderoute/geo/dem"
	"github.com/graderoute/graderoute/internal/fault"
)

// warnOfFarDEMs names each file none of whose rasters is near a road. The next tile along is no mistake.
func (im *importer) warnOfFarDEMs(model *dem.Model) {
	here, nearestM := im.forest.Bound(), map[string]float64{}
	for _, info := range model.Info() {
		apartM := boundsApartM(here, info.Bound)
		if known, ok := nearestM[info.Path]; !ok || apartM < known {
			nearestM[info.Path] = apartM
		}
	}
	for _, d := range im.DEMs {
		if apartM := nearestM[d.Path]; apartM > farFileM {
			im.warn("%s lies %s from the roads, and was not needed.", filepath.Base(d.Path), distance(apartM))
		}
	}
}

// elsewhere explains why a model has no height for any road.
func (im *importer) elsewhere(model *dem.Model) error {
	name := filepath.Base(im.DEMs[0].Path)
	subject := name + " has"
	if len(im.DEMs) > 1 {
		subject = fmt.Sprintf("%s and %s have", name, count(len(im.DEMs)-1, "other elevation file"))
	}
	there, here := model.Bound(), im.forest.Bound()
	cause := "there is no data where they run"
	if apartM := boundsApartM(here, there); apartM > 0 {
		cause = fmt.Sprintf("the data is of another place, %s away, around %.2f,%.2f", distance(apartM), there.Center()[0], there.Center()[1])
	}
	return inFile(name, fault.Invalid, "%s no heights for the roads: %s. Use a DEM that covers %.2f,%.2f (longitude, latitude), or check the coordinate systems.",
		subject, cause, here.Center()[0], here.Center()[1])
}

// reportOffDEM makes a finding of each connected set of segments that lack heights.
func (im *importer) reportOffDEM() {
	const leastM = 1
	f := im.forest
	missingM := func(id int) float64 { return f.Segments[id].LengthM * (1 - f.Segments[id].Profile.Coverage) }
	ways, seen, totalM := f.ways(), make([]bool, len(f.Segments)), 0.0
	for first := range f.Segments {
		if seen[first] || missingM(first) < leastM {
			continue
		}
		seen[first] = true
		group, worst, groupM := []int{first}, first, 0.0
		for i := 0; i < len(group); i++ {
			s := &f.Segments[group[i]]
			if groupM += missingM(group[i]); s.Profile.Coverage < f.Segments[worst].Profile.Coverage {
				worst = group[i]
			}
			for _, id := range slices.Concat(ways[s.From], ways[s.To]) {
				if !seen[id] && missingM(id) >= leastM {
					seen[id], group = true, append(group, id)
				}
			}
		}
		slices.Sort(group)
		totalM += groupM
		f.Findings = append(f.Findings, Finding{
			Kind: FindingOffDEM, At: f.Segments[worst].middle(), Segments: group, LengthM: round(groupM, 100),
			Message: fmt.Sprintf("%s of road has no elevation data: %s.", distance(groupM), f.label(group...)),
		})
	}
	if totalM > 0 {
		im.warn("%s of the roads (%s) have no elevation data, and are taken as level there. Add a DEM that covers them.",
			percent(totalM/f.LengthM()), distance(totalM))
	}
}
