import { create, element, setText } from "./dom";
import type { Day, Route, Step, Turn } from "./route";

const up = "M0 7V-6M-4-2 0-6 4-2";
const turnPaths: Record<Turn, string> = {
  start: up,
  straight: up,
  bear_right: "M-3 7V1L4-6M-1-6H4V-1",
  bear_left: "M3 7V1L-4-6M1-6H-4V-1",
  right: "M-5 7V1Q-5-2-2-2H6M2-6 6-2 2 2",
  left: "M5 7V1Q5-2 2-2H-6M-2-6-6-2-2 2",
  sharp_right: "M-5 7V-6L5 4M5-1V4H0",
  sharp_left: "M5 7V-6L-5 4M-5-1V4H0",
  turn_around: "M5 7V-2A4 4 0 0 0-3-2V5M-6.5 1.5-3 5 .5 1.5",
};
const turnMadeM = 50;
const flag = "M-4 7V-6H5L3-3 5 0H-4";

/** Writes a length as the printed cue sheet does. */
export function formatDistance(metres: number, units: Day["units"]): string {
  const short = (length: number) => (length < 20 ? Math.round(length) : Math.round(length / 10) * 10);
  if (units === "us") {
    return metres < 160.9 ? `${short(metres / 0.3048)} ft` : `${(metres / 1609.344).toFixed(1)} mi`;
  }
  return metres < 995 ? `${short(metres)} m` : `${(metres / 1000).toFixed(1)} km`;
}

function cueOf({ leg, pass }: Step): string {
  return pass === 1 ? leg.cue : `Turn around for pass ${pass} of ${leg.reversals.length + 1}`;
}

/** Once the turn is made it drops out of the cue, lest it be made again. */
function cueAt(step: Step, drivenM: number): string {
  const { action, road } = step.leg;
  if (drivenM < turnMadeM) return cueOf(step);
  if (action === "grade") return `Grade ${road || "this road"}`;
  return `Travel along ${road || "this road"}`;
}

/** Shows the step at a place on the route, and the one after it. */
export function showCues(day: Day, route: Route, alongM: number, tracked: boolean): void {
  const index = route.stepAt(alongM);
  const [now, next] = [route.steps[index], route.steps[index + 1]];
  const grading = now?.leg.action === "grade";
  const passes = (now?.leg.reversals.length ?? 0) + 1;
  const left = formatDistance(now ? now.toM - alongM : 0, day.units);

  element("cab").dataset.blade = grading ? "down" : "up";
  setText("blade", grading ? "Blade down" : "Blade up");
  setText("now-number", now ? String(now.leg.number) : "✓");
  setText("now-cue", now ? cueAt(now, tracked ? alongM - now.fromM : 0) : `The day ends at ${day.ends_at}`);
  setText("now-distance", now ? `${left}${tracked ? " to go" : ""}` : "All legs done");
  setText("now-pass", now && passes > 1 ? `Pass ${now.pass} of ${passes}` : "");
  setText("now-warning", now?.leg.warning ?? "");
  element<HTMLProgressElement>("progress").value = alongM / route.lengthM;

  element("next").hidden = !now;
  const turn = next && (next.pass === 1 ? next.leg.turn : "turn_around");
  document.querySelector("#next-turn path")?.setAttribute("d", turn ? turnPaths[turn] : flag);
  setText("next-distance", `${tracked ? "In" : "After"} ${left}`);
  setText("next-cue", next ? cueOf(next) : `End at ${day.ends_at}`);
  const willGrade = next?.leg.action === "grade";
  element("next-blade").dataset.blade = willGrade ? "down" : "up";
  setText("next-blade", willGrade === grading ? "" : willGrade ? "Lower the blade" : "Raise the blade");

  element<HTMLButtonElement>("back").disabled = index === 0;
  element<HTMLButtonElement>("forward").disabled = !now;
}

/** Opens the list of legs. Choosing one gives the index of its first step. */
export function showLegs(day: Day, route: Route, alongM: number, choose: (step: number) => void): void {
  const dialog = element<HTMLDialogElement>("legs");
  const current = route.steps[route.stepAt(alongM)]?.leg;
  const rows = route.steps.flatMap(({ leg, pass, fromM, toM }, index) => {
    if (pass > 1) return [];
    const facts = [
      leg.clock,
      leg.action === "grade" ? "blade down" : "blade up",
      formatDistance(toM - fromM, day.units),
    ];
    const button = create("button", leg.action);
    button.append(
      create("span", "number", String(leg.number)),
      create("strong", "", leg.cue),
      create("small", "", [...facts, leg.warning].filter(Boolean).join(" · ")),
    );
    if (leg === current) button.setAttribute("aria-current", "step");
    button.addEventListener("click", () => {
      dialog.close();
      choose(index);
    });
    const row = create("li", "");
    row.append(button);
    return [row];
  });
  element("leg-list").replaceChildren(...rows, create("li", "end", `${day.end_clock} · End at ${day.ends_at}`));
  dialog.showModal();
  dialog.querySelector("[aria-current]")?.scrollIntoView({ block: "center" });
}
