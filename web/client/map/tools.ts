import type { Finding, Place } from "../api/types";
import { toPoint, toWorld, type XY } from "../geometry/mercator";
import { wayBetween, wholeRoad } from "../network/graph";
import type { Spot } from "../network/network";
import { passNear } from "../network/route";
import { dayNumber } from "../state/address";
import { card, depotOf, drivenS, linkPoints, removing, type Tool, takeTool, tool, wayStart } from "../state/focus";
import { addEdit } from "../state/imports";
import { planning } from "../state/jobs";
import { tell } from "../state/notices";
import { day, drawnPlan, planPane } from "../state/plans";
import { marks, network } from "../state/roads";
import { placeDepot, setPlace } from "../state/settings";
import { choose, isChosen, toggle } from "../state/work";
import { shownFindings } from "./draw/findings";

/** What lies under the pointer. */
export interface Target {
  at: XY;
  spot?: Spot;
  finding?: Finding;
  pass?: ReturnType<typeof passNear>;
}

export function targetAt(at: XY, radius: number): Target {
  const spot = network.value?.nearest(at, radius);
  if (tool.value !== "details") return { at, spot };
  const away = (finding: Finding) => {
    const { x, y } = toWorld(finding.at);
    return Math.hypot(x - at.x, y - at.y);
  };
  const [finding] = shownFindings.value.filter((other) => away(other) <= radius).sort((a, b) => away(a) - away(b));
  const days = day.value ? [day.value] : (drawnPlan.value?.days ?? []);
  return { at, spot, finding, pass: spot && !planning.value ? passNear(days, at, radius) : undefined };
}

/** The segments that a click on one would act on, with the tool in hand. */
export function reachOf(segment: number): number[] {
  const roads = network.value;
  if (roads && tool.value === "road") return wholeRoad(roads, segment);
  if (roads && tool.value === "way" && wayStart.value !== undefined) {
    return wayBetween(roads, wayStart.value, segment, (id) => marks.value.get(id)?.closed === true);
  }
  return [segment];
}

export function finishLink(): void {
  const points = linkPoints.value;
  takeTool();
  if (points.length >= 2) void addEdit({ kind: "link", points });
}

function showDetails({ spot, finding, pass }: Target): void {
  if (finding) card.value = { finding };
  else if (pass && day.value) drivenS.value = pass.seconds;
  else if (pass) {
    planPane.value = "result";
    dayNumber.value = pass.day.number;
  } else card.value = spot && { segment: spot.segment };
}

function extendWay(segment: number): void {
  if (wayStart.value === undefined) {
    wayStart.value = segment;
    return;
  }
  const way = reachOf(segment);
  wayStart.value = undefined;
  if (way.length > 0) choose(way, !removing.value);
  else tell("No open road connects those two segments.");
}

function extendLink({ at, spot }: Target): void {
  linkPoints.value = [...linkPoints.value, toPoint(spot ?? at)];
  if (spot && linkPoints.value.length >= 2) finishLink();
}

function dropDepot({ at, spot }: Target): void {
  const grader = depotOf.value;
  placeDepot(grader, toPoint(spot ?? at), () => takeTool("depot", grader));
  takeTool();
}

function pick({ segment }: Spot): void {
  toggle(segment);
  if (card.value) card.value = { segment };
}

function split(spot: Spot): void {
  takeTool();
  void addEdit({ kind: "split", points: [toPoint(spot)] });
}

type Use = (target: Target) => void;

const onRoad =
  (use: (spot: Spot) => void): Use =>
  ({ spot }) =>
    spot && use(spot);
const marking = (kind: Place["kind"]) => onRoad((spot) => setPlace({ kind, at: toPoint(spot) }, true));

const uses: Record<Tool, Use> = {
  details: showDetails,
  pick: onRoad(pick),
  lasso: onRoad(pick),
  box: onRoad(pick),
  road: onRoad(({ segment }) => choose(reachOf(segment), !isChosen(segment))),
  way: onRoad(({ segment }) => extendWay(segment)),
  depot: dropDepot,
  link: extendLink,
  split: onRoad(split),
  turnout: marking("turnout"),
  no_turn: marking("no_turn"),
  parking: marking("parking"),
};

/** Acts on a click, a tap, or Enter on the map. */
export function applyTool(target: Target): void {
  uses[tool.value](target);
}
