// Package cab serves the page that guides an operator through one day, with or without a signal.
package cab

import (
	"bytes"
	"crypto/sha256"
	"embed"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"path"
	"slices"
	"strings"

	"github.com/graderoute/graderoute/internal/export"
	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/plan"
)

//go:embed assets
var assets embed.FS

const policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; " +
	"worker-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"

// withdrawnHeader tells a dead link from a 404 of some proxy's, which must not cost a phone its copy.
const withdrawnHeader = "Graderoute-Link"

// NeedsMap says whether serving a file reads the job's Forest and Terrain.
func NeedsMap(file string) bool { return file == "day.json" || file == "relief.jpg" }

// Serve answers for a file under a cab link; the empty file is the page. Every address in the page
// is relative, so the link may lie anywhere. A link must end in a slash to open with no signal, since
// only then is it in the service worker's scope. On an error nothing has been written.
func Serve(w http.ResponseWriter, r *http.Request, file string, job export.Job, dayNumber int) error {
	i := slices.IndexFunc(job.Plan.Days, func(d plan.Day) bool { return d.Number == dayNumber && len(d.Legs) > 0 })
	if i < 0 {
		Withdrawn(w, r)
		return nil
	}
	day := &job.Plan.Days[i]
	if file == "" && !strings.HasSuffix(r.URL.Path, "/") {
		w.Header().Set("Location", "./"+path.Base(r.URL.EscapedPath())+"/")
		w.WriteHeader(http.StatusFound)
		return nil
	}

	var body bytes.Buffer
	var contentType string
	var err error
	switch file {
	case "":
		contentType, err = "text/html; charset=utf-8", page(job, day).Render(r.Context(), &body)
	case "status":
		contentType = "text/plain"
		body.WriteString("ok\n")
	case "day.json":
		contentType, err = "application/json", json.NewEncoder(&body).Encode(newDayView(job, day))
	case "relief.jpg":
		contentType = "image/jpeg"
		body.Write(relief(job, day))
	case "day.gpx":
		contentType, err = "application/gpx+xml", export.GPX(&body, job, day.Number)
		w.Header().Set("Content-Disposition", export.Attachment(job.Title, export.GPXName(day.Number)))
	case "cab.css":
		contentType, err = "text/css; charset=utf-8", copyAssets(&body, file)
	case "cab.js":
		contentType, err = "text/javascript; charset=utf-8", copyAssets(&body, file)
	case "sw.js":
		contentType, err = "text/javascript; charset=utf-8", writeWorker(&body, r, job, day)
	}
	if err != nil {
		return err
	}
	if body.Len() == 0 {
		return fault.New(fault.NotFound, "The cab page has no such file.")
	}
	setHeaders(w, contentType)
	_, _ = body.WriteTo(w) // a phone that has gone needs no answer
	return nil
}

// Withdrawn answers for a link that is unknown or revoked. A phone that hears it drops its copy of the day.
func Withdrawn(w http.ResponseWriter, r *http.Request) {
	setHeaders(w, "text/html; charset=utf-8")
	w.Header().Set(withdrawnHeader, "withdrawn")
	w.WriteHeader(http.StatusNotFound)
	_ = withdrawnPage().Render(r.Context(), w)
}

func setHeaders(w http.ResponseWriter, contentType string) {
	header := w.Header()
	header.Set("Content-Type", contentType)
	header.Set("Content-Security-Policy", policy)
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("Referrer-Policy", "no-referrer")
	header.Set("X-Robots-Tag", "noindex")
	header.Set("Cache-Control", "no-store") // the service worker keeps the only copy
}

func copyAssets(w io.Writer, names ...string) error {
	for _, name := range names {
		content, err := assets.ReadFile("assets/" + name)
		if err != nil {
			return err
		}
		if _, err := w.Write(content); err != nil {
			return err
		}
	}
	return nil
}

// writeWorker stamps the service worker with all that it stores, so that a phone
// fetches afresh when the day or the program has changed.
func writeWorker(w io.Writer, r *http.Request, job export.Job, day *plan.Day) error {
	hash := sha256.New()
	fmt.Fprint(hash, routeID(day), job.Plan.Settings.Units)
	if err := page(job, day).Render(r.Context(), hash); err != nil {
		return err
	}
	if err := copyAssets(hash, "cab.js", "cab.css"); err != nil {
		return err
	}
	fmt.Fprintf(w, "const VERSION = \"%x\";\n", hash.Sum(nil)[:8])
	return copyAssets(w, "sw.js")
}
