package forest

import "slices"

var (
	unpavedWords = newVocabulary(`unpaved unsealed unimproved unsurfaced non not un sin gravel agg aggregate nat native natural imp
		csoil dirt earth ground soil sand grass mud clay rock pebblestone cinder cinders compacted loose crushed woodchips
		unbefestigt schotter kies erde wassergebunden gravier terre grava tierra terra ripio sterrato onverhard grus sora
		żwir gruntowa грунт грунтовое гравий щебень`)
	pavedWords = newVocabulary(`paved sealed hard asphalt ac bst pcc bituminous bitumen concrete cement tar tarmac blacktop pavement
		chipseal chip seal paving sett cobblestone cobbles bricks brick metal asphaltiert beton pflaster asphalte bitume enrobé
		goudron revêtu revêtue pavé pavée asfalto asfaltado pavimentado hormigón asfalt verhard belagd асфальт асфальтобетон бетон`)

	// pavedClasses are nearly always paved: OpenStreetMap's, TIGER's, and the words of other maps.
	pavedClasses = newVocabulary(`motorway trunk primary secondary tertiary residential living_street motorway_link trunk_link
		primary_link secondary_link tertiary_link track_grade1 S1100 S1200 S1630 interstate freeway autobahn autoroute autopista`)
	// highwayFields are those in which "primary" and the like are OpenStreetMap's. A forest's own primary roads are gravel.
	highwayFields = newVocabulary("highway fclass mtfcc")
	// osmOnlyClasses show that a field of any name holds OpenStreetMap's classes.
	osmOnlyClasses = []string{"residential", "unclassified", "trunk", "motorway", "living_street"}

	maintenanceFields = newVocabulary(`oper_maint_level operationalmaintlevel oper_maint operationa maint_level maint_leve
		maint_lvl maintenance_level`)
	pavedFlags = newVocabulary("paved sealed is_paved")
)

// pavedSurface reads a description of a surface, and says whether it settles the matter.
func pavedSurface(field, value string) (paved, known bool) {
	if pavedFlags.has(fold(field)) && (yeses.has(fold(value)) || noes.has(fold(value))) {
		return yeses.has(fold(value)), true
	}
	list := words(value)
	if slices.ContainsFunc(list, unpavedWords.has) {
		return false, true
	}
	paved = slices.ContainsFunc(list, pavedWords.has)
	return paved, paved
}

// pavedClass reports whether roads of a class are paved, for those whose surface is not given.
func (t tally) pavedClass(field, value string) bool {
	list := words(value)
	if maintenanceFields.has(fold(field)) {
		return len(list) > 0 && list[0] == "5" // "high degree of user comfort"
	}
	if paved, known := pavedSurface(field, value); known { // as in "secondary highway, hard surface"
		return paved && len(value) > len("BST")
	}
	name := fold(value)
	if name == "primary" || name == "secondary" || name == "tertiary" {
		return highwayFields.has(fold(field)) || slices.ContainsFunc(osmOnlyClasses, func(c string) bool { return t.holds(field, c) })
	}
	return pavedClasses.has(name)
}
