import { along, lengthOf } from "../../geometry/line";
import type { XY } from "../../geometry/mercator";
import type { Network } from "../../network/network";
import { font, type Painter } from "../painter";
import { crowded } from "./roads";

const mostNames = 60;
/** The least distance between two labels of one road, in pixels. */
const repeatAfter = 360;
/** How far a name stands from its road, in pixels. */
const lift = 11;

/** Writes road names beside the stretches that are long and straight enough to carry them. */
export function drawNames(painter: Painter, roads: Network, visible: number[]): void {
  if (visible.length > crowded) return;
  painter.context.font = font(500, 11);
  const { name, number, length_m } = roads.columns;
  const placed: (XY & { text: string })[] = [];
  const named = visible.filter((id) => name[id] || number[id]).sort((a, b) => length_m[b] - length_m[a]);
  for (const id of named) {
    const line = painter.pixels(roads.shape(id), 4);
    const length = lengthOf(line);
    if (length < 40 || placed.length >= mostNames) break;
    const text = name[id] || number[id];
    const width = painter.context.measureText(text).width;
    for (const share of [0.5, 0.3, 0.7, 0.15, 0.85]) {
      const at = seat(line, length * share, width, length);
      if (!at || !painter.covers(at) || crossesRoad(painter, roads, at, width)) continue;
      if (placed.some((other) => other.text === text && Math.hypot(other.x - at.x, other.y - at.y) < repeatAfter))
        break;
      const [across, down] = [Math.abs(Math.cos(at.angle)), Math.abs(Math.sin(at.angle))];
      if (!painter.reserve(at, width * across + 14, width * down + 14)) continue;
      painter.text(text, at, "#574f42", "#f7f6f0");
      placed.push({ ...at, text });
      break;
    }
  }
}

function crossesRoad(
  painter: Painter,
  roads: Network,
  { x, y, angle }: XY & { angle: number },
  width: number,
): boolean {
  const clearance = 6;
  for (let offset = -width / 2; offset <= width / 2; offset += 2 * clearance) {
    const place = painter.place({ x: x + offset * Math.cos(angle), y: y + offset * Math.sin(angle) });
    if (roads.nearest(place, clearance / painter.scale)) return true;
  }
  return false;
}

/** Where a label goes beside a line, the right way up and clear of its bends; nowhere if the line winds. */
function seat(line: number[], middle: number, width: number, length: number) {
  if (middle < width * 0.35 || length - middle < width * 0.35) return undefined;
  const points = [-0.5, -0.25, 0, 0.25, 0.5].map((share) => along(line, Math.max(0, middle + share * width)));
  if (points[0].x > points[4].x) points.reverse();
  const [first, , , , last] = points;
  const angle = Math.atan2(last.y - first.y, last.x - first.x);
  const above = points.map(({ x, y }) => (x - first.x) * Math.sin(angle) - (y - first.y) * Math.cos(angle));
  if (above.some((height) => Math.abs(height) > 8)) return undefined;
  const rise = lift + Math.max(...above);
  return {
    x: (first.x + last.x) / 2 + Math.sin(angle) * rise,
    y: (first.y + last.y) / 2 - Math.cos(angle) * rise,
    angle,
  };
}
