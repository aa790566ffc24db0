// Package templates holds the pages that the server renders.
package templates

//go:generate go tool templ generate
