import type { Day, Leg } from "../api/types";
import { along, lengthOf, nearestOn } from "../geometry/line";
import { type Shape, toShape, type XY } from "../geometry/mercator";

const shapes = new WeakMap<Leg, Shape>();

export function legShape(leg: Leg): Shape {
  const shape = shapes.get(leg) ?? toShape(leg.line);
  shapes.set(leg, shape);
  return shape;
}

/** A part of a leg that keeps to one lane. Lanes count to the right of the road's middle; 0 is the middle. */
export interface Run {
  shape: Shape;
  lane: number;
}

const lanes = new WeakMap<Day, Run[][]>();

/** Splits each leg into runs, so that every pass over a road that is driven again has a lane of its own. */
export function runsOf(day: Day): Run[][] {
  const known = lanes.get(day);
  if (known) return known;
  const driven = new Map<string, number>();
  const earlier = day.legs.map(({ line }) =>
    line.slice(1).map((to, i) => {
      const key = `${line[i]} ${to}`;
      const times = driven.get(key) ?? 0;
      driven.set(key, times + 1);
      return times;
    }),
  );
  const runs = day.legs.map((leg, index) => {
    const { line, reversals = [] } = leg;
    const laneOf = (i: number) => {
      const repeated = (driven.get(`${line[i]} ${line[i + 1]}`) ?? 0) > 1 || driven.has(`${line[i + 1]} ${line[i]}`);
      return repeated ? earlier[index][i] + 0.5 : 0;
    };
    const parts: Run[] = [];
    for (let first = 0, i = 1; i < line.length; i++) {
      if (i < line.length - 1 && laneOf(i) === laneOf(first) && !reversals.includes(i)) continue;
      parts.push({ shape: legShape(leg).subarray(2 * first, 2 * i + 2), lane: laneOf(first) });
      first = i;
    }
    return parts;
  });
  lanes.set(day, runs);
  return runs;
}

const travelled = new WeakMap<Day, Shape[]>();

/** The road that a day travels, each stretch once, as dashes drawn over each other would look solid. */
export function travelOf(day: Day): Shape[] {
  const known = travelled.get(day);
  if (known) return known;
  const seen = new Set<string>();
  const stretches: Shape[] = [];
  for (const leg of day.legs.filter(({ action }) => action === "travel")) {
    const { line } = leg;
    for (let first = 0, i = 0; i < line.length; i++) {
      const fresh = i + 1 < line.length && !seen.has(`${line[i]} ${line[i + 1]}`);
      seen.add(`${line[i]} ${line[i + 1]}`).add(`${line[i + 1]} ${line[i]}`);
      if (fresh) continue;
      if (i > first) stretches.push(legShape(leg).subarray(2 * first, 2 * i + 2));
      first = i + 1;
    }
  }
  travelled.set(day, stretches);
  return stretches;
}

/** The seconds from a day's start to the end of its last leg. */
export function drivingS({ legs }: Day): number {
  const last = legs.at(-1);
  return last ? last.start_s + last.seconds : 0;
}

export function legAt(day: Day, seconds: number): Leg {
  return day.legs.findLast((leg) => leg.start_s <= seconds) ?? day.legs[0];
}

/** Where the grader is at a time after the day's start, taking its speed as even along each leg. */
export function positionAt(day: Day, seconds: number): XY & { angle: number } {
  const leg = legAt(day, seconds);
  const shape = legShape(leg);
  return along(shape, Math.min(1, (seconds - leg.start_s) / (leg.seconds || 1)) * lengthOf(shape));
}

/** The leg that passes nearest to a place, and when. Grading wins over travel along the same road. */
export function passNear(days: Day[], at: XY, radius: number): { day: Day; leg: Leg; seconds: number } | undefined {
  let best: ReturnType<typeof passNear>;
  let least = Infinity;
  for (const day of days) {
    for (const leg of day.legs) {
      const near = nearestOn(legShape(leg), at);
      const rank = near.off + (leg.action === "travel" ? radius / 4 : 0);
      if (near.off > radius || rank >= least) continue;
      least = rank;
      best = { day, leg, seconds: leg.start_s + (leg.seconds * near.along) / (lengthOf(legShape(leg)) || 1) };
    }
  }
  return best;
}
