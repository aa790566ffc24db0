package forest

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/graderoute/graderoute/geo/network"
)

// MaxPasses is the most passes that a road file may ask for.
const MaxPasses = 20

// meaning is what the attributes of a road say through the Mapping.
type meaning struct {
	direction                  network.Direction
	bridge                     bool
	paved, pavedKnown, byClass bool
	passes                     int
	roughness                  *float64
}

// interpret works out the meaning of each road of a file, and warns of values that it cannot read.
func (im *importer) interpret(file *roadFile) {
	mapping := im.forest.Mapping
	oneWayFields, oneWaysChosen := mapping[RoleOneWay]
	readers := map[string]func(string) (network.Direction, bool){}
	for _, field := range oneWayFields {
		readers[field] = file.tally.oneWayReader(field, len(file.roads))
	}
	unread := map[Role]tally{RoleOneWay: {}, RolePasses: {}, RoleRoughness: {}}
	for _, road := range file.roads {
		var m meaning
		read := func(role Role, understand func(field, value string) bool) {
			if field, value := road.lookUp(mapping[role]); value != "" && !understand(field, value) && unread[role] != nil {
				unread[role].add(field, value, 1)
			}
		}
		if impliesOneWay(road) && (!oneWaysChosen || len(oneWayFields) > 0) {
			m.direction = network.Forward
		}
		read(RoleOneWay, func(field, value string) (ok bool) {
			m.direction, ok = readers[field](value)
			return ok
		})
		read(RolePasses, func(_, value string) bool {
			n, ok := number(strings.TrimRightFunc(value, func(r rune) bool { return r < '0' || r > '9' })) // as in "2 passes"
			if ok = ok && n == math.Trunc(n) && n >= 0 && n <= MaxPasses; ok {
				m.passes = int(n)
			}
			return ok
		})
		read(RoleRoughness, func(_, value string) bool {
			n, ok := number(value)
			if ok && n >= 0 { // -1 and -9999 stand for no reading
				m.roughness = &n
			}
			return ok
		})
		read(RoleSurface, func(field, value string) bool {
			m.paved, m.pavedKnown = pavedSurface(field, value)
			return true
		})
		if tracktype := road.Attributes["tracktype"]; tracktype != "" && !m.pavedKnown {
			m.paved, m.pavedKnown = tracktype == "grade1", true // OpenStreetMap's "solid"
		}
		read(RoleClass, func(field, value string) bool {
			m.byClass = file.tally.pavedClass(field, value)
			return true
		})
		m.bridge = slices.ContainsFunc(mapping[RoleBridge], func(field string) bool { return marksBridge(field, road.Attributes[field]) })
		im.meanings = append(im.meanings, m)
	}
	im.warnUnread(file, unread[RoleOneWay], "Those roads are taken as two-way. Write yes, no or -1, or FT or TF, or set their direction on the map.")
	im.warnUnread(file, unread[RolePasses], fmt.Sprintf("Those roads get the usual number of passes. Write a whole number up to %d.", MaxPasses))
	im.warnUnread(file, unread[RoleRoughness], "Those roads have no roughness. Write a number.")
}

func (im *importer) warnUnread(file *roadFile, unread tally, outcome string) {
	for _, field := range slices.Sorted(maps.Keys(unread)) {
		roads, values := 0, commonest(unread[field], samplesPerField)
		for _, n := range unread[field] {
			roads += n
		}
		for i, value := range values {
			values[i] = strconv.Quote(fmt.Sprintf("%.40s", value))
		}
		im.warn("%s: the field %s has values that were not understood (%s) on %s. %s",
			file.name, field, strings.Join(values, ", "), count(roads, "road"), outcome)
	}
}

var (
	bridgeWords = newVocabulary("bridge tunnel viaduct overpass underpass brücke pont puente ponte túnel brug bru bro мост тоннель")
	// structureFields name what a road runs on, which may be a culvert or plain ground.
	structureFields = newVocabulary("structure struct_type structtype brunnel")
)

// marksBridge reports whether the value of a field says that a road is a bridge or a tunnel.
func marksBridge(field, value string) bool {
	if value == "" {
		return false
	}
	if n, ok := number(value); ok {
		return n != 0 && !structureFields.has(fold(field))
	}
	if name := fold(field); bridgeWords.has(name) {
		return !noes.has(fold(value)) // as in bridge=cantilever
	}
	return yeses.has(fold(value)) || slices.ContainsFunc(words(value), bridgeWords.has)
}

// describe gives a segment the attributes of its roads: for each, those of the first that has one.
func (im *importer) describe(s *Segment) {
	pavedKnown, byClass := false, false
	for _, road := range s.Roads() {
		for role, value := range map[Role]*string{RoleName: &s.Name, RoleNumber: &s.Number, RoleClass: &s.Class, RoleSurface: &s.Surface} {
			if *value == "" {
				_, *value = im.forest.Roads[road].lookUp(im.forest.Mapping[role])
			}
		}
		m := im.meanings[road]
		if !pavedKnown {
			s.Paved, pavedKnown = m.paved, m.pavedKnown
		}
		byClass = byClass || m.byClass
		if s.Passes == 0 {
			s.Passes = m.passes
		}
		if s.Roughness == nil {
			s.Roughness = m.roughness
		}
	}
	s.Paved = s.Paved || (!pavedKnown && byClass)
}
