package dem

import (
	"image"
	"math"
	"slices"
	"testing"

	"github.com/graderoute/graderoute/internal/ground"
	"github.com/paulmach/orb"
	"github.com/paulmach/orb/maptile"
)

func box(west, south, east, north float64) orb.Bound {
	return at(west, south).Bound().Extend(at(east, north))
}

// differ returns the greatest difference between a picture and the part of another that starts at a corner.
func differ(part, whole *image.Gray, corner image.Point) (most int) {
	for i, grey := range part.Pix {
		d := int(grey) - int(whole.GrayAt(corner.X+i%part.Stride, corner.Y+i/part.Stride).Y)
		most = max(most, d, -d)
	}
	return most
}

func TestHillshadeIsLitFromTheNorthWest(t *testing.T) {
	m := open(t, grid{cellM: 20, cells: 100, height: func(e, n float64) float64 { return 500 + max(0, 200-0.4*math.Hypot(e-1000, n-1000)) }}.write(t))
	grey := func(e, n float64) uint8 { return m.Hillshade(box(e, n, e+10, n+10), 4, 4).Pix[5] }
	lit, side, dark := grey(800, 1200), grey(1200, 1200), grey(1200, 800)
	if lit < LevelGrey+10 || side >= LevelGrey || dark > side-30 || grey(100, 100) != LevelGrey || grey(-900, 0) != LevelGrey {
		t.Errorf("north-west %d, north-east %d, south-east %d, level %d, no data %d", lit, side, dark, grey(100, 100), grey(-900, 0))
	}
	if !m.Hillshade(m.Bound(), -1, 5).Rect.Empty() || !m.Hillshade(m.Bound(), 1e5, 1e5).Rect.Empty() || m.Hillshade(orb.Bound{}, 1, 1).Pix[0] != LevelGrey {
		t.Error("an impossible picture was drawn")
	}
}

func TestHillshadeTilesHaveNoSeams(t *testing.T) {
	m := open(t, grid{cellM: 10, cells: 300, height: func(e, n float64) float64 { return math.Round(hills(e, n)) }}.write(t))
	for _, zoom := range []maptile.Zoom{11, 14, 17} {
		tile := maptile.At(at(1500, 1500), zoom)
		whole := m.Hillshade(tile.Bound(), 256, 256)
		if slices.Max(whole.Pix)-slices.Min(whole.Pix) < 15 {
			t.Errorf("zoom %d shows no relief", zoom)
		}
		for _, child := range tile.Children() {
			if d := differ(m.Hillshade(child.Bound(), 128, 128), whole, image.Pt(int(child.X%2)*128, int(child.Y%2)*128)); d > 1 {
				t.Errorf("zoom %d: a tile differs by %d from the same part of a larger picture", zoom, d)
			}
		}
	}
}

func TestFilesShadeAsOneRasterWould(t *testing.T) {
	var quarters []string
	for i := range 4 {
		quarters = append(quarters, grid{west: float64(i%2) * 750, south: float64(i/2) * 750, cellM: 10, cells: 75, height: hills}.write(t))
	}
	one, four := open(t, grid{cellM: 10, cells: 150, height: hills}.write(t)), open(t, quarters...)
	for _, pixels := range []int{600, 100, 24} {
		b := box(250, 250, 1250, 1250)
		if d := differ(four.Hillshade(b, pixels, pixels), one.Hillshade(b, pixels, pixels), image.Point{}); d > 2 {
			t.Errorf("at %d pixels they differ by %d", pixels, d)
		}
	}
}

func TestWholeMetresLeaveNoTerraces(t *testing.T) {
	m := open(t, grid{cellM: 10, cells: 100, height: func(e, _ float64) float64 { return math.Round(500 - 0.013*e) }}.write(t))
	if pixels := m.Hillshade(box(300, 300, 700, 700), 200, 200).Pix; slices.Max(pixels)-slices.Min(pixels) > 2 {
		t.Errorf("an even slope runs from grey %d to %d", slices.Min(pixels), slices.Max(pixels))
	}
}

func TestOverviewsShadeAsTheFullRasterDoes(t *testing.T) {
	source := grid{cellM: 5, cells: 300, height: hills}.write(t)
	cog := open(t, gdal(t, "gdal_translate", source, "-of COG -co BLOCKSIZE=128 -co RESAMPLING=AVERAGE"))
	b := box(100, 100, 1400, 1400)
	if d := differ(cog.Hillshade(b, 50, 50), open(t, source).Hillshade(b, 50, 50), image.Point{}); d > 1 || cog.given[0].layers[2].stored == nil {
		t.Errorf("they differ by %d, or the overviews were not used", d)
	}
}

func TestContoursOfAConeAreCircles(t *testing.T) {
	m := open(t, grid{cellM: 10, cells: 120, height: func(e, n float64) float64 { return max(510, 605-0.2*math.Hypot(e-600, n-600)) }}.write(t))
	contours := m.Contours(m.Bound(), 128, 20)
	if len(contours) != 5 {
		t.Fatalf("%d contours, want those from 520 to 600", len(contours))
	}
	for i, c := range contours {
		if ring := orb.Ring(c.Line); c.HeightM != 520+20*float64(i) || !ring.Closed() || ring.Orientation() != orb.CCW {
			t.Errorf("contour %d is at %v m, or is no anticlockwise ring", i, c.HeightM)
		}
		for _, p := range c.Line {
			if got, want := ground.Distance(p, at(600, 600)), (605-c.HeightM)/0.2; math.Abs(got-want) > 2 {
				t.Fatalf("the contour at %v m has a radius of %v m, want %v", c.HeightM, got, want)
			}
		}
	}
	if m.Contours(m.Bound(), 128, 0) != nil || m.Contours(m.Bound(), 0, 20) != nil || m.Contours(box(5000, 0, 6000, 1000), 128, 20) != nil {
		t.Error("impossible contours were drawn")
	}
}

func TestALakeAtAContoursHeightHasNoneInIt(t *testing.T) {
	m := open(t, grid{cellM: 10, cells: 50, height: func(_, _ float64) float64 { return 2400 }}.write(t))
	if got := m.Contours(m.Bound(), 100, 20); got != nil {
		t.Errorf("%d contours", len(got))
	}
}

func TestContoursMeetAcrossTiles(t *testing.T) {
	m := open(t, grid{cellM: 30, cells: 150, height: hills}.write(t))
	left := maptile.At(at(2000, 2000), 15)
	ends := func(tile maptile.Tile) (lats []float64) {
		for _, c := range m.Contours(tile.Bound(), 64, 5) {
			for _, p := range []orb.Point{c.Line[0], c.Line[len(c.Line)-1]} {
				if math.Abs(p[0]-left.Bound().Max[0]) < 1e-10 {
					lats = append(lats, p[1])
				}
			}
		}
		slices.Sort(lats)
		return lats
	}
	a, b := ends(left), ends(maptile.New(left.X+1, left.Y, left.Z))
	if len(a) < 3 || !slices.EqualFunc(a, b, func(p, q float64) bool { return math.Abs(p-q) < 1e-8 }) {
		t.Errorf("one tile's contours end at %v, and its neighbour's at %v", a, b)
	}
}
