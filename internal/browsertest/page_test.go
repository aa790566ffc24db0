package browsertest

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"
)

// recorder catches the failures that a Page reports.
type recorder struct {
	testing.TB
	failures chan string
}

func (r recorder) Errorf(format string, args ...any) { r.failures <- fmt.Sprintf(format, args...) }

func TestBreachOfTheSecurityPolicyFailsTheTest(t *testing.T) {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Security-Policy", "default-src 'self'")
		w.Header().Set("Content-Type", "text/html")
		fmt.Fprint(w, `<button onclick="this.remove()">Break the rule</button>`)
	}))
	defer server.Close()
	r := recorder{t, make(chan string, 10)}
	p := Open(r)
	p.Go(server.URL)
	p.Press("Break")
	select {
	case failure := <-r.failures:
		if !strings.Contains(failure, "Content Security Policy") {
			t.Errorf("failure = %q, want one about the policy", failure)
		}
	case <-time.After(patience):
		t.Error("the inline handler was not reported")
	}
}
