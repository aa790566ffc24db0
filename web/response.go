package web

import (
	"bytes"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"net/http"
	"strconv"
	"strings"

	"github.com/a-h/templ"
	"github.com/klauspost/compress/gzip"
	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/mapview"
)

// smallBody is the size below which gzip saves nothing worth having.
const smallBody = 1024

// sendJSON answers with a value, unless err says that there is none.
func sendJSON(c echo.Context, status int, value any, err error) error {
	if err != nil {
		return err
	}
	body, err := json.Marshal(value)
	if err != nil {
		return err
	}
	body = append(body, '\n')
	if len(body) < smallBody {
		return sendBytes(c, status, echo.MIMEApplicationJSON, body)
	}
	return sendGzipped(c, status, echo.MIMEApplicationJSON, mapview.Gzip(body))
}

// sendNothing answers 204, unless there is an error.
func sendNothing(c echo.Context, err error) error {
	if err != nil {
		return err
	}
	return c.NoContent(http.StatusNoContent)
}

// sendGzipped answers with a body that is compressed already, and unpacks it for a client that wants it plain.
func sendGzipped(c echo.Context, status int, contentType string, body []byte) error {
	c.Response().Header().Add("Vary", "Accept-Encoding")
	if isUnchanged(c, body) {
		return c.NoContent(http.StatusNotModified)
	}
	if strings.Contains(c.Request().Header.Get("Accept-Encoding"), "gzip") {
		c.Response().Header().Set("Content-Encoding", "gzip")
		return sendWhole(c, status, contentType, body)
	}
	plain, err := gzip.NewReader(bytes.NewReader(body))
	if err != nil {
		return err
	}
	return c.Stream(status, contentType, plain)
}

func sendBytes(c echo.Context, status int, contentType string, body []byte) error {
	if isUnchanged(c, body) {
		return c.NoContent(http.StatusNotModified)
	}
	return sendWhole(c, status, contentType, body)
}

func sendWhole(c echo.Context, status int, contentType string, body []byte) error {
	c.Response().Header().Set("Content-Length", strconv.Itoa(len(body)))
	return c.Blob(status, contentType, body)
}

// isUnchanged tags the answer to a GET, and reports whether the client has it already.
func isUnchanged(c echo.Context, body []byte) bool {
	if c.Request().Method != http.MethodGet {
		return false
	}
	sum := sha256.Sum256(body)
	tag := `"` + base64.RawURLEncoding.EncodeToString(sum[:12]) + `"`
	h := c.Response().Header()
	h.Set("ETag", "W/"+tag) // weak, since it serves for the plain and the compressed form
	if h.Get("Cache-Control") == "no-store" {
		h.Set("Cache-Control", "private, no-cache")
	}
	return strings.Contains(c.Request().Header.Get("If-None-Match"), tag)
}

func sendPage(c echo.Context, status int, page templ.Component) error {
	var html bytes.Buffer
	if err := page.Render(c.Request().Context(), &html); err != nil {
		return err
	}
	return c.HTMLBlob(status, html.Bytes())
}
