// Package templates holds the pages that the server renders.
package templates
