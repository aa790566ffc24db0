import { batch, computed, effect, signal } from "@preact/signals";
import { api, ask, messageOf } from "../api/client";
import type { Plan } from "../api/types";
import { today } from "../format/time";
import { dayNumber, inProject, planID, step } from "./address";
import { lastEnded, planning, watch } from "./jobs";
import { complain } from "./notices";
import { following, project, refresh } from "./project";
import { marksRevision } from "./roads";
import { save, saved } from "./saving";

export const showsPlan = computed(() => step.value === "plan" || step.value === "send");

/** The part of the Plan step that is open. */
export const planPane = signal<"result" | "settings" | "plans">("result");
export const planFailure = signal("");
export const starting = signal(false);

/** The kept plans, the newest first. Whether they are out of date is asked only while they are shown. */
export const plans = following(
  () =>
    project.value && (showsPlan.value ? [project.value.revisions, marksRevision.value] : project.value.revisions.plans),
  () => ask(api.GET("/api/projects/{project}/plans", { params: inProject() })),
);

export const summary = computed(() => plans.value?.find(({ id }) => id === planID.value));

// The address may name a plan that has been deleted, or none. The newest stands in.
plans.subscribe((list) => {
  if (list && !list.some(({ id }) => id === planID.value)) planID.value = list[0]?.id ?? "";
});

export function fetchPlan(plan: string): Promise<Plan> {
  return ask(api.GET("/api/projects/{project}/plans/{plan}", { params: inProject({ plan }) }));
}

const kept = following(
  () => (showsPlan.value ? summary.value?.id : undefined),
  async () => {
    const id = planID.value;
    return { id, plan: await fetchPlan(id) };
  },
);

/** The kept plan on screen. */
export const plan = computed(() => (kept.value?.id === planID.value ? kept.value.plan : undefined));

/** The best plan so far of the solve under way. It stays until the kept plan has come, so the map does not blink. */
export const livePlan = signal<Plan | undefined>(undefined);
const fetchingLive = signal(false);
let liveShown = "";

effect(() => {
  const job = planning.value;
  if (!job) {
    if (plan.value || !planID.value) livePlan.value = undefined;
    return;
  }
  const wanted = `${job.id} ${job.improvements}`;
  if (!job.improvements || job.state !== "running" || wanted === liveShown || fetchingLive.value) return;
  liveShown = wanted;
  fetchingLive.value = true;
  ask(api.GET("/api/projects/{project}/jobs/{job}/plan", { params: inProject({ job: job.id }) }))
    .then((best) => {
      if (planning.value) livePlan.value = best;
    })
    .catch(() => {}) // the solve may have just ended, and its kept plan follows
    .finally(() => {
      fetchingLive.value = false;
    });
});

export const drawnPlan = computed(() => (showsPlan.value ? (livePlan.value ?? plan.value) : undefined));

export const day = computed(() =>
  step.value === "plan" && !planning.value
    ? plan.value?.days.find(({ number }) => number === dayNumber.value)
    : undefined,
);

export function showPlan(id: string): void {
  batch(() => {
    planID.value = id;
    dayNumber.value = 0;
    planPane.value = "result";
  });
}

lastEnded.subscribe((job) => {
  if (job?.kind !== "plan") return;
  if (job.plan) showPlan(job.plan);
  planFailure.value = job.error?.message ?? "";
});

export async function startPlan(body: { after?: string } = {}): Promise<void> {
  batch(() => {
    step.value = "plan";
    dayNumber.value = 0;
    planPane.value = "result";
    planFailure.value = "";
    starting.value = true;
  });
  try {
    await saved();
    watch(await ask(api.POST("/api/projects/{project}/plans", { params: inProject(), body }))).catch(complain);
  } catch (error) {
    planFailure.value = messageOf(error);
  }
  starting.value = false;
}

/** Saves a change to a plan, then reads what followed from it. */
function changePlan(send: () => Promise<unknown>): void {
  save({ send: async () => void (await send()) });
  void saved().then(refresh);
}

export function renamePlan(plan: string, name: string): void {
  changePlan(() =>
    ask(api.PATCH("/api/projects/{project}/plans/{plan}", { params: inProject({ plan }), body: { name } })),
  );
}

export function deletePlan(plan: string): void {
  changePlan(() => ask(api.DELETE("/api/projects/{project}/plans/{plan}", { params: inProject({ plan }) })));
}

/** The numbers of a day's legs that are done. */
export function doneLegs(day: number): number[] {
  return livePlan.value ? [] : (summary.value?.done[day] ?? []);
}

/** Marks some legs done, or the whole day, or takes that back. */
export function markDone(day: number, done: boolean, legs?: number[], date = today(), plan = planID.value): void {
  const params = inProject({ plan, day });
  const body = { done, legs, date };
  changePlan(() => ask(api.PATCH("/api/projects/{project}/plans/{plan}/days/{day}/done", { params, body })));
}
