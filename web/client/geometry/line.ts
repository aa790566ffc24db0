import type { XY } from "./mercator";

/** A line as x, y, x, y… in any plane. */
export type Line = ArrayLike<number>;

export function lengthOf(line: Line): number {
  let length = 0;
  for (let i = 2; i < line.length; i += 2) length += Math.hypot(line[i] - line[i - 2], line[i + 1] - line[i - 1]);
  return length;
}

/** The place at a distance along a line, with the line's heading there in radians. */
export function along(line: Line, distance: number): XY & { angle: number } {
  let left = distance;
  for (let i = 2; i < line.length; i += 2) {
    const dx = line[i] - line[i - 2];
    const dy = line[i + 1] - line[i - 1];
    const step = Math.hypot(dx, dy);
    if (left <= step || i === line.length - 2) {
      const share = step > 0 ? Math.min(1, left / step) : 0;
      return { x: line[i - 2] + dx * share, y: line[i - 1] + dy * share, angle: Math.atan2(dy, dx) };
    }
    left -= step;
  }
  return { x: line[0], y: line[1], angle: 0 };
}

/** The place on a line that is nearest to a point, how far off it is, and how far along. */
export function nearestOn(line: Line, to: XY): XY & { off: number; along: number } {
  let best = { x: line[0], y: line[1], off: Math.hypot(line[0] - to.x, line[1] - to.y), along: 0 };
  let passed = 0;
  for (let i = 2; i < line.length; i += 2) {
    const dx = line[i] - line[i - 2];
    const dy = line[i + 1] - line[i - 1];
    const step = Math.hypot(dx, dy);
    if (step === 0) continue;
    const share = Math.max(0, Math.min(1, ((to.x - line[i - 2]) * dx + (to.y - line[i - 1]) * dy) / step ** 2));
    const x = line[i - 2] + dx * share;
    const y = line[i - 1] + dy * share;
    const off = Math.hypot(x - to.x, y - to.y);
    if (off < best.off) best = { x, y, off, along: passed + step * share };
    passed += step;
  }
  return best;
}

/** Moves a line to its right by a distance, where y runs down. Sharp corners are cut short. */
export function offset(line: number[], distance: number): number[] {
  if (distance === 0) return line;
  const heading = (from: number) => Math.atan2(line[from + 3] - line[from + 1], line[from + 2] - line[from]);
  const moved: number[] = [];
  for (let i = 0; i < line.length; i += 2) {
    const before = heading(Math.max(0, i - 2));
    const after = heading(Math.min(line.length - 4, i));
    const mitre = distance / Math.max(0.8, 1 + Math.cos(after - before));
    moved.push(
      line[i] - (Math.sin(before) + Math.sin(after)) * mitre,
      line[i + 1] + (Math.cos(before) + Math.cos(after)) * mitre,
    );
  }
  return moved;
}

/** Whether a point lies inside the ring that a line makes when its ends are joined. */
export function inside(ring: Line, { x, y }: XY): boolean {
  let within = false;
  for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
    const crosses = ring[i + 1] > y !== ring[j + 1] > y;
    if (crosses && x < ring[i] + ((y - ring[i + 1]) * (ring[j] - ring[i])) / (ring[j + 1] - ring[i + 1])) {
      within = !within;
    }
  }
  return within;
}
