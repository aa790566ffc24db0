import { computed, signal } from "@preact/signals";
import { count } from "../format/text";
import { distance } from "../format/units";
import { undo } from "./history";
import { changeMarks } from "./marks";
import { tell } from "./notices";
import { cutOff, marks, network, passTimes } from "./roads";
import { settings } from "./settings";

export const mostPasses = 20;
export const priorities = [
  ["must", "Must"],
  ["should", "Should"],
  ["could", "Could"],
] as const;

/** Whether paved roads can be chosen for grading. */
export const offerPaved = signal(false);

/** The ids of the segments to grade. */
export const chosen = computed(() => {
  const ids: number[] = [];
  for (const [id, mark] of marks.value) if (mark.selected) ids.push(id);
  return ids;
});

export const isChosen = (id: number) => marks.value.get(id)?.selected === true;
export const isOffered = (id: number) => offerPaved.value || !network.value?.columns.paved[id];

/** The passes that a segment gets when its own mark does not say. */
export function usualPasses(id: number): number {
  const columns = network.value?.columns;
  const { class_passes = {}, passes } = settings.value;
  const roadClass = columns?.class[id] ?? "";
  return columns?.passes[id] || (Object.hasOwn(class_passes, roadClass) && class_passes[roadClass]) || passes;
}

/** How much of a chosen segment is graded already. */
export function gradedM(id: number): number {
  return (marks.value.get(id)?.done ?? []).reduce((sum, span) => sum + span.to_m - span.from_m, 0);
}

/** What is left to grade. The time has the blade down only, and is the mean of the directions allowed. */
export const totals = computed(() => {
  const sum = { metres: 0, seconds: 0, cutOffM: 0 };
  const times = passTimes.value;
  for (const id of chosen.value) {
    const mark = marks.value.get(id) ?? {};
    const wholeM = network.value?.columns.length_m[id] ?? 0;
    const leftM = wholeM - gradedM(id);
    const forwardS = mark.pass_s?.[0] || times?.forward_s[id] || 0;
    const backwardS = mark.pass_s?.[1] || times?.backward_s[id] || 0;
    const eachWayS = { forward: forwardS, backward: backwardS, both: (forwardS + backwardS) / 2 };
    const passS = eachWayS[mark.grade_only ?? "both"];
    sum.metres += leftM;
    sum.seconds += wholeM > 0 ? (passS * (mark.passes || usualPasses(id)) * leftM) / wholeM : 0;
    if (cutOff.value.has(id)) sum.cutOffM += leftM;
  }
  return sum;
});

function setChosen(what: string, ids: number[], wanted: boolean): void {
  changeMarks(`${wanted ? "Add" : "Remove"} ${what}`, ids, {
    selected: wanted || undefined,
    done: undefined,
    done_on: undefined,
  });
}

/** Adds a segment to the work or takes it off. A paved one is added only when the user insists. */
export function toggle(id: number, insist = false): void {
  const name = network.value?.title(id) ?? "";
  if (insist || isChosen(id) || isOffered(id)) setChosen(name, [id], !isChosen(id));
  else tell(`${name} is paved, so it is only driven on.`, { label: "Grade it anyway", run: () => toggle(id, true) });
}

/** Adds many segments to the work or takes them off, and says what came of it. */
export function choose(ids: number[], wanted: boolean): void {
  const differing = ids.filter((id) => isChosen(id) !== wanted);
  const changing = wanted ? differing.filter(isOffered) : differing;
  const paved = differing.length - changing.length;
  const skipped = paved > 0 ? ` ${count(paved, "paved segment")} left out.` : "";
  if (changing.length === 0) {
    const anyway = { label: "Grade them anyway", run: () => setChosen(count(paved, "segment"), differing, true) };
    tell(`Nothing to ${wanted ? "add" : "remove"} there.${skipped}`, paved > 0 ? anyway : undefined);
    return;
  }
  const what = count(changing.length, "segment");
  setChosen(what, changing, wanted);
  const length = distance(network.value?.lengthM(changing) ?? 0);
  tell(`${wanted ? "Added" : "Removed"} ${what}, ${length}.${skipped}`, { label: "Undo", run: undo });
}
