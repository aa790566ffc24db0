import { formatDistance, showCues, showLegs } from "./cues";
import { element, setText } from "./dom";
import { DayMap } from "./map";
import { recallPlace, rememberPlace } from "./memory";
import { watchPosition } from "./position";
import { type Day, type LonLat, Route } from "./route";
import { Tracker } from "./tracker";

/** How long a look at another leg lasts before the page returns to the grader. */
const browseMs = 20_000;

/** Runs the page for a day. Returns a way to stop. */
export function guide(day: Day): () => void {
  document.body.style.setProperty("--day", day.colour);
  const route = new Route(day.legs);
  const tracker = new Tracker(route, recallPlace(day.id));
  const map = new DayMap(day, route);
  let position: LonLat | null = null;
  let whyNoPosition = "";
  // While the position drives the page, the buttons only look at other steps.
  let browsed: number | null = null;
  let browseTimer = 0;

  const tracked = () => position !== null && tracker.offM === null;
  const startOf = (step: number) => route.steps[step]?.fromM ?? route.lengthM;
  const shownM = () => (browsed === null ? tracker.alongM : startOf(browsed));

  function show(): void {
    const following = tracked() && browsed === null;
    showCues(day, route, shownM(), following);
    element("browsing").hidden = browsed === null;
    element("cab").classList.toggle("browsing", browsed !== null);
    showStatus();
    const leg = route.steps[route.stepAt(tracker.alongM)]?.leg;
    setText("resume", leg ? `Return to leg ${leg.number}` : "Return to the end");
    map.show(route.stepAt(shownM()), following ? position : null);
    rememberPlace(day.id, tracker.alongM);
  }

  function browse(step: number | null): void {
    clearTimeout(browseTimer);
    browsed = step === route.stepAt(tracker.alongM) ? null : step;
    if (browsed !== null) browseTimer = setTimeout(() => browse(null), browseMs);
    show();
  }

  function adopt(step: number): void {
    tracker.moveTo(startOf(step), startOf(step + 1));
    browse(null);
  }

  const choose = (step: number) => (tracked() ? browse(step) : adopt(step));
  const onClick = (id: string, act: () => void) => element(id).addEventListener("click", act);
  onClick("back", () => choose(route.stepAt(shownM()) - 1));
  onClick("forward", () => choose(route.stepAt(shownM()) + 1));
  onClick("adopt", () => browsed !== null && adopt(browsed));
  onClick("resume", () => browse(null));
  onClick("show-legs", () => showLegs(day, route, shownM(), choose));

  function showStatus(): void {
    const away = formatDistance(tracker.offM ?? 0, day.units);
    let text = "Following your position.";
    if (!position) text = whyNoPosition;
    else if (!tracker.begun) text = `The start is ${away} away. If you have begun, choose your leg under All legs.`;
    else if (!tracked()) text = `You are ${away} off the route.`;
    setText("position-status", text);
    element("position-status").classList.toggle("alarm", position ? tracker.begun && !tracked() : !isSecureContext);
  }

  const stopWatching = watchPosition({
    found(at, accuracyM) {
      position = at;
      tracker.update(at, accuracyM);
      map.markPosition(at);
      show();
    },
    lost(why) {
      [position, whyNoPosition] = [null, why];
      show();
    },
  });
  return () => {
    stopWatching();
    clearTimeout(browseTimer);
  };
}
