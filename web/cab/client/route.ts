/** Longitude and latitude. */
export type LonLat = [number, number];

export type Turn =
  "start" | "straight" | "bear_left" | "bear_right" | "left" | "right" | "sharp_left" | "sharp_right" | "turn_around";

export interface Leg {
  number: number;
  action: "grade" | "travel";
  turn: Turn;
  road: string;
  cue: string;
  warning: string;
  clock: string;
  line: LonLat[];
  reversals: number[];
}

/** What day.json holds. */
export interface Day {
  id: string;
  units: "metric" | "us";
  colour: string;
  ends_at: string;
  end_clock: string;
  legs: Leg[];
  roads: { name?: string; line: LonLat[] }[];
  relief: [LonLat, LonLat] | null;
}

/** One pass of a leg: what the operator does between two instructions. Metres count from the day's start. */
export interface Step {
  leg: Leg;
  pass: number;
  line: LonLat[];
  fromM: number;
  toM: number;
}

/** A point of the route, and how far a position lies from it. */
export interface Match {
  alongM: number;
  offM: number;
}

interface Edge {
  from: LonLat;
  to: LonLat;
  fromM: number;
  lengthM: number;
}

const degreeM = 111_195;

/** The metres east and north from one position to another nearby. */
export function offset(from: LonLat, to: LonLat): [number, number] {
  return [(to[0] - from[0]) * degreeM * Math.cos((from[1] * Math.PI) / 180), (to[1] - from[1]) * degreeM];
}

export function distance(from: LonLat, to: LonLat): number {
  return Math.hypot(...offset(from, to));
}

/** A day's route, measured along the way driven. */
export class Route {
  readonly steps: Step[] = [];
  readonly lengthM: number;
  private readonly edges: Edge[] = [];

  constructor(legs: Leg[]) {
    let alongM = 0;
    for (const leg of legs) {
      [0, ...leg.reversals].forEach((first, i) => {
        const line = leg.line.slice(first, (leg.reversals[i] ?? leg.line.length) + 1);
        const fromM = alongM;
        line.reduce((from, to) => {
          // Every edge has some length, so that every step has a place of its own.
          const lengthM = Math.max(distance(from, to), 0.01);
          this.edges.push({ from, to, fromM: alongM, lengthM });
          alongM += lengthM;
          return to;
        });
        this.steps.push({ leg, pass: i + 1, line, fromM, toM: alongM });
      });
    }
    this.lengthM = alongM;
  }

  /** The index of the step at a place, or the number of steps once the day is done. */
  stepAt(alongM: number): number {
    const index = this.steps.findIndex((step) => alongM < step.toM);
    return index < 0 ? this.steps.length : index;
  }

  pointAt(alongM: number): LonLat {
    const edge = this.edges.findLast((e) => e.fromM <= Math.max(alongM, 0));
    return edge ? between(edge, Math.min(Math.max(alongM - edge.fromM, 0) / edge.lengthM, 1)) : [0, 0];
  }

  /** Each place where the route comes nearest to a position before it draws away again. */
  approaches(position: LonLat): Match[] {
    const matches = this.edges.map((edge) => {
      const [x, y] = offset(edge.from, position);
      const [dx, dy] = offset(edge.from, edge.to);
      const share = Math.min(Math.max((x * dx + y * dy) / edge.lengthM ** 2, 0), 1);
      return { alongM: edge.fromM + share * edge.lengthM, offM: Math.hypot(x - share * dx, y - share * dy), share };
    });
    // An edge's end counts only where the edge beyond it comes no nearer.
    return matches.filter(({ share }, i) => {
      const next = matches[i + 1];
      return share === 0 ? i === 0 : share < 1 || !next || next.share === 0;
    });
  }
}

function between({ from, to }: Edge, share: number): LonLat {
  return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
}
