import { computed } from "@preact/signals";
import { toShape, toWorld } from "../../geometry/mercator";
import { kindOf } from "../../network/findings";
import type { Network } from "../../network/network";
import { step } from "../../state/address";
import { openFindings } from "../../state/focus";
import { findings } from "../../state/roads";
import { colors } from "../colors";
import type { Painter } from "../painter";

/** More gaps than this would hide the roads, so they wait until their list is opened. */
const mostUnasked = 200;

/** The findings on the map: those whose lists are open or, where none is, the gaps. */
export const shownFindings = computed(() => {
  if (step.value !== "roads") return [];
  if (openFindings.value.length > 0) return findings.value.filter(({ kind }) => openFindings.value.includes(kind));
  const gaps = findings.value.filter(({ kind }) => kind === "near_miss");
  return gaps.length <= mostUnasked ? gaps : [];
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
  for (const { finding, at } of dots) {
    if (dots.length > mostUnasked && !painter.reserve(at, 7)) continue;
    const color = kindOf(finding.kind).repair ? colors.repair : colors.doubt;
    if (finding.to) painter.stroke([toShape([finding.at, finding.to])], { color, width: 2.5, dash: [4, 3] });
    painter.dot(at, dots.length > mostUnasked ? 3.5 : 6, color);
  }
}
