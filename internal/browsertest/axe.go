package browsertest

import (
	"os"
	"path/filepath"

	"github.com/chromedp/chromedp"

	"github.com/graderoute/graderoute/internal/testenv"
)

// CheckAccessibility fails the test for each serious or critical violation that axe-core finds on the page.
func (p *Page) CheckAccessibility() {
	p.t.Helper()
	if !Eval[bool](p, `"axe" in window`) {
		source, err := os.ReadFile(filepath.Join(testenv.Root(p.t), "node_modules", "axe-core", "axe.min.js"))
		if err != nil {
			testenv.Missing(p.t, "axe-core is not installed: run npm ci")
		}
		_, err = evaluate[chromedp.Void](p, string(source))
		p.check(err, "loading axe-core")
	}
	// Colours that are still fading in would be judged as they stand.
	p.Wait(`document.getAnimations().every(a => a.playState !== "running" || a.effect.getTiming().iterations === Infinity)`)
	violations := Eval[[]string](p, `axe.run({resultTypes: ["violations"], preload: false}).then(result => result.violations
		.filter(v => v.impact === "serious" || v.impact === "critical")
		.map(v => v.id + ": " + v.nodes.slice(0, 3).map(n => n.html.slice(0, 160) + " " + n.failureSummary).join("\n")))`)
	for _, violation := range violations {
		p.t.Errorf("accessibility: %s", violation)
	}
}
