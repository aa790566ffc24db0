// Package atlas lays a plan out as printed maps, tables and cue sheets.
// Lengths are in points, from the page's top left, unless a name gives another unit.
package atlas

import (
	"fmt"
	"io"
	"runtime"

	"github.com/paulmach/orb"
	"golang.org/x/sync/errgroup"

	"github.com/graderoute/graderoute/geo/dem"
	"github.com/graderoute/graderoute/internal/export/internal/pdf"
	"github.com/graderoute/graderoute/internal/export/itinerary"
	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/plan"
)

// Contents says what to print.
type Contents struct {
	Title    string
	Plan     *plan.Plan
	Days     []*plan.Day
	Overview bool
	Forest   *forest.Forest       // may be nil
	Terrain  *dem.Model           // may be nil
	Paper    [2]float64           // in points, the short side first
	CabURL   func(day int) string // may be nil
}

// atlas is what all pages share. Pages are laid out in parallel, then drawn in order.
type atlas struct {
	Contents
	units     plan.Units
	roads     []road
	firstPage map[int]int // by day number; known once every page is laid out
}

// page is laid out and ready to draw.
type page struct {
	size     size
	bookmark string
	level    int // of the bookmark
	draw     func(*pdf.Document)
}

type size struct{ width, height float64 }

// body returns the part of a page inside the margins and above the footer.
func (s size) body() orb.Bound { return box(margin, margin, s.width-2*margin, s.height-2*margin-8) }

func (a *atlas) portrait() size  { return size{a.Paper[0], a.Paper[1]} }
func (a *atlas) landscape() size { return size{a.Paper[1], a.Paper[0]} }

// Write prints the atlas.
func Write(w io.Writer, c Contents) error {
	a := &atlas{Contents: c, units: c.Plan.Settings.Units, roads: joinRoads(c.Forest), firstPage: map[int]int{}}
	pages, err := a.layOut()
	if err != nil {
		return err
	}
	doc := pdf.New(c.Title)
	for i, p := range pages {
		doc.AddPage(p.size.width, p.size.height)
		if p.bookmark != "" {
			doc.Bookmark(p.bookmark, p.level)
		}
		p.draw(doc)
		pages[i] = page{} // frees its geometry
		body := p.size.body()
		y := body.Max.Y() + 13
		doc.Text(footFont, body.Min.X(), y, footFont.Fit(c.Title, width(body)-150)+" · planned with graderoute")
		doc.TextRight(footFont, body.Max.X(), y, fmt.Sprintf("Page %d of %d", i+1, len(pages)))
	}
	return doc.Write(w)
}

func (a *atlas) layOut() ([]page, error) {
	codes, err := a.cabCodes()
	if err != nil {
		return nil, err
	}
	var pages []page
	byDay := make([][]page, len(a.Days))
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	if a.Overview {
		group.Go(guarded(func() { pages = a.overviewPages() }))
	}
	for i, day := range a.Days {
		group.Go(guarded(func() { byDay[i] = a.dayPages(day, codes[i]) }))
	}
	if err := group.Wait(); err != nil {
		return nil, err
	}
	for i, day := range a.Days {
		a.firstPage[day.Number] = len(pages) + 1
		pages = append(pages, byDay[i]...)
	}
	return pages, nil
}

// guarded turns a panic into an error. A server's own recovery does not reach other goroutines.
func guarded(work func()) func() error {
	return func() (err error) {
		defer func() {
			if cause := recover(); cause != nil {
				err = fmt.Errorf("laying out a page: %v", cause)
			}
		}()
		work()
		return nil
	}
}

func (a *atlas) cabCodes() ([]pdf.QRCode, error) {
	codes := make([]pdf.QRCode, len(a.Days))
	if a.CabURL == nil {
		return codes, nil
	}
	for i, day := range a.Days {
		if address := a.CabURL(day.Number); address != "" {
			var err error
			if codes[i], err = pdf.NewQRCode(address); err != nil {
				return nil, err
			}
		}
	}
	return codes, nil
}

func (a *atlas) dayPages(day *plan.Day, code pdf.QRCode) []page {
	if len(day.Legs) == 0 {
		return a.cuePages(day, nil)
	}
	sheets, detailOf := a.daySheets(day)
	var pages []page
	for _, s := range sheets {
		p := page{size: s.size, bookmark: "Detail " + s.letter, level: 1}
		if s.letter == "" {
			p.bookmark, p.level = fmt.Sprintf("Day %d · %s", day.Number, itinerary.Who(a.Plan, day)), 0
		}
		p.draw = func(doc *pdf.Document) {
			what := ""
			if s.letter != "" {
				what = "Detail " + s.letter
			}
			a.drawDayHeader(doc, s.size.body(), day, what)
			s.draw(doc)
			a.drawMargin(doc, s, code)
		}
		pages = append(pages, p)
	}
	return append(pages, a.cuePages(day, detailOf)...)
}
