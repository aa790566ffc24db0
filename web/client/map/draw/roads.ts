import type { Shape } from "../../geometry/mercator";
import { coloring } from "../../state/address";
import { network } from "../../state/roads";
import { palette } from "../coloring";
import { colors } from "../colors";
import type { Painter } from "../painter";

/** With more segments than this in view, roads are thin and have no casing: clearer, and far quicker to draw. */
export const crowded = 4000;

/** The width of an ordinary road at a zoom, in pixels. */
export function roadWidth(zoom: number): number {
  return Math.max(1.2, Math.min(4, 1.7 + (zoom - 12) * 0.4));
}

export function drawRoads(painter: Painter): void {
  const roads = network.value;
  if (!roads || !palette.value) return;
  const { keys, rows } = palette.value;
  const visible = roads.touching(painter.box);
  const groups = keys.map((): Shape[] => []);
  for (const id of visible) groups[rows[id]].push(roads.shape(id));

  const plain = coloring.value === "plain";
  const widths = keys.map(({ color }) => {
    if (visible.length > crowded) return visible.length > 3 * crowded ? 1 : 1.5;
    const bold = plain ? color === colors.paved : color !== colors.unknown;
    return roadWidth(painter.zoom) + (bold ? 1 : 0);
  });
  if (visible.length <= crowded && painter.zoom >= 11) {
    for (const [i, group] of groups.entries()) painter.stroke(group, { color: "#fbfaf6", width: widths[i] + 2 });
  }
  for (const [i, group] of groups.entries()) painter.stroke(group, { color: keys[i].color, width: widths[i] });
  if (performance.getEntriesByName("roads drawn").length === 0) performance.mark("roads drawn");
}
