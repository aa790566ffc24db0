import { toWorld } from "../../geometry/mercator";
import { coloring, step } from "../../state/address";
import { hoveredDay, proposal, strayReadings } from "../../state/focus";
import { day, drawnPlan } from "../../state/plans";
import { network } from "../../state/roads";
import { settings } from "../../state/settings";
import { colors } from "../colors";
import type { Painter } from "../painter";
import { drawDay } from "./day";
import { drawFindings } from "./findings";
import { drawNames } from "./names";
import { drawDays, drawFaintDays, drawLeftOut } from "./plan";
import { drawRestrictions, drawVertices, drawWork } from "./work";

/** Draws all that lies over the roads and changes as the user works. */
export function drawOverlay(painter: Painter): void {
  const roads = network.value;
  if (!roads) return;
  const visible = roads.touching(painter.box);
  for (const { depot } of settings.value.graders) if (depot) painter.reserve(painter.pixel(toWorld(depot)), 30);

  const plan = drawnPlan.value;
  if (!plan && (step.value !== "roads" || coloring.value === "priority")) drawWork(painter, roads, visible);
  if (!plan) drawVertices(painter, roads, visible);
  drawRestrictions(painter, roads, visible);
  if (plan) {
    const focus = day.value ?? plan.days.find(({ number }) => number === hoveredDay.value);
    if (focus)
      drawFaintDays(
        painter,
        plan.days.filter((other) => other !== focus),
      );
    else drawLeftOut(painter, plan);
    if (day.value) drawDay(painter, day.value);
    else drawDays(painter, focus ? [focus] : plan.days);
  }
  painter.stroke(proposal.value, { color: colors.proposal, width: proposal.value.length > 2000 ? 1.9 : 4 });
  drawFindings(painter, roads);
  if (step.value === "work") {
    for (const point of strayReadings.value) painter.dot(painter.pixel(toWorld(point)), 4, colors.problem);
  }
  drawNames(painter, roads, visible);
}
