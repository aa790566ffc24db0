package browsertest

import (
	_ "embed"
	"fmt"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

//go:embed locate.js
var locateScript string

// Point is a place in the window, in CSS pixels.
type Point struct {
	X float64 `json:"x"`
	Y float64 `json:"y"`
}

const controls = "button, a[href], summary, label, input, select, textarea, [role=tab], [role=option]"

// locate waits until a user could click the element, and returns its middle with the mouse on it.
func (p *Page) locate(selector, name string) Point {
	p.t.Helper()
	var pointed Point
	p.until(fmt.Sprintf("a clickable %q among %s", name, selector), func() bool {
		at, _ := evaluate[*Point](p, fmt.Sprintf("(%s)(%s, %s)", locateScript, Quote(selector), Quote(name)))
		if at == nil || *at == pointed {
			return at != nil
		}
		// The page may shift while the mouse is on its way, so look again once it is there.
		pointed = *at
		p.MoveTo(pointed)
		return false
	})
	return pointed
}

// Click clicks the first element that matches a CSS selector, once it is enabled and uncovered.
func (p *Page) Click(selector string) {
	p.t.Helper()
	at := p.locate(selector, "")
	p.Do(chromedp.MouseClickXY(at.X, at.Y))
}

// Press clicks the control whose label is name or, failing that, starts with it.
func (p *Page) Press(name string) {
	p.t.Helper()
	at := p.locate(controls, name)
	p.Do(chromedp.MouseClickXY(at.X, at.Y))
}

// ClickAt moves the mouse to a point and clicks.
func (p *Page) ClickAt(at Point, options ...chromedp.MouseOption) {
	p.t.Helper()
	p.MoveTo(at)
	p.Do(chromedp.MouseClickXY(at.X, at.Y, options...))
}

// MoveTo moves the mouse.
func (p *Page) MoveTo(at Point) {
	p.t.Helper()
	p.Do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, at.X, at.Y))
}

// Drag presses the mouse at the first point, moves it through the others and lets go.
func (p *Page) Drag(path ...Point) {
	p.t.Helper()
	held := func(event *input.DispatchMouseEventParams) { event.Buttons = 1 }
	first, last := path[0], path[len(path)-1]
	p.MoveTo(first)
	p.Do(chromedp.MouseEvent(chromedp.MousePressed, first.X, first.Y, chromedp.ButtonLeft, chromedp.ClickCount(1), held))
	for _, at := range path[1:] {
		p.Do(chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, at.X, at.Y, chromedp.ButtonLeft, held))
	}
	p.Do(chromedp.MouseEvent(chromedp.MouseReleased, last.X, last.Y, chromedp.ButtonLeft, chromedp.ClickCount(1)))
}

// Keys types on the keyboard. The package kb names the keys that have no letter.
func (p *Page) Keys(keys string, modifiers ...chromedp.Modifier) {
	p.t.Helper()
	p.Do(chromedp.KeyEvent(keys, chromedp.KeyModifiers(modifiers...)))
}

// Fill clicks the field with the given label and types text over what it holds.
func (p *Page) Fill(label, text string) {
	p.t.Helper()
	p.Press(label)
	Eval[chromedp.Void](p, "document.activeElement.select()")
	p.Keys(text)
}

// Upload gives files to the file input that matches a CSS selector.
func (p *Page) Upload(selector string, paths ...string) {
	p.t.Helper()
	p.Do(chromedp.SetUploadFiles(chromedp.CSS(selector), paths))
}

// Choose picks an option, by its text, in the drop-down list with the given label.
func (p *Page) Choose(label, option string) {
	p.t.Helper()
	// Headless Chromium draws no list to click in, so this sends the event that a click there would.
	p.Wait(fmt.Sprintf(`(() => {
		const select = [...document.querySelectorAll("select")].find(s => s.labels[0]?.textContent === %s);
		const option = [...select.options].find(o => o.text === %s);
		select.value = option.value;
		return select.dispatchEvent(new Event("change", {bubbles: true}));
	})()`, Quote(label), Quote(option)))
}

// Drop drags files or folders in from the desktop, and lets go of them at a point.
func (p *Page) Drop(at Point, paths ...string) {
	p.t.Helper()
	data := &input.DragData{Items: []*input.DragDataItem{}, Files: paths, DragOperationsMask: 1}
	for _, kind := range []input.DispatchDragEventType{"dragEnter", "dragOver", "drop"} {
		_, err := chromedp.Call(p.Ctx, input.DispatchDragEvent, input.DispatchDragEventParams{Type: kind, X: at.X, Y: at.Y, Data: data})
		p.check(err, "dropping files")
	}
}
