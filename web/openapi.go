// Package web serves the map, its JSON API and the cab pages.
package web

import _ "embed"

// openAPI describes every route under /api.
//
//go:embed openapi.yaml
var openAPI []byte
