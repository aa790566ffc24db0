import { batch, computed, effect, signal } from "@preact/signals";
import type { Finding, Place, Point } from "../api/types";
import type { Shape } from "../geometry/mercator";
import { step } from "./address";
import { day, drawnPlan, starting } from "./plans";
import { network } from "./roads";

export type Tool = "details" | "pick" | "road" | "way" | "lasso" | "box" | "depot" | "link" | "split" | Place["kind"];

const picked = signal<Tool | undefined>(undefined);

/** What a click on the map does. */
export const tool = computed(() => picked.value ?? (step.value === "work" ? "pick" : "details"));

/** The grader whose depot the depot tool places. */
export const depotOf = signal(0);
/** Whether the tools that choose many segments take them off the work. */
export const removing = signal(false);
/** The segment at which the way tool's stretch begins. */
export const wayStart = signal<number | undefined>(undefined);
/** The points of the link that is being drawn. */
export const linkPoints = signal<Point[]>([]);

/** Takes up a tool, or the step's usual one. */
export function takeTool(next?: Tool, grader = 0): void {
  batch(() => {
    picked.value = next;
    depotOf.value = grader;
    removing.value = false;
    wayStart.value = undefined;
    linkPoints.value = [];
    highlight.value = [];
  });
}

/** The card that floats over the map. */
export const card = signal<{ segment: number } | { finding: Finding } | undefined>(undefined);

/** The lines under the pointer, on the map or in the panel. */
export const highlight = signal<Shape[]>([]);
/** The lines that a filter or a recorded track proposes. */
export const proposal = signal<Shape[]>([]);
/** Roughness readings that lie on no road. */
export const strayReadings = signal<Point[]>([]);
/** The kinds of finding whose lists are open. */
export const openFindings = signal<string[]>([]);

/** The day under the pointer, while all are shown. */
export const hoveredDay = signal(0);
/** How far the slider has driven the day in focus, in seconds after its start. */
export const drivenS = signal(0);

step.subscribe(() => {
  takeTool();
  card.value = undefined;
});

starting.subscribe((began) => began && takeTool());

network.subscribe(() => {
  card.value = undefined;
  wayStart.value = undefined;
  highlight.value = [];
});

effect(() => {
  void [day.value, drawnPlan.value];
  drivenS.value = 0;
  hoveredDay.value = 0;
  highlight.value = [];
});
