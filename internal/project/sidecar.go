package project

import (
	"path/filepath"
	"slices"
	"strings"
)

// The endings of files that only add to another.
var (
	shapefileSidecars = []string{".shp.xml", ".dbf", ".shx", ".cpg", ".qpj", ".sbn", ".sbx", ".qix", ".fix", ".fbn", ".fbx", ".ain", ".aih", ".atx", ".ixs", ".mxs", ".cst"}
	otherSidecars     = []string{
		".aux.xml", ".tif.xml", ".vat.dbf", ".vat.cpg", ".prj", ".tfw", ".tifw", ".wld", ".ovr", ".rrd", ".aux", ".msk",
		".gpkg-wal", ".gpkg-shm", ".gpkg-journal", ".qmd", ".qml", ".sld", ".lyr", ".lyrx", ".lock",
	}
)

// sidecarEnding returns the ending that makes a file a sidecar, or "".
func sidecarEnding(name string) string {
	for _, ending := range slices.Concat(otherSidecars, shapefileSidecars) {
		if strings.HasSuffix(strings.ToLower(name), ending) {
			return ending
		}
	}
	return ""
}

func isSidecar(name string) bool { return sidecarEnding(name) != "" }

func isShapefile(name string) bool { return strings.EqualFold(filepath.Ext(name), ".shp") }

// stem returns a file's name in lower case, up to its first dot that begins an extension
// or a sidecar's ending: "roads" for both Roads.SHP and roads.shp.xml.
func stem(name string) string {
	name = strings.ToLower(filepath.Base(name))
	if ending := sidecarEnding(name); ending != "" {
		return strings.TrimSuffix(name, ending)
	}
	return strings.TrimSuffix(name, filepath.Ext(name))
}

// belongs reports whether sidecar adds to the file main, as roads.dbf and dem.tif.aux.xml do to roads.shp and dem.tif.
func belongs(sidecar, main string) bool {
	if slices.Contains(shapefileSidecars, sidecarEnding(sidecar)) && !isShapefile(main) {
		return false
	}
	return stem(sidecar) == stem(main) || stem(sidecar) == strings.ToLower(filepath.Base(main))
}

// isNeeded reports whether a sidecar bears on how its main file is read. The others are indexes and styles.
func isNeeded(sidecar string) bool {
	return slices.Contains([]string{".dbf", ".shx", ".cpg", ".prj", ".qpj", ".tfw", ".tifw", ".wld", ".aux.xml", ".gpkg-wal"}, sidecarEnding(sidecar))
}

func hasPart(parts []string, name string) bool {
	return slices.ContainsFunc(parts, func(part string) bool { return strings.EqualFold(filepath.Base(part), filepath.Base(name)) })
}
