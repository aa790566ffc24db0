package web_test

import (
	"flag"
	"fmt"
	"math"
	"net/http"
	"os"
	"reflect"
	"strings"
	"sync"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/graderoute/graderoute/internal/servertest"
)

type (
	object = map[string]any
	files  = []servertest.File
)

var (
	spec *openapi3.T
	// succeeded holds each operation for which some test has seen a valid success.
	succeeded sync.Map
)

func TestMain(m *testing.M) {
	var err error
	if spec, err = openapi3.NewLoader().LoadFromFile("openapi.yaml"); err != nil {
		fmt.Println(err)
		os.Exit(1)
	}
	status := m.Run()
	if wholeRun := flag.Lookup("test.run").Value.String()+flag.Lookup("test.list").Value.String() == ""; wholeRun && status == 0 {
		for _, item := range spec.Paths.Map() {
			for _, operation := range item.Operations() {
				if _, seen := succeeded.Load(operation.OperationID); !seen {
					fmt.Println("FAIL: no test holds a success of", operation.OperationID, "against openapi.yaml")
					status = 1
				}
			}
		}
	}
	os.Exit(status)
}

// start starts a server with no demo, whose every answer is held against the OpenAPI file.
func start(t *testing.T) *servertest.Server { return startWith(t, servertest.Options{NoDemo: true}) }

func startWith(t *testing.T, o servertest.Options) *servertest.Server {
	s := servertest.StartWith(t, o)
	s.Check = func(r *http.Request, response servertest.Response) {
		if err := conform(r, response); err != nil {
			t.Errorf("%s %s: %.600v", r.Method, r.URL.Path, err)
		}
	}
	return s
}

func get[T any](p servertest.Project, path string) T {
	p.T.Helper()
	return servertest.Call[T](p.Client, "GET", path, nil)
}

func equal[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s: got %+v, want %+v", what, got, want)
	}
}

func near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s: got %v, want %v ± %v", what, got, want, tolerance)
	}
}

func mentions(t *testing.T, text string, words ...string) {
	t.Helper()
	for _, word := range words {
		if !strings.Contains(text, word) {
			t.Errorf("%.300q does not mention %q", text, word)
		}
	}
}
