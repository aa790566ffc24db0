package dem

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"io"
	"strings"

	"github.com/graderoute/graderoute/geo/dem/internal/raster"
	"github.com/graderoute/graderoute/geo/internal/archive"
	"github.com/graderoute/graderoute/internal/charset"
	"github.com/graderoute/graderoute/internal/fault"
)

const maxSidecarBytes = 16 << 20

// sidecarText returns the first of the files beside f that exists, or nil.
func sidecarText(f *archive.File, extensions ...string) (*archive.File, []byte, error) {
	for _, ext := range extensions {
		sidecar := f.Sidecar(ext)
		if sidecar == nil {
			continue
		}
		text, err := sidecar.Bytes(maxSidecarBytes)
		if err != nil {
			return nil, nil, err
		}
		if text, _, err = charset.Decode(text, charset.Charset{}); err != nil {
			return nil, nil, named(sidecar, raster.Damaged("%v", err))
		}
		return sidecar, text, nil
	}
	return nil, nil, nil
}

// readAux applies GDAL's and ArcGIS's .aux.xml, which outranks the raster itself, and returns its coordinate system.
func readAux(f *archive.File, r *raster.Raster) (wkt string, err error) {
	sidecar, text, err := sidecarText(f, f.Ext()+".aux.xml", ".aux.xml")
	if len(bytes.TrimSpace(text)) == 0 {
		return "", err
	}
	var aux struct {
		SRS, GeoTransform string
		EsriWKT           string `xml:"Metadata>GeodataXform>SpatialReference>WKT"`
		Bands             []struct {
			Number                               string `xml:"band,attr"`
			NoDataValue, UnitType, Scale, Offset string
		} `xml:"PAMRasterBand"`
	}
	decoder := xml.NewDecoder(bytes.NewReader(text))
	decoder.CharsetReader = func(_ string, in io.Reader) (io.Reader, error) { return in, nil } // decoded above
	if err := decoder.Decode(&aux); err != nil {
		return "", named(sidecar, raster.Damaged("it is not well-formed XML"))
	}
	for _, b := range aux.Bands {
		if cmp.Or(b.Number, "1") != "1" {
			continue
		}
		if err := cmp.Or(r.Set("nodatavalue", b.NoDataValue), r.Set("unittype", b.UnitType), r.Set("scale", b.Scale), r.Set("offset", b.Offset)); err != nil {
			return "", named(sidecar, err)
		}
	}
	if aux.GeoTransform != "" {
		if r.Transform = sixNumbers(strings.Split(aux.GeoTransform, ",")); r.Transform == nil {
			return "", named(sidecar, raster.Damaged("its GeoTransform is not six numbers"))
		}
	}
	return strings.TrimSpace(cmp.Or(aux.SRS, aux.EsriWKT)), nil
}

// readWorldFile places a raster that does not place itself.
func readWorldFile(f *archive.File) (*raster.Affine, error) {
	sidecar, text, err := sidecarText(f, ".tfw", f.Ext()+"w", ".wld")
	if err != nil {
		return nil, err
	}
	if sidecar == nil {
		return nil, fault.New(fault.Invalid, "it does not say where on the earth its cells lie. Add its .tfw file, or export it as a GeoTIFF.")
	}
	w := sixNumbers(strings.Fields(strings.TrimRight(string(text), "\x1a")))
	if w == nil {
		return nil, named(sidecar, raster.Damaged("it is not six numbers"))
	}
	transform := &raster.Affine{w[4], w[0], w[2], w[5], w[1], w[3]}
	transform.FromCentre()
	return transform, nil
}

func sixNumbers(words []string) *raster.Affine {
	var a raster.Affine
	if len(words) != len(a) {
		return nil
	}
	for i, word := range words {
		var ok bool
		if a[i], ok = raster.Number(word); !ok {
			return nil
		}
	}
	return &a
}
