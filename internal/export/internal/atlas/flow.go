package atlas

import (
	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/export/internal/pdf"
)

// block is a strip of a page that is never split, such as a row of a table.
type block struct {
	height   float64
	draw     func(doc *pdf.Document, top float64)
	head     *block // repeated above it when it comes first on a page
	withNext bool   // it never comes last on a page
}

func totalHeight(blocks []block) (sum float64) {
	for _, b := range blocks {
		sum += b.height
	}
	return sum
}

func drawBlocks(doc *pdf.Document, blocks []block, top float64) {
	for _, b := range blocks {
		b.draw(doc, top)
		top += b.height
	}
}

// flow breaks blocks into pages, each under a header.
func flow(s size, bookmark string, header func(*pdf.Document), blocks []block) []page {
	room := height(s.body()) - headerHeight
	var pages []page
	for len(blocks) > 0 {
		var shown []block
		if blocks[0].head != nil {
			shown = append(shown, *blocks[0].head)
		}
		count := 1
		for count < len(blocks) && totalHeight(shown)+totalHeight(blocks[:count+1]) <= room {
			count++
		}
		for count > 1 && count < len(blocks) && blocks[count-1].withNext {
			count--
		}
		shown, blocks = append(shown, blocks[:count]...), blocks[count:]
		pages = append(pages, page{size: s, bookmark: bookmark, level: 1, draw: func(doc *pdf.Document) {
			header(doc)
			drawBlocks(doc, shown, s.body().Min.Y()+headerHeight)
		}})
		bookmark = ""
	}
	return pages
}

func heading(body orb.Bound, text string) block {
	return block{height: 28, withNext: true, draw: func(doc *pdf.Document, top float64) {
		doc.Text(headingFont, body.Min.X(), top+22, text)
	}}
}

func paragraph(body orb.Bound, text string) block {
	const leading = 12.0
	lines := bodyFont.Wrap(text, width(body), 12)
	return block{height: leading*float64(len(lines)) + 3, draw: func(doc *pdf.Document, top float64) {
		for i, line := range lines {
			doc.Text(bodyFont, body.Min.X(), top+leading*float64(i+1)-2, line)
		}
	}}
}

// grid is the columns of a table.
type grid []gridColumn

type gridColumn struct {
	title string
	width float64 // 0 shares what the others leave
	right bool
	left  float64 // set by fit
}

const cellPadding = 4.0

func (g grid) fit(body orb.Bound) grid {
	spare, sharing := width(body), 0.0
	for _, c := range g {
		if spare -= c.width; c.width == 0 {
			sharing++
		}
	}
	left := body.Min.X()
	for i := range g {
		if g[i].width == 0 {
			g[i].width = spare / sharing
		}
		g[i].left, left = left, left+g[i].width
	}
	return g
}

func (c gridColumn) text(doc *pdf.Document, font pdf.Font, baseline float64, text string) {
	text = font.Fit(text, c.width-2*cellPadding)
	if c.right {
		doc.TextRight(font, c.left+c.width-cellPadding, baseline, text)
	} else {
		doc.Text(font, c.left+cellPadding, baseline, text)
	}
}

func (c gridColumn) middle(y float64) orb.Point { return orb.Point{c.left + c.width/2, y} }

func (g grid) rule(doc *pdf.Document, pen pdf.Pen, y float64) {
	last := g[len(g)-1]
	doc.Stroke(pen, orb.LineString{{g[0].left, y}, {last.left + last.width, y}})
}

func (g grid) head() *block {
	return &block{height: 17.5, withNext: true, draw: func(doc *pdf.Document, top float64) {
		for _, c := range g {
			c.text(doc, columnFont, top+13, c.title)
		}
		g.rule(doc, inkLine, top+17.1)
	}}
}
