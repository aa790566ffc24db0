package web_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"net/http"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/getkin/kin-openapi/openapi3"

	"github.com/graderoute/graderoute/internal/forest"
	"github.com/graderoute/graderoute/internal/mapview"
	"github.com/graderoute/graderoute/internal/plan"
	"github.com/graderoute/graderoute/internal/project"
	"github.com/graderoute/graderoute/internal/servertest"
	"github.com/graderoute/graderoute/internal/worklist"
)

var routeParameter = regexp.MustCompile(`:(\w+)`)

func TestTheOpenAPIFileHasExactlyTheRoutes(t *testing.T) {
	if err := spec.Validate(t.Context()); err != nil {
		t.Fatal(err)
	}
	s := start(t)
	described := map[string]bool{}
	for path, item := range spec.Paths.Map() {
		for method := range item.Operations() {
			described[method+" "+path] = true
		}
	}
	for _, route := range s.App.Routes() {
		name := route.Method + " " + routeParameter.ReplaceAllString(route.Path, "{$1}")
		if strings.HasPrefix(route.Path, "/api/") && !described[name] {
			t.Errorf("%s is not described", name)
		}
		delete(described, name)
	}
	for name := range described {
		t.Errorf("%s is described but not served", name)
	}
	mentions(t, string(s.Do("GET", "/api/openapi.yaml", nil).Body), "openapi: 3")
}

// A field that is usually left out would slip past the check of real answers.
func TestTheOpenAPIFileHasExactlyTheFields(t *testing.T) {
	for name, value := range map[string]any{
		"Project": servertest.State{}, "ProjectSummary": project.Summary{}, "Plan": plan.Plan{}, "PlanSummary": project.PlanSummary{},
		"Marks": project.Marks{}, "Rule": worklist.Rule{}, "Finding": forest.Finding{}, "SegmentCard": mapview.Card{},
		"Network": mapview.Network{}, "TrackMatch": project.TrackMatch{}, "ReadingsReport": project.ReadingsReport{},
	} {
		compareFields(t, name, reflect.TypeOf(value), spec.Components.Schemas[name].Value)
	}
}

func compareFields(t *testing.T, path string, typ reflect.Type, schema *openapi3.Schema) {
	switch {
	case typ == reflect.TypeFor[time.Time]() || typ == reflect.TypeFor[json.RawMessage]():
	case typ.Kind() == reflect.Pointer:
		compareFields(t, path, typ.Elem(), schema)
	case typ.Kind() == reflect.Slice || typ.Kind() == reflect.Array:
		compareFields(t, path, typ.Elem(), schema.Items.Value)
	case typ.Kind() == reflect.Map:
		compareFields(t, path, typ.Elem(), schema.AdditionalProperties.Schema.Value)
	case typ.Kind() == reflect.Struct:
		properties := propertiesOf(schema)
		for _, field := range reflect.VisibleFields(typ) {
			name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
			if name == "" || name == "-" {
				continue
			}
			if property := properties[name]; property != nil {
				compareFields(t, path+"."+name, field.Type, property.Value)
			} else if name != "deleted_at" { // a deleted project is never shown whole
				t.Errorf("%s.%s is not described", path, name)
			}
			delete(properties, name)
		}
		for name := range properties {
			t.Errorf("%s.%s is described but does not exist", path, name)
		}
	}
}

func propertiesOf(schema *openapi3.Schema) openapi3.Schemas {
	properties := openapi3.Schemas{}
	maps.Copy(properties, schema.Properties)
	for _, part := range schema.AllOf {
		maps.Copy(properties, propertiesOf(part.Value))
	}
	return properties
}

// conform returns how an exchange departs from the OpenAPI file.
func conform(r *http.Request, response servertest.Response) error {
	operation := operationOf(r)
	if operation == nil || response.Status == http.StatusNotModified {
		return nil
	}
	described := operation.Responses.Status(response.Status)
	if response.Status >= http.StatusBadRequest {
		described = operation.Responses.Default()
	} else if described == nil {
		return fmt.Errorf("status %d is not described", response.Status)
	} else {
		succeeded.Store(operation.OperationID, true)
		if err := conformRequest(r, operation); err != nil {
			return fmt.Errorf("the request was accepted, but: %w", err)
		}
	}
	return conformBody(response.Body, described.Value.Content)
}

func conformRequest(r *http.Request, operation *openapi3.Operation) error {
	for name := range r.URL.Query() {
		if operation.Parameters.GetByInAndName("query", name) == nil {
			return fmt.Errorf("the parameter %s is not described", name)
		}
	}
	if operation.RequestBody == nil || r.ContentLength == 0 {
		return nil
	}
	sent, _ := r.GetBody()
	body, _ := io.ReadAll(sent)
	return conformBody(bytes.TrimPrefix(body, []byte("\uFEFF")), operation.RequestBody.Value.Content)
}

func conformBody(body []byte, content openapi3.Content) error {
	media := content["application/json"]
	if media == nil {
		return nil
	}
	var value any
	if err := json.Unmarshal(body, &value); err != nil {
		return err
	}
	return media.Schema.Value.VisitJSON(value)
}

func operationOf(r *http.Request) *openapi3.Operation {
	for template, item := range spec.Paths.Map() {
		if slices.EqualFunc(strings.Split(template, "/"), strings.Split(r.URL.Path, "/"), func(want, got string) bool {
			return want == got || strings.HasPrefix(want, "{")
		}) {
			return item.GetOperation(r.Method)
		}
	}
	return nil
}
