// Package browser tests the map app in real Chromium, against the real server. It has no code of its own.
package browser
