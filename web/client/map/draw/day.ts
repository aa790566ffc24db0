import type { Day, Leg } from "../../api/types";
import { along, lengthOf, offset } from "../../geometry/line";
import { runsOf } from "../../network/route";
import { doneLegs } from "../../state/plans";
import { dayColor } from "../../state/project";
import { colors } from "../colors";
import { font, type Painter } from "../painter";
import { roadWidth } from "./roads";

interface Drawn {
  leg: Leg;
  line: number[];
  length: number;
}

/** Pixels between arrows along a leg. */
const arrowSpacing = 130;
/** The least length of a leg, in pixels, that a number can sit on without hiding it. */
const roomyLeg = 36;

/** Draws one day to be followed: each pass in its own lane, with arrows and the legs' numbers. */
export function drawDay(painter: Painter, day: Day): void {
  const color = dayColor(day.number);
  const width = Math.min(5, roadWidth(painter.zoom) + (day.legs.length > 100 ? 1 : 2));
  const laneWidth = width + 2;
  const legs = runsOf(day).map((runs, i): Drawn => {
    const line = runs.flatMap(({ shape, lane }) => offset(painter.pixels(shape, 5), lane * laneWidth));
    return { leg: day.legs[i], line, length: lengthOf(line) };
  });
  const grading = legs.filter(({ leg }) => leg.action === "grade");
  const travel = legs.filter(({ leg }) => leg.action === "travel");
  const done = grading.filter(({ leg }) => doneLegs(day.number).includes(leg.number));
  const lines = (some: Drawn[]) => some.map(({ line }) => line);

  painter.strokePixels(lines(legs), { color: "#fff", width: width + 3 });
  painter.strokePixels(lines(travel), { color, width: width / 2, dash: [6, 4] });
  painter.strokePixels(lines(grading), { color, width });
  painter.strokePixels(lines(done), { color: "#fff", width: width / 2 });

  // Where legs are tiny, numbers would bury the route. The longest are numbered, and zooming in shows the rest.
  const crowded =
    legs.filter(({ line, length }) => length < roomyLeg && painter.covers({ x: line[0], y: line[1] })).length > 30;
  const numbered = crowded ? legs.filter(({ length }) => length >= roomyLeg) : legs;
  const numbers = numbered
    .toSorted((a, b) => Number(b.leg.action === "grade") - Number(a.leg.action === "grade"))
    .flatMap((drawn) => seatNumber(painter, drawn, crowded) ?? []);
  for (const drawn of legs) drawArrows(painter, drawn, color);
  painter.context.font = font(650, 10.5);
  const leaders = numbers.map(({ on, at }) => [on.x, on.y, at.x, at.y]);
  painter.strokePixels(leaders, { color: colors.ink, width: 1 });
  for (const { leg, at } of numbers) {
    const grades = leg.action === "grade";
    painter.dot(at, leg.number > 99 ? 11.5 : 9.5, grades ? colors.ink : "#fff", grades ? "#fff" : color);
    painter.text(String(leg.number), { x: at.x, y: at.y + 0.5 }, grades ? "#fff" : colors.ink);
  }
}

/** Finds room for a leg's number: on the leg near its start, or else beside it at the end of a leader. */
function seatNumber(painter: Painter, { leg, line, length }: Drawn, crowded: boolean) {
  const first = Math.min(34, length / 2);
  const spots = [first, first + 24, length / 2, length * 0.75].map((distance) =>
    along(line, Math.min(distance, length)),
  );
  const asides = crowded ? [0] : length < roomyLeg ? [21, -21] : [0, 21, -21];
  for (const aside of asides) {
    for (const on of spots) {
      const at = { x: on.x - Math.sin(on.angle) * aside, y: on.y + Math.cos(on.angle) * aside };
      if (painter.covers(at) && painter.reserve(at, crowded ? 30 : 21)) return { leg, on, at };
    }
  }
  return undefined;
}

function drawArrows(painter: Painter, { leg, line, length }: Drawn, color: string): void {
  const arrows = length < 30 ? 0 : Math.ceil(length / arrowSpacing);
  for (let i = 0; i < arrows; i++) {
    const at = along(line, (length * (i + 0.7)) / arrows);
    if (painter.covers(at) && painter.reserve(at, 12)) painter.arrow(at, leg.action === "grade" ? 7 : 5, color);
  }
}
