import { batch, effect, signal } from "@preact/signals";

export const steps = ["roads", "work", "plan", "send"] as const;
export type Step = (typeof steps)[number];

export const colorings = ["plain", "slope", "class", "roughness", "graded", "priority"] as const;
export type Coloring = (typeof colorings)[number];

export interface View {
  zoom: number;
  latitude: number;
  longitude: number;
}

/** The open project; empty on the list of projects. Opening another loads the page anew. */
export const projectID = /^\/projects\/([^/]+)/.exec(location.pathname)?.[1] ?? "";

/** Path parameters for a request about the open project. */
export const inProject = <T extends object>(more?: T) => ({ path: { project: projectID, ...(more as T) } });
export const projectURL = `/api/projects/${projectID}`;

/** Undefined until the project has loaded, where the address names no step. */
export const step = signal<Step | undefined>(undefined);
export const planID = signal("");
/** The day in focus; 0 shows them all. */
export const dayNumber = signal(0);
export const coloring = signal<Coloring>("plain");
export const view = signal<View | undefined>(undefined);

function read(): void {
  const query = new URLSearchParams(location.search);
  const [zoom, latitude, longitude] = (query.get("view") ?? "").split(",").map(Number.parseFloat);
  batch(() => {
    step.value = steps.find((name) => name === query.get("step")) ?? step.value;
    planID.value = query.get("plan") ?? planID.value;
    dayNumber.value = Number(query.get("day")) || 0;
    coloring.value = colorings.find((name) => name === query.get("color")) ?? "plain";
    if (zoom >= 0 && Math.abs(latitude) < 86 && Number.isFinite(longitude)) view.value = { zoom, latitude, longitude };
  });
}

function address(): string {
  const at = view.value;
  const parts = {
    step: step.value,
    plan: encodeURIComponent(planID.value),
    day: dayNumber.value,
    color: coloring.value === "plain" ? "" : coloring.value,
    view: at && `${+at.zoom.toFixed(2)},${at.latitude.toFixed(6)},${at.longitude.toFixed(6)}`,
  };
  const pairs = Object.entries(parts).flatMap(([key, value]) => (value ? [`${key}=${value}`] : []));
  return `?${pairs.join("&")}`;
}

/** Keeps the address bar and the page in step. Back returns to the last step or day. */
export function followAddress(): void {
  read();
  addEventListener("popstate", read);
  effect(() => {
    const next = address();
    if (!step.value || next === location.search) return;
    const last = new URLSearchParams(location.search);
    const moved = last.has("step") && (last.get("step") !== step.value || Number(last.get("day")) !== dayNumber.value);
    history[moved ? "pushState" : "replaceState"](null, "", next);
  });
}
