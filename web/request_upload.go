package web

import (
	"io"
	"mime/multipart"

	"github.com/labstack/echo/v4"

	"github.com/graderoute/graderoute/internal/fault"
	"github.com/graderoute/graderoute/internal/project"
)

// readUpload streams the files of a multipart request to disk. The caller must Discard them.
func (s *Server) readUpload(c echo.Context, maxBytes int64) (*project.Upload, error) {
	if err := limitBody(c, maxBytes); err != nil {
		return nil, err
	}
	parts, err := c.Request().MultipartReader()
	if err != nil {
		return nil, fault.New(fault.Invalid, "Send files as multipart/form-data, as curl -F file=@roads.zip does.")
	}
	upload, err := s.projects.NewUpload()
	if err != nil {
		return nil, err
	}
	if err := readParts(parts, upload); err != nil {
		upload.Discard()
		_, _ = io.Copy(io.Discard, c.Request().Body) // a browser shows no answer that comes while it is still sending
		return nil, err
	}
	return upload, nil
}

// withFile calls use with the one file that a request brings, beside its sidecars, and then discards them.
func (s *Server) withFile(c echo.Context, maxBytes int64, use func(path string) error) error {
	upload, err := s.readUpload(c, maxBytes)
	if err != nil {
		return err
	}
	defer upload.Discard()
	path, err := upload.Main()
	if err != nil {
		return err
	}
	return use(path)
}

func readParts(parts *multipart.Reader, upload *project.Upload) error {
	for {
		part, err := parts.NextPart()
		if err == io.EOF { //nolint:errorlint // a body that is cut off gives a wrapped io.EOF
			break
		}
		if err != nil {
			return explainBody(err)
		}
		if part.FileName() == "" {
			continue
		}
		if err := upload.Add(part.FileName(), explainedReader{part}); err != nil {
			return err
		}
	}
	if len(upload.Paths()) == 0 {
		return fault.New(fault.Invalid, "No file came with the request. Choose one and try again.")
	}
	return nil
}

// explainedReader marks the errors of reading a body as the client's, apart from those of writing it to disk.
type explainedReader struct{ io.Reader }

func (r explainedReader) Read(p []byte) (int, error) {
	n, err := r.Reader.Read(p)
	if err != nil && err != io.EOF { //nolint:errorlint // as io.Reader requires
		err = explainBody(err)
	}
	return n, err
}
