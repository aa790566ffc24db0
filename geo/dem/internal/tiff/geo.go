package tiff

import (
	"cmp"
	"encoding/xml"
	"math"
	"strings"

	"github.com/graderoute/graderoute/geo/crs"
	"github.com/graderoute/graderoute/geo/dem/internal/raster"
)

// readGeo reads where the image lies and what its values mean.
func readGeo(d *directory, r *raster.Raster) (err error) {
	if r.Keys, err = readKeys(d); err != nil {
		return err
	}
	matrix, scale, tie := d.numbers(tagTransformation), d.numbers(tagPixelScale), d.numbers(tagTiepoints)
	switch {
	case len(scale) >= 2 && len(tie) >= 6 && scale[0] != 0:
		dy := math.Abs(scale[1]) // some writers give it the sign that the standard leaves implied
		r.Transform = &raster.Affine{tie[3] - tie[0]*scale[0], scale[0], 0, tie[4] + tie[1]*dy, 0, -dy}
	case len(matrix) == 16:
		r.Transform = &raster.Affine{matrix[3], matrix[0], matrix[1], matrix[7], matrix[4], matrix[5]}
	}
	if r.Keys != nil {
		const keyRasterType, pixelIsPoint, keyVertical = 1025, 2, 4096
		if kind := r.Keys.Numbers[keyRasterType]; r.Transform != nil && len(kind) > 0 && kind[0] == pixelIsPoint {
			r.Transform.FromCentre()
		}
		// With a vertical system, the third axis of the tie point scales the heights.
		if len(scale) >= 3 && len(tie) >= 6 && scale[2] != 0 && r.Keys.Numbers[keyVertical] != nil {
			r.Scale, r.Offset = scale[2], tie[5]-tie[2]*scale[2]
		}
	}
	return cmp.Or(r.Set("nodatavalue", d.text(tagGDALNoData)), readMetadata(d.text(tagGDALMetadata), &r.Band), d.err)
}

func readKeys(d *directory) (*crs.GeoKeys, error) {
	const mostKeys = 256
	list, doubles, text := d.numbers(tagGeoKeys), d.numbers(tagGeoDoubles), d.text(tagGeoText)
	if len(list) < 8 {
		return nil, d.err
	}
	keys := &crs.GeoKeys{Numbers: map[int][]float64{}, Texts: map[int]string{}}
	for i := 1; i <= mostKeys && float64(i) <= list[3] && 4*i+4 <= len(list); i++ {
		key, place, count, value := int(list[4*i]), list[4*i+1], int(uint16(list[4*i+2])), int(uint16(list[4*i+3]))
		switch {
		case place == 0:
			keys.Numbers[key] = []float64{float64(value)}
		case place == tagGeoDoubles && value+count <= len(doubles):
			keys.Numbers[key] = doubles[value : value+count]
		case place == tagGeoDoubles:
			return nil, raster.Damaged("GeoTIFF key %d has no value", key)
		case place == tagGeoText && value <= len(text):
			keys.Texts[key] = strings.TrimSuffix(text[value:min(len(text), value+count)], "|")
		}
	}
	return keys, d.err
}

func readMetadata(text string, band *raster.Band) error {
	if strings.TrimSpace(text) == "" {
		return nil
	}
	var metadata struct {
		Items []struct {
			Name   string `xml:"name,attr"`
			Role   string `xml:"role,attr"`
			Sample string `xml:"sample,attr"`
			Value  string `xml:",chardata"`
		} `xml:"Item"`
	}
	decoder := xml.NewDecoder(strings.NewReader(strings.ToValidUTF8(text, "?")))
	decoder.Strict = false
	if err := decoder.Decode(&metadata); err != nil {
		return raster.Damaged("its metadata, which may scale the heights, cannot be read")
	}
	for _, item := range metadata.Items {
		// Without a role, "scale" is free text, such as a map's 1:24000.
		name := cmp.Or(item.Role, item.Name)
		if cmp.Or(item.Sample, "0") != "0" || item.Role == "" && !strings.Contains(strings.ToLower(name), "unit") {
			continue
		}
		if err := band.Set(name, item.Value); err != nil {
			return err
		}
	}
	return nil
}
