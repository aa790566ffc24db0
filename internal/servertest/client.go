package servertest

import (
	"bytes"
	"cmp"
	"encoding/json"
	"io"
	"mime/multipart"
	"net/http"
	"os"
	"path/filepath"
	"testing"

	"github.com/graderoute/graderoute/internal/fault"
)

// Client calls a server's API, and fails the test where a call does not go as expected.
type Client struct {
	T     testing.TB
	URL   string // with no trailing slash
	Token string
	// Check, if not nil, is shown every exchange.
	Check func(*http.Request, Response)
}

// Response is an answer, read whole.
type Response struct {
	Status int
	Header http.Header
	Body   []byte
}

// File is a file to upload.
type File struct {
	Name    string
	Content []byte
}

// ReadFiles returns files on disk, to upload.
func ReadFiles(t testing.TB, paths ...string) []File {
	t.Helper()
	var files []File
	for _, path := range paths {
		content, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		files = append(files, File{filepath.Base(path), content})
	}
	return files
}

// NewRequest returns a request. A body of []File is sent as an upload, a string as it is, and any other as JSON.
func (c *Client) NewRequest(method, path string, body any) *http.Request {
	c.T.Helper()
	var content bytes.Buffer
	var err error
	contentType := "application/json"
	switch body := body.(type) {
	case nil:
	case string:
		content.WriteString(body)
	case []File:
		form := multipart.NewWriter(&content)
		for _, f := range body {
			part, _ := form.CreateFormFile("file", f.Name) // a Buffer cannot fail
			_, _ = part.Write(f.Content)
		}
		contentType, err = form.FormDataContentType(), form.Close()
	default:
		err = json.NewEncoder(&content).Encode(body)
	}
	r, failure := http.NewRequest(method, c.URL+path, &content)
	if err = cmp.Or(err, failure); err != nil {
		c.T.Fatal(err)
	}
	r.Header.Set("Content-Type", contentType)
	if c.Token != "" {
		r.Header.Set("Authorization", "Bearer "+c.Token)
	}
	return r
}

var plainClient = &http.Client{
	Transport:     &http.Transport{MaxIdleConnsPerHost: 64},
	CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
}

// Try sends a request, and follows no redirect. Any goroutine may call it.
func (c *Client) Try(r *http.Request) (Response, error) {
	answer, err := plainClient.Do(r)
	if err != nil {
		return Response{}, err
	}
	defer answer.Body.Close()
	body, err := io.ReadAll(answer.Body)
	response := Response{answer.StatusCode, answer.Header, body}
	if err == nil && c.Check != nil {
		c.Check(r, response)
	}
	return response, err
}

// Send is Try for a request that must get some answer.
func (c *Client) Send(r *http.Request) Response {
	c.T.Helper()
	response, err := c.Try(r)
	if err != nil {
		c.T.Fatal(err)
	}
	return response
}

// Do makes a call that must succeed.
func (c *Client) Do(method, path string, body any) Response {
	c.T.Helper()
	response := c.Send(c.NewRequest(method, path, body))
	if response.Status >= http.StatusMultipleChoices {
		c.T.Fatalf("%s %s: %d %s", method, path, response.Status, response.Body)
	}
	return response
}

// Refused makes a call that must fail with the given status, and returns the error.
func (c *Client) Refused(status int, method, path string, body any) fault.Error {
	c.T.Helper()
	response := c.Send(c.NewRequest(method, path, body))
	if response.Status != status {
		c.T.Fatalf("%s %s: got %d %.300s, want %d", method, path, response.Status, response.Body, status)
	}
	return decode[fault.Error](c.T, response.Body)
}

// Call makes a call that must succeed, and returns its JSON.
func Call[T any](c *Client, method, path string, body any) T {
	c.T.Helper()
	return decode[T](c.T, c.Do(method, path, body).Body)
}

func decode[T any](t testing.TB, body []byte) (value T) {
	t.Helper()
	if err := json.Unmarshal(body, &value); err != nil {
		t.Fatalf("%v in %.300s", err, body)
	}
	return value
}
