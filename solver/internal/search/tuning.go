package search

// Temperatures, in units of the instance's scale. Every run ends cold.
const (
	hot         = 1.5 // for a fresh plan
	reheated    = 0.8 // for part of a good one
	districtHot = 0.4
	warm        = 0.5 // to mend the seams of one
	cold        = 0.035
)

// The places tried for a task.
const (
	nearKept       = 64  // the neighbours listed for each task
	nearTried      = 12  // those, of the ones in the plan, that it is tried beside
	longLinksKept  = 100 // the longest links in the plan
	longLinksTried = 6   // those that pass nearest to the ruin
	blinkChance    = 0.01
)

// One step.
const (
	exchangesPerStep = 4
	longestString    = 30
	seedWindow       = 32 // tasks ahead of the sweep
)

// Penalties. At a strictness of 1, a day twice over its limit pays for one more trip out and back.
const (
	firstStrictness = 7
	leastStrictness = 1
	batchSteps      = 50 // between changes of the penalties
)

// Effort, in steps for each task concerned.
const (
	firstEpochSteps = 3000
	leastPatience   = 500
	packingPatience = 60_000 // times the square of days per task
	glanceSteps     = 20
	reheatSteps     = 30
	crossSteps      = 30
)

// Sizes, in tasks.
const (
	regionTasks   = 60
	districtTasks = 300
)

// The share of an epoch that goes to fresh plans.
const (
	populationShare = 0.6
	soloShare       = 0.9 // where there is time for only one on each thread
	districtedShare = 0.5 // the same, where districts follow
)

const (
	mostMembers = 30
	staleEpochs = 3 // in a row, after which the plan has settled
)
