import type { Day, Plan } from "../../api/types";
import { along, lengthOf } from "../../geometry/line";
import { toShape, type XY } from "../../geometry/mercator";
import { legShape, travelOf } from "../../network/route";
import { doneLegs } from "../../state/plans";
import { dayColor } from "../../state/project";
import { colors } from "../colors";
import { font, type Painter } from "../painter";
import { roadWidth } from "./roads";

/** The least distance between two badges of one day, in pixels. */
const badgeSpacing = 260;

const gradingOf = (day: Day) => day.legs.filter((leg) => leg.action === "grade").map(legShape);

/** Draws every day in its colour: grading solid, travel dashed. */
export function drawDays(painter: Painter, days: Day[]): void {
  const width = roadWidth(painter.zoom) + (days.flatMap(({ legs }) => legs).length > 600 ? 1.2 : 2.3);
  for (const day of days) {
    const color = dayColor(day.number);
    painter.stroke(travelOf(day), { color: "#fff", width: width - 0.5 }, { color, width: 1.9, dash: [5, 4] });
  }
  for (const day of days) painter.stroke(gradingOf(day), { color: "#fff", width: width + 2.5 });
  for (const day of days) {
    painter.stroke(gradingOf(day), { color: dayColor(day.number), width });
    const done = day.legs.filter((leg) => leg.action === "grade" && doneLegs(day.number).includes(leg.number));
    painter.stroke(done.map(legShape), { color: "#fff", width: width / 2 });
  }
  for (const day of days) drawBadges(painter, day);
}

/** Draws the grading of days that are not in focus. */
export function drawFaintDays(painter: Painter, days: Day[]): void {
  const width = roadWidth(painter.zoom) + 2;
  for (const day of days) painter.stroke(gradingOf(day), { color: dayColor(day.number), width, alpha: 0.15 });
}

/** Puts a day's number on its longest legs, so that colour alone never has to tell days apart. */
function drawBadges(painter: Painter, day: Day): void {
  const placed: XY[] = [];
  painter.context.font = font(700, 12);
  for (const leg of day.legs.filter(({ action }) => action === "grade").sort((a, b) => b.length_m - a.length_m)) {
    const shape = legShape(leg);
    const at = painter.pixel(along(shape, lengthOf(shape) / 2 / (leg.passes || 1)));
    if (!painter.shows(at) || placed.some(({ x, y }) => Math.hypot(x - at.x, y - at.y) < badgeSpacing)) continue;
    if (!painter.reserve(at, 26)) continue;
    painter.dot(at, 10.5, "#fff", dayColor(day.number), 3);
    painter.text(String(day.number), { x: at.x, y: at.y + 0.5 }, colors.ink);
    placed.push(at);
  }
}

export function drawLeftOut(painter: Painter, { unserved }: Plan): void {
  const width = roadWidth(painter.zoom) + 2;
  const shapes = unserved.filter(({ line }) => line.length > 1).map(({ line }) => toShape(line));
  painter.stroke(shapes, { color: "#fff", width }, { color: colors.problem, width, dash: [2, 3] });
}
