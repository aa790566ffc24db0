package dem

import (
	"path"
	"slices"
	"strings"

	"github.com/graderoute/graderoute/geo/dem/internal/ascii"
	"github.com/graderoute/graderoute/geo/dem/internal/tiff"
	"github.com/graderoute/graderoute/geo/internal/archive"
)

type format int

const (
	unknownFormat format = iota
	tiffFormat
	asciiFormat
	hgtFormat
	zipFormat
	gzipFormat
)

// otherFormats are rasters and point clouds that are refused by name.
var otherFormats = map[string]string{
	".img": "an ERDAS IMAGINE raster", ".dem": "a USGS DEM file", ".adf": "an Esri binary grid",
	".bil": "a BIL raster", ".flt": "a GridFloat raster", ".jp2": "a JPEG 2000 image", ".sid": "a MrSID image",
	".ecw": "an ECW image", ".dt0": "a DTED file", ".dt1": "a DTED file", ".dt2": "a DTED file", ".nc": "a NetCDF file",
	".vrt": "a GDAL virtual raster", ".sdat": "a SAGA grid", ".grd": "a Surfer or GMT grid", ".xyz": "a list of XYZ points",
	".las": "a lidar point cloud", ".laz": "a lidar point cloud",
}

// sniff tells a file's format by its content, and by its name where it has no header.
func sniff(f *archive.File) (format, error) {
	head, err := f.Head(1024)
	switch ext := f.Ext(); {
	case err != nil:
		return unknownFormat, err
	case ext == ".ovr" || ext == ".msk" || ext == ".hdr" || ext == ".kmz":
		return unknownFormat, nil
	case archive.IsZip(head):
		return zipFormat, nil
	case archive.IsCompressed(head):
		return gzipFormat, nil
	case tiff.Is(head):
		return tiffFormat, nil
	case ascii.Is(head):
		return asciiFormat, nil
	case ext == ".hgt":
		return hgtFormat, nil
	}
	return unknownFormat, nil
}

// namedAsElevation reports whether a file's name promises elevations, whatever it holds.
func namedAsElevation(name string) bool {
	name = strings.TrimSuffix(strings.TrimSuffix(strings.ToLower(name), ".zip"), ".gz")
	ext := path.Ext(name)
	return otherFormats[ext] != "" || slices.Contains([]string{".tif", ".tiff", ".asc", ".hgt"}, ext)
}

// IsElevation reports whether a file is one for Open: it is or holds a raster, or is named like one.
// Open may still refuse it, and then says why. Sidecars such as .prj and .ovr are not.
func IsElevation(path string) bool {
	f, err := archive.OnDisk(path)
	if err != nil {
		return namedAsElevation(path)
	}
	return holdsElevation(f, 0)
}

func holdsElevation(f *archive.File, depth int) bool {
	if namedAsElevation(f.Name) {
		return true
	}
	switch kind, err := sniff(f); {
	case err != nil || kind == unknownFormat || depth > maxNesting:
		return false
	case kind == gzipFormat:
		return holdsElevation(f.Decompress(), depth+1)
	case kind == zipFormat:
		z, err := f.Unzip(maxInnerZipBytes)
		if err != nil {
			return false
		}
		defer z.Close()
		return slices.ContainsFunc(z.Files, func(member *archive.File) bool { return holdsElevation(member, depth+1) })
	}
	return true
}
