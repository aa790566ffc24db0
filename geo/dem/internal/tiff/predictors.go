package tiff

import "github.com/graderoute/graderoute/geo/dem/internal/raster"

// undoDifferences reverses predictor 2, which stores each value less the one before, for the first band.
func undoDifferences(row []byte, s raster.Samples) {
	var sum uint64
	for at := 0; at < len(row); at += s.CellBytes() {
		sum += s.Bits(row[at:])
		for i := range s.Bytes {
			row[at+place(i, s)] = byte(sum >> (8 * i))
		}
	}
}

// undoFloatDifferences reverses predictor 3, which gathers the values' bytes from the most
// significant to the least and stores each byte less the one a cell before.
func undoFloatDifferences(row, spare []byte, s raster.Samples) {
	for band := range s.PerCell {
		var sum byte
		for i := band; i < len(row); i += s.PerCell {
			sum += row[i]
			spare[i] = sum
		}
	}
	count := len(row) / s.Bytes
	for plane := range s.Bytes {
		at := place(s.Bytes-1-plane, s)
		for _, b := range spare[plane*count:][:count] {
			row[at] = b
			at += s.Bytes
		}
	}
}

// place returns where a value's byte of the given significance is stored.
func place(significance int, s raster.Samples) int {
	if s.BigEndian {
		return s.Bytes - 1 - significance
	}
	return significance
}
