// Package ascii reads the text grids of Esri and GRASS.
package ascii

import (
	"bufio"
	"encoding/binary"
	"image"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/graderoute/graderoute/geo/dem/internal/raster"
	"github.com/graderoute/graderoute/internal/charset"
	"github.com/graderoute/graderoute/internal/fault"
)

// keywords maps each header word to its Esri equivalent.
var keywords = map[string]string{
	"ncols": "ncols", "cols": "ncols", "nrows": "nrows", "rows": "nrows", "cellsize": "cellsize",
	"dx": "dx", "dy": "dy", "xdim": "dx", "ydim": "dy", "north": "north", "east": "east",
	"xllcorner": "xllcorner", "west": "xllcorner", "yllcorner": "yllcorner", "south": "yllcorner",
	"xllcenter": "xllcenter", "xllcentre": "xllcenter", "yllcenter": "yllcenter", "yllcentre": "yllcenter",
	"nodata_value": "nodata", "nodata": "nodata", "null": "nodata", "multiplier": "multiplier",
}

func keyword(word string) string { return keywords[strings.ToLower(strings.TrimSuffix(word, ":"))] }

// Is reports whether a file that starts with head is a text grid.
func Is(head []byte) bool {
	words := strings.Fields(strings.ReplaceAll(charset.Peek(head), ":", " "))
	has := func(key string) bool {
		return slices.ContainsFunc(words, func(w string) bool { return keyword(w) == key })
	}
	return len(words) > 0 && keyword(words[0]) != "" && (has("ncols") || has("nrows")) && !slices.ContainsFunc(words, isBinaryHeader)
}

// isBinaryHeader recognises the .hdr of a binary grid, which starts as a text grid does.
func isBinaryHeader(word string) bool { return strings.EqualFold(word, "byteorder") }

// Read parses a whole grid into the scratch space.
func Read(r io.Reader, scratch *raster.Scratch) (*raster.Raster, error) {
	words := newScanner(r)
	header, err := readHeader(words)
	if err != nil {
		return nil, err
	}
	if err := raster.CheckSize(header["ncols"], header["nrows"]); err != nil {
		return nil, err
	}
	size := image.Pt(int(header["ncols"]), int(header["nrows"]))
	grid := &raster.Raster{Format: "ASCII grid", Whole: true, Band: raster.Band{Scale: header["multiplier"]}}
	if grid.Transform, err = place(header); err != nil {
		return nil, err
	}
	if v, ok := header["nodata"]; ok {
		grid.NoData = []float32{float32(v)}
	}
	data, err := scratch.Store(func(w io.Writer) error { return copyValues(w, words, size, grid) })
	if err != nil {
		return nil, err
	}
	grid.Levels = []raster.Level{raster.Plain(size, raster.Samples{Kind: raster.Float, Bytes: 4, PerCell: 1}, data)}
	return grid, nil
}

// readHeader leaves the scanner on the first value.
func readHeader(words *scanner) (map[string]float64, error) {
	header := map[string]float64{}
	for words.next() {
		key := keyword(string(words.word))
		if key == "" || strings.EqualFold(string(words.word), "null") { // a value, unlike GRASS's "null:"
			break
		}
		if !words.next() {
			break
		}
		v, ok := words.number()
		if !ok || (key == "ncols" || key == "nrows") && v != math.Trunc(v) {
			return nil, words.notNumber()
		}
		header[key] = v
	}
	return header, words.err
}

func place(header map[string]float64) (*raster.Affine, error) {
	first := func(keys ...string) float64 {
		for _, key := range keys {
			if v, ok := header[key]; ok {
				return v
			}
		}
		return math.NaN()
	}
	west, south := first("xllcorner", "xllcenter"), first("yllcorner", "yllcenter")
	dx, dy := first("dx", "cellsize"), first("dy", "cellsize")
	if north, ok := header["north"]; ok {
		dx, dy = (first("east")-west)/header["ncols"], (north-south)/header["nrows"]
	}
	if _, corner := header["xllcorner"]; !corner {
		west -= dx / 2
	}
	if _, corner := header["yllcorner"]; !corner {
		south -= dy / 2
	}
	if !(dx > 0 && dy > 0) || math.IsNaN(west+south) {
		return nil, raster.Damaged("its header lacks xllcorner, yllcorner or a positive cellsize")
	}
	return &raster.Affine{west, dx, 0, south + dy*header["nrows"], 0, -dy}, nil
}

func copyValues(w io.Writer, words *scanner, size image.Point, grid *raster.Raster) error {
	out, want := bufio.NewWriterSize(w, 64<<10), int64(size.X)*int64(size.Y)
	var count int64
	var previous, previousHeight float64
	for more := len(words.word) > 0; more; more = words.next() {
		v, ok := words.number()
		if !ok {
			return words.notNumber()
		}
		if count++; count > want {
			return fault.New(fault.Invalid, "line %d is past the %d rows of %d values that its header promises. "+
				"Mend ncols and nrows, or export the grid again.", words.line, size.Y, size.X)
		}
		if count == want && words.unended && (lostDigits(v, previous) || lostDigits(v, previousHeight)) {
			return raster.Damaged("it ends in the middle of its last value")
		}
		if previous = v; !slices.Contains(grid.NoData, float32(v)) {
			previousHeight = v
		}
		if v != math.Trunc(v) && !math.IsNaN(v) {
			grid.Whole = false
		}
		if _, err := out.Write(binary.LittleEndian.AppendUint32(out.AvailableBuffer(), math.Float32bits(float32(v)))); err != nil {
			return err
		}
	}
	if words.err != nil {
		return words.err
	}
	if count < want {
		return raster.Damaged("it holds %d of its %d values", count, want)
	}
	return out.Flush()
}

// lostDigits reports whether a value looks like the first digits of one like its neighbour.
func lostDigits(v, neighbour float64) bool {
	return math.Abs(neighbour) >= 50 && v/neighbour > 0 && v/neighbour < 0.15
}
