// Package static holds the browser's script, styles and fonts. npm run build makes them from web/client.
package static

import "embed"

// FS holds app.js, app.css, icon.svg and the fonts folder.
//
//go:embed app.js app.css icon.svg fonts
var FS embed.FS
