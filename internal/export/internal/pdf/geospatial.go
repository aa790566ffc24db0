package pdf

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"sort"
	"strconv"

	"github.com/paulmach/orb"
)

const wgs84 = `GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],` +
	`PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]`

// Georeference ties a box on the current page to the ground (ISO 32000-2, 12.10). The map in it
// must be linear in longitude and latitude: then a reader needs no projection to place a point.
// A page has one such box, since some readers confuse several.
func (d *Document) Georeference(box, ground orb.Bound) {
	west, south, east, north := ground.Left(), ground.Bottom(), ground.Right(), ground.Top()
	d.frames[d.file.PageNo()] = fmt.Sprintf("/VP [<</Type /Viewport /Name (Map) /BBox [%.3f %.3f %.3f %.3f]\n"+
		"/Measure <</Type /Measure /Subtype /GEO /Bounds [0 1 0 0 1 0 1 1] /LPTS [0 1 0 0 1 0 1 1]\n"+
		"/GPTS [%.9f %.9f %.9f %.9f %.9f %.9f %.9f %.9f]\n/GCS <</Type /GEOGCS /EPSG 4326 /WKT (%s)>>>>>>]\n",
		box.Min.X(), d.height-box.Max.Y(), box.Max.X(), d.height-box.Min.Y(),
		north, west, south, west, south, east, north, east, wgs84)
}

var errLayout = errors.New("the PDF library wrote a file of an unexpected layout")

// writeWithFrames adds the viewports to their pages, which fpdf has no way to do,
// and moves the cross-reference table's offsets to match.
func writeWithFrames(w io.Writer, file []byte, frames map[int]string) error {
	tableAt := bytes.LastIndex(file, []byte("\nxref\n")) + 1
	trailerAt := bytes.LastIndex(file, []byte("trailer\n"))
	endAt := bytes.LastIndex(file, []byte("startxref\n"))
	if tableAt == 0 || trailerAt < tableAt || endAt < trailerAt {
		return errLayout
	}
	// After "xref", the count and the free entry come the objects from 1.
	entries := bytes.Split(bytes.TrimSpace(file[tableAt:trailerAt]), []byte("\n"))[3:]
	offsets := make([]int, len(entries))
	for i, entry := range entries {
		offset, err := strconv.Atoi(string(entry[:10]))
		if err != nil {
			return errLayout
		}
		offsets[i] = offset
	}

	var out bytes.Buffer
	var cuts []int    // where text went in
	added := []int{0} // how much had gone in after each cut
	copied, page := 0, 0
	for i, offset := range offsets {
		head := fmt.Appendf(nil, "%d 0 obj\n<</Type /Page\n", i+1)
		if !bytes.HasPrefix(file[offset:], head) {
			continue
		}
		page++
		cut := offset + len(head)
		out.Write(file[copied:cut])
		out.WriteString(frames[page])
		copied, cuts, added = cut, append(cuts, cut), append(added, out.Len()-cut)
	}
	if page < len(frames) {
		return errLayout
	}
	out.Write(file[copied:tableAt])

	newTableAt := out.Len()
	fmt.Fprintf(&out, "xref\n0 %d\n0000000000 65535 f \n", len(offsets)+1)
	for _, offset := range offsets {
		fmt.Fprintf(&out, "%010d 00000 n \n", offset+added[sort.SearchInts(cuts, offset)])
	}
	fmt.Fprintf(&out, "%sstartxref\n%d\n%%%%EOF\n", file[trailerAt:endAt], newTableAt)
	copy(out.Bytes(), "%PDF-1.7") // viewports came in 1.6
	_, err := out.WriteTo(w)
	return err
}
