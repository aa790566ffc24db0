import { distance, type LonLat, type Route } from "./route";

/** A position farther than this from the route, beyond its own error, is off it. */
const nearM = 45;
/** Smaller moves are taken for the wander of a receiver that stands still. */
const leastMoveM = 10;
/** What it costs, in metres of disagreement, to suppose that the operator skipped ahead or went back. */
const skipAheadM = 250;
const goBackM = 400;
/** Makes the nearer of two passes win after a skip. */
const costPerSkippedM = 0.01;
/** The place does not slip back by less than this, so that cues do not flicker at junctions. */
const slipM = 40;

/** Until the day has begun only this much of it counts, so that the crew's drive out is not taken for work. */
const openingM = 500;

interface Guess {
  alongM: number;
  cost: number;
}

/**
 * Follows positions along a route that may drive a road many times.
 *
 * It keeps a guess for each pass near the grader and charges each for how badly the progress that it
 * implies agrees with the distance moved (the Viterbi algorithm). The pass that runs the other way loses
 * twice that distance at every move, and a later pass starts out charged for the skip. So backing up
 * for a moment changes nothing, while a real short cut is accepted after a hundred metres or two.
 */
export class Tracker {
  /** How far the last position was from the route, or from its start if the day has not begun. Null is on it. */
  offM: number | null = null;
  private guesses: Guess[];
  private seen: LonLat | null = null;
  /** The last position that counted as a move. */
  private last: LonLat | null = null;

  constructor(
    private readonly route: Route,
    public alongM: number,
  ) {
    this.guesses = [{ alongM, cost: 0 }];
  }

  get begun(): boolean {
    return this.alongM > 0;
  }

  /** Takes the operator's word that the grader is somewhere on a stretch. */
  moveTo(fromM: number, toM: number): void {
    const onStretch = (this.seen ? this.route.approaches(this.seen) : [])
      .filter((match) => match.alongM >= fromM && match.alongM < toM && match.offM <= nearM)
      .sort((a, b) => a.offM - b.offM);
    if (onStretch[0]) [this.last, this.offM] = [this.seen, null];
    this.alongM = onStretch[0]?.alongM ?? fromM;
    this.guesses = [{ alongM: this.alongM, cost: 0 }];
  }

  update(position: LonLat, accuracyM: number): void {
    this.seen = position;
    const approaches = this.route.approaches(position).filter((match) => this.begun || match.alongM < openingM);
    const near = approaches.filter((match) => match.offM <= nearM + accuracyM);
    if (near.length === 0) {
      this.offM = this.begun
        ? Math.min(...approaches.map((match) => match.offM))
        : distance(position, this.route.pointAt(0));
      return;
    }
    this.offM = null;
    this.alongM ||= Number.MIN_VALUE;
    const movedM = distance(this.last ?? this.route.pointAt(this.alongM), position);
    if (this.last && movedM < Math.max(leastMoveM, accuracyM)) return;
    this.last = position;

    const guesses = near.map(({ alongM, offM }) => ({
      alongM,
      cost: offM / 2 + Math.min(...this.guesses.map((from) => from.cost + moveCost(alongM - from.alongM, movedM))),
    }));
    const best = guesses.reduce((a, b) => (b.cost < a.cost ? b : a));
    this.guesses = guesses.map(({ alongM, cost }) => ({ alongM, cost: cost - best.cost }));
    if (best.alongM > this.alongM || best.alongM < this.alongM - slipM) this.alongM = best.alongM;
    // The last few metres may be too short a move to count.
    if (this.route.lengthM - this.alongM < 2 * leastMoveM) this.alongM = this.route.lengthM;
  }
}

function moveCost(progressM: number, movedM: number): number {
  const jump = (progressM > 0 ? skipAheadM : goBackM) + costPerSkippedM * Math.abs(progressM);
  return Math.min(Math.abs(progressM - movedM), jump);
}
