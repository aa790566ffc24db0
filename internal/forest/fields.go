package forest

import (
	"maps"
	"slices"
	"strings"

	"github.com/graderoute/graderoute/internal/fault"
)

// samplesPerField is how many values of a field are shown to the user.
const samplesPerField = 5

// chooseFields lists the fields of the roads, and completes the user's Mapping with guesses.
func (im *importer) chooseFields() error {
	f := im.forest
	all := tally{}
	for _, file := range im.files {
		for field, values := range file.tally {
			for value, n := range values {
				all.add(field, value, n)
			}
		}
	}
	listed := map[string]bool{}
	list := func(field string) {
		if !listed[field] {
			listed[field] = true
			f.Fields = append(f.Fields, Field{field, append([]string{}, commonest(all[field], samplesPerField)...)})
		}
	}
	for _, file := range im.files {
		for _, field := range slices.Concat(file.fields, slices.Sorted(maps.Keys(file.tally))) {
			list(field)
		}
	}
	for _, role := range slices.Sorted(maps.Keys(im.Mapping)) {
		if !slices.Contains(Roles, role) {
			return fault.New(fault.Invalid, "A field cannot be used as %q. The uses are %v.", role, Roles)
		}
	}
	for _, role := range Roles {
		fields, chosen := im.Mapping[role]
		if chosen {
			fields = append([]string{}, fields...)
			for _, field := range fields {
				if !listed[field] {
					im.warn("No road file has the field %q, which was chosen for %s. Choose another.", field, role.words())
				}
			}
			f.Mapping[role] = fields
			continue
		}
		for _, file := range im.files {
			fields = append(fields, file.tally.guess(role)...)
		}
		if sortFields(role, fields); len(fields) > 0 {
			f.Mapping[role] = slices.Compact(fields)
		}
	}
	return nil
}

func (r Role) words() string { return strings.ReplaceAll(string(r), "_", "-") }
