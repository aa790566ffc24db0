package export

import (
	"io"
	"path/filepath"
	"strings"
	"testing"
)

func TestQRCodesScan(t *testing.T) {
	const link = "https://roads.example.org:8443/graderoute/cab/Zk3v9QpLm2Xw8RtY6uBn1A"
	job := spurJob("Spur")
	job.Days, job.CabURL = []int{1}, func(int) string { return link }
	page := filepath.Join(t.TempDir(), "page")
	run(t, "pdftoppm", "-r", "200", "-gray", "-singlefile", "-png", saved(t, "day.pdf", PDF, job), page)
	picture := saved(t, "code.png", func(w io.Writer, _ Job) error { return QRPNG(w, link) }, job)
	for _, path := range []string{page + ".png", picture} {
		if got := strings.TrimSpace(run(t, "zbarimg", "--quiet", "--raw", "--nodbus", path)); got != link {
			t.Errorf("%s scans as %q", filepath.Base(path), got)
		}
	}
}
