package forest

import (
	"cmp"
	"maps"
	"slices"
	"strings"
)

// fieldNames are the names that the field of each role goes by, the likeliest first. Shapefiles cut
// names to ten letters, hence the likes of OPER_MAINT and SURFACETYP.
var fieldNames = map[Role]vocabulary{
	RoleName: newVocabulary(`name route_name road_name rd_name rte_name full_name fullname street_name st_name str_name
		road_nm rd_nm street roadname1 nom nom_route nom_rte nom_chemin nom_voie toponyme nombre nome naam navn namn nimi nazwa
		název wegname straßenname strassenname straße strasse bezeichnung vägnamn название наименование имя road label title`),
	RoleNumber: newVocabulary(`ref route_id rte_no route_no route_num route_number route_numb road_no road_num road_number
		road_numbe road_nbr rd_no rd_num fs_road fsr_no road_id rd_id id field_id number nummer wegnummer weg_nr numéro no_chemin
		no_chem no_rte num_route vägnummer vegnummer tienumero номер route`),
	RoleClass: newVocabulary(`road_class rd_class class highway oper_maint_level operationalmaintlevel oper_maint operationa
		maint_level maint_leve maint_lvl maintenance_level fclass func_class functional_class functional mtfcc cfcc classification
		klasse wegeklasse wegklasse classe cl_chem cls_rte clase klass vägklass luokka klasa třída класс категория category
		catégorie categoría kategorie road_type rd_type type typ tipo nature тип label cat`),
	RoleSurface: newVocabulary(`surface surface_type surface_ty surfacetyp surf_type surf_typ road_surface road_surfa
		rd_surface surf pavement pave_type pavstatus paved sealed belag oberfläche oberflaeche befestigung revêtement
		superficie firme pavimento verharding dekke slitlager päällyste nawierzchnia povrch покрытие`),
	RoleOneWay: newVocabulary(`oneway one_way_dir is_oneway einbahn einbahnstraße einbahnstrasse sens_unique sens_uniqu
		sentido_único senso_unico eenrichting enveis enkelriktad одностороннее dir_travel travel_dir traffic_dir trafficdir
		sens_de_circulation sens sentido fahrtrichtung direction dir`),
	RolePasses: newVocabulary(`passes num_passes no_passes n_passes pass_count grader_passes passages pasadas passadas
		durchgänge überfahrten проходы`),
	RoleRoughness: newVocabulary(`roughness iri avg_iri iri_avg mean_iri iri_m_km rough roughness_index rugosité rugosidad
		rauheit ровность`),
	RoleBridge: newVocabulary(`bridge tunnel is_bridge is_tunnel brunnel brücke bruecke pont puente ponte túnel brug bru bro
		мост тоннель structure struct_type structtype`),
}

var (
	// Any file may have these, with another meaning.
	vagueOneWays = newVocabulary("sens sentido fahrtrichtung direction dir travel_dir")
	vagueClasses = newVocabulary("label cat")
	// These mark the Forest Service's tables, whose ID is the road's number.
	forestServiceFields = newVocabulary("bmp emp rte_cn oper_maint oper_maint_level operationalmaintlevel operationa mvum_symbol mvum_symbo")
)

// tally counts, for each field, the roads that have each value.
type tally map[string]map[string]int

func newTally(roads []Road) tally {
	t := tally{}
	for _, road := range roads {
		for field, value := range road.Attributes {
			t.add(field, value, 1)
		}
	}
	return t
}

func (t tally) add(field, value string, roads int) {
	if t[field] == nil {
		t[field] = map[string]int{}
	}
	t[field][value] += roads
}

// commonest returns up to n of the values, the most frequent first.
func commonest(values map[string]int, n int) []string {
	sorted := slices.SortedFunc(maps.Keys(values), func(a, b string) int {
		return cmp.Or(values[b]-values[a], strings.Compare(a, b))
	})
	return slices.Clip(sorted[:min(n, len(sorted))])
}

// guess returns the fields of one file that fill a role: the best one, or for bridges all.
func (t tally) guess(role Role) []string {
	var fields []string
	for field := range t {
		if fieldNames[role].has(fold(field)) && t.suits(role, field) {
			fields = append(fields, field)
		}
	}
	sortFields(role, fields)
	if role == RoleBridge {
		return fields
	}
	return fields[:min(1, len(fields))]
}

func sortFields(role Role, fields []string) {
	slices.SortFunc(fields, func(a, b string) int {
		return cmp.Or(fieldNames[role][fold(a)]-fieldNames[role][fold(b)], strings.Compare(a, b))
	})
}

// suits looks at the values of a field whose name alone does not settle what it is.
func (t tally) suits(role Role, field string) bool {
	name, values := fold(field), t[field]
	switch {
	case role == RoleNumber && name == "id":
		return t.hasAny(forestServiceFields)
	case role == RoleClass && vagueClasses.has(name):
		return isCategory(values)
	case role == RoleName && name == "label":
		return !isCategory(values)
	case role == RoleOneWay && vagueOneWays.has(name):
		// Compass points, left and right, or codes of the office's own are not one-way marks.
		reader, stated := t.oneWayReader(field, 0), false
		for value := range values {
			if _, ok := reader(value); !ok {
				return false
			}
			stated = stated || len(value) > 1 && !isNumber(value)
		}
		return stated || t.codesFromTo(field)
	}
	return true
}

func (t tally) hasAny(fields vocabulary) bool {
	for field := range t {
		if fields.has(fold(field)) {
			return true
		}
	}
	return false
}

// isCategory reports whether a few values are shared by many roads.
func isCategory(values map[string]int) bool {
	roads := 0
	for _, n := range values {
		roads += n
	}
	return len(values) <= 12 && roads >= 2*len(values)
}
