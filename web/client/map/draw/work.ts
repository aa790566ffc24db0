import { along, lengthOf } from "../../geometry/line";
import type { Network } from "../../network/network";
import { coloring } from "../../state/address";
import { cutOff, marks } from "../../state/roads";
import { palette } from "../coloring";
import { colors } from "../colors";
import type { Painter } from "../painter";
import { crowded, roadWidth } from "./roads";

/** Draws the segments to grade. Where colour says something else, they keep it and get a halo. */
export function drawWork(painter: Painter, roads: Network, visible: number[]): void {
  const chosen = visible.filter((id) => marks.value.get(id)?.selected);
  const shapes = roads.shapes(chosen);
  const dense = chosen.length > crowded / 2;
  const width = dense ? (chosen.length > 5 * crowded ? 1 : 1.9) : roadWidth(painter.zoom) + 2;

  if (coloring.value === "plain" || !palette.value) {
    if (!dense) painter.stroke(shapes, { color: "#fff", width: width + 2.5 });
    painter.stroke(shapes, { color: colors.work, width });
    const stranded = chosen.filter((id) => cutOff.value.has(id));
    painter.stroke(roads.shapes(stranded), { color: "#fff", width: width / 2, dash: [3, 4] });
    return;
  }
  const { keys, rows } = palette.value;
  if (!dense) painter.stroke(shapes, { color: colors.ink, width: width + 3 }, { color: "#fff", width: width + 1 });
  for (const [row, { color }] of keys.entries()) {
    painter.stroke(roads.shapes(chosen.filter((id) => rows[id] === row)), { color, width: dense ? 2.5 : width - 0.5 });
  }
}

/** Marks the ends of segments once there is room, to show what one click takes. */
export function drawVertices(painter: Painter, roads: Network, visible: number[]): void {
  if (visible.length > 400 || painter.zoom < 13.5) return;
  for (const shape of roads.shapes(visible)) {
    for (const end of [0, shape.length - 2]) {
      painter.dot(
        painter.pixel({ x: shape[end], y: shape[end + 1] }),
        roadWidth(painter.zoom) * 0.9,
        "#fff",
        colors.paved,
        1.2,
      );
    }
  }
}

/** Draws closed roads, and the arrows of one-ways. */
export function drawRestrictions(painter: Painter, roads: Network, visible: number[]): void {
  const width = roadWidth(painter.zoom) + 1.5;
  const closed = roads.shapes(visible.filter((id) => marks.value.get(id)?.closed));
  painter.stroke(closed, { color: "#fff", width: width + 2 }, { color: colors.problem, width, dash: [2, 3] });

  if (visible.length > crowded) return;
  for (const id of visible) {
    const own = marks.value.get(id)?.one_way;
    const way = own ? { forward: 1, backward: -1, both: 0 }[own] : roads.columns.one_way[id];
    if (way === 0) continue;
    const line = painter.pixels(roads.shape(id), 4);
    const length = lengthOf(line);
    if (length < 36) continue;
    const at = along(line, length / 2);
    painter.arrow({ ...at, angle: at.angle + (way < 0 ? Math.PI : 0) }, 5, colors.paved);
  }
}
