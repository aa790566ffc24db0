package main

import (
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"
	"regexp"
	"strconv"
	"strings"

	"github.com/paulmach/orb"

	"github.com/graderoute/graderoute/internal/fault"
)

const mostThreads = 1024

// position is a flag written LON,LAT.
type position orb.Point

// UnmarshalText lets a latitude past 90 through, so that the planner can notice swapped values.
func (p *position) UnmarshalText(text []byte) error {
	lonText, latText, _ := strings.Cut(string(text), ",")
	lon, lonErr := strconv.ParseFloat(strings.TrimSpace(lonText), 64)
	lat, latErr := strconv.ParseFloat(strings.TrimSpace(latText), 64)
	if lonErr != nil || latErr != nil || !(math.Abs(lon) <= 180 && math.Abs(lat) <= 180) {
		return fmt.Errorf("%q is not a position; write the longitude and then the latitude in degrees, as in -103.75,44.43", text)
	}
	*p = position{lon, lat}
	return nil
}

var negativeNumber = regexp.MustCompile(`^-[0-9.]`)

// attachNegatives writes "--depot -103.75,44.43" as "--depot=-103.75,44.43", which the parser
// does not take for a short flag.
func attachNegatives(args []string) (joined []string) {
	for _, arg := range args {
		last := len(joined) - 1
		if last >= 0 && negativeNumber.MatchString(arg) && strings.HasPrefix(joined[last], "--") && joined[last] != "--" && !strings.Contains(joined[last], "=") {
			joined[last] += "=" + arg
		} else {
			joined = append(joined, arg)
		}
	}
	return joined
}

// snapTolerance turns --snap into forest.Sources.SnapM, where 0 would mean the default.
func snapTolerance(metres float64) (float64, error) {
	switch {
	case metres == 0:
		return -1, nil
	case metres > 0:
		return metres, nil
	}
	return 0, fault.New(fault.Invalid, "--snap is a distance in metres, and cannot be negative. Use 0 to join only roads that touch.")
}

// cause strips the operation and the path from a file error, for a message that names the file itself.
func cause(err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return e.Err
	}
	if e, ok := errors.AsType[*os.LinkError](err); ok {
		return e.Err
	}
	return err
}
