package cab

import (
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"testing"

	"github.com/graderoute/graderoute/internal/export"
	"github.com/graderoute/graderoute/internal/export/plantest"
	"github.com/graderoute/graderoute/internal/forest"
)

// office serves one link as the web app does, and can lose its signal or withdraw the link.
type office struct {
	*httptest.Server
	mu                   sync.Mutex
	job                  export.Job
	unreachable, revoked bool
}

func newOffice(t *testing.T, job export.Job) *office {
	o := &office{job: job}
	o.Server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		o.mu.Lock()
		defer o.mu.Unlock()
		file := strings.TrimPrefix(strings.TrimPrefix(r.URL.Path, "/cab/token"), "/")
		switch {
		case o.unreachable:
			panic(http.ErrAbortHandler)
		case o.revoked:
			Withdrawn(w, r)
		case Serve(w, r, file, o.job, 1) != nil:
			http.NotFound(w, r)
		}
	}))
	t.Cleanup(o.Close)
	return o
}

func (o *office) link() string { return o.URL + "/cab/token" }

func (o *office) change(do func()) {
	o.mu.Lock()
	defer o.mu.Unlock()
	do()
}

func (o *office) get(t *testing.T, file string) (int, string) {
	t.Helper()
	answer, err := o.Client().Get(o.link() + file)
	if err != nil {
		t.Fatal(err)
	}
	defer answer.Body.Close()
	body, err := io.ReadAll(answer.Body)
	if err != nil {
		t.Fatal(err)
	}
	return answer.StatusCode, string(body)
}

func spurJob(spurName string) export.Job {
	return export.Job{Title: "Elk <i>Creek</i>", Plan: plantest.Plan(plantest.Spur(spurName), plantest.Spur("Tomorrow's Spur"))}
}

func TestLinkShowsItsOwnDayAndNothingElse(t *testing.T) {
	job := spurJob("Today's Spur")
	job.Forest = &forest.Forest{Segments: []forest.Segment{
		{Name: "Near Road", Line: plantest.Line(0, 0, 0, -900)},
		{Name: "Far Road", Line: plantest.Line(0, 9000, 0, 9900)},
	}}
	o := newOffice(t, job)
	all := ""
	for _, file := range []string{"", "/day.json", "/day.gpx", "/sw.js"} {
		status, body := o.get(t, file)
		if status != http.StatusOK {
			t.Errorf("%q: status %d", file, status)
		}
		all += body
	}
	for text, want := range map[string]bool{
		"Today's Spur": true, "Near Road": true, "Elk &lt;i&gt;Creek": true,
		"Tomorrow": false, "Far Road": false, "cost": false, "<i>": false,
	} {
		if strings.Contains(all, text) != want {
			t.Errorf("shows %q: %t, want %t", text, !want, want)
		}
	}
	for _, file := range []string{"/relief.jpg", "/assets/cab.js", "/page.templ"} {
		if status, _ := o.get(t, file); status != http.StatusNotFound {
			t.Errorf("%q: status %d", file, status)
		}
	}
}
