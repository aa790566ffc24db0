import { computed } from "@preact/signals";
import { toShape, toWorld } from "../../geometry/mercator";
import { kindOf } from "../../network/findings";
import type { Network } from "../../network/network";
import { step } from "../../state/address";
import { openFindings } from "../../state/focus";
import { findings } from "../../state/roads";
import { colors } from "../colors";
import type { Painter } from "../painter";

const mostDots = 1500;

/** The findings on the map: those whose lists are open or, where none is, the gaps. */
export const shownFindings = computed(() => {
  const kinds = openFindings.value.length > 0 ? openFindings.value : ["near_miss"];
  return step.value === "roads" ? findings.value.filter(({ kind }) => kinds.includes(kind)) : [];
});

export function drawFindings(painter: Painter, roads: Network): void {
  const stretches = shownFindings.value.filter(({ kind }) => kindOf(kind).stretch);
  painter.stroke(roads.shapes(stretches.flatMap(({ segments }) => segments ?? [])), {
    color: colors.doubt,
    width: 1.9,
  });

  const dots = shownFindings.value
    .map((finding) => ({ finding, at: painter.pixel(toWorld(finding.at)) }))
    .filter(({ at }) => painter.covers(at));
  for (const { finding, at } of dots.slice(0, mostDots)) {
    const color = kindOf(finding.kind).repair ? colors.repair : colors.doubt;
    if (finding.to) painter.stroke([toShape([finding.at, finding.to])], { color, width: 2.5, dash: [4, 3] });
    painter.dot(at, dots.length > 150 ? 3.5 : 6, color, "#fff", dots.length > 150 ? 1 : 2);
  }
}
