package web

import (
	"cmp"
	"io/fs"
	"net/http"
	"path"
	"sync"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/mapview"
	"github.com/graderoute/graderoute/static"
)

// staticTypes does not leave the types to the system: a Windows registry may call a script text/plain.
var staticTypes = map[string]string{
	".js":    "text/javascript; charset=utf-8",
	".css":   "text/css; charset=utf-8",
	".svg":   "image/svg+xml",
	".png":   "image/png",
	".woff2": "font/woff2",
}

// staticFiles holds every static file under gzip, by name.
var staticFiles = sync.OnceValues(func() (map[string][]byte, error) {
	files := map[string][]byte{}
	return files, fs.WalkDir(static.FS, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := static.FS.ReadFile(name)
		files[name] = mapview.Gzip(content)
		return err
	})
})

func showStatic(c echo.Context) error {
	files, err := staticFiles()
	if err != nil {
		return err
	}
	name := c.Param("*")
	if files[name] == nil {
		return echo.ErrNotFound
	}
	return sendGzipped(c, http.StatusOK, cmp.Or(staticTypes[path.Ext(name)], "text/plain; charset=utf-8"), files[name])
}
