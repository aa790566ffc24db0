package search

// P holds the search's parameters.
var P = struct {
	nearCount, tryNear, scaleK, long, maxString, removed, sameDay, sameLen, split, keep                                                                                                                                                                                                                                                                                               float64
	oRandom, oKeep, oBig, oFar, farAnyway, blink, tie, xNear, xTurn, loopTries, xCount                                                                                                                                                                                                                                                                                                float64
	hot, cold, feasible, adapt, runs, debug, district, dHot, dShare, dPasses, patience, least, pRotate, pEnds, pLong, turns, relax, toll, batch, accel, minPen, pen0, warm, reheat, region, reheatSteps, shortenSteps, pDrop, pCross, crossMost, keepBase, seamNear, crossSteps, epoch, mu, initShare, soloShare, shrink, handOver, window, passing, longMost, a, b, c, d, e, f, g, h float64
}{
	nearCount: 64, tryNear: 12, scaleK: 10, long: 1, maxString: 20, removed: 13, sameDay: 0.3, sameLen: 30, split: 0.5, keep: 5,
	oRandom: 0.4, oKeep: 0.1, oBig: 0.4, oFar: 0.4, farAnyway: 0.1, blink: 0.01, tie: 0.5, xNear: 20, xTurn: 0.5, loopTries: 10, xCount: 4,
	hot: 1, cold: 0.035, feasible: 0.2, adapt: 0.01, relax: 1, district: 300, dHot: 0.4, dShare: 0.5, dPasses: 4, patience: 60000, least: 40, pRotate: 0.1, pEnds: 0.1, pLong: 0.1, turns: 10, accel: 0.05, batch: 50, minPen: 1, pen0: 10, warm: 0.1, reheat: 0.4, region: 60, reheatSteps: 30, shortenSteps: 30,
	pDrop: 0.05, pCross: 0.7, crossMost: 8, keepBase: 0.3, seamNear: 5, crossSteps: 10, epoch: 3000, mu: 5, initShare: 0.4, soloShare: 0.85, shrink: 1, handOver: 0.002,
	window: 32, passing: 6, longMost: 100,
}
