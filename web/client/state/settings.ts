import { batch, computed, effect, signal } from "@preact/signals";
import { api, ask, RequestError } from "../api/client";
import type { Place, Point, Preferences, Settings } from "../api/types";
import { units } from "../format/units";
import { inProject } from "./address";
import { remember } from "./history";
import { tell } from "./notices";
import { adopt, fetchProject, project } from "./project";
import { save } from "./saving";

interface Draft {
  settings: Settings;
  preferences: Preferences;
}
type Change = (draft: Draft) => void;

const unsaved = signal<Change[]>([]);

function changed(changes: Change[]): Draft {
  if (!project.value) throw new Error("The settings are read before the project has loaded.");
  const draft = structuredClone({ settings: project.value.settings, preferences: project.value.preferences });
  for (const change of changes) change(draft);
  return draft;
}

const shown = computed(() => changed(unsaved.value));

/** The settings as the screen shows them, with the changes that are still being saved. */
export const settings = computed(() => shown.value.settings);
export const preferences = computed(() => shown.value.preferences);

effect(() => {
  if (project.value) units.value = settings.value.units;
});

/** Saves one change. After a conflict it is made again on the other person's copy, so both are kept. */
async function put(change: Change, tries = 3) {
  const body = { revision: project.value?.revisions.settings ?? 0, ...changed([change]) };
  try {
    return await ask(api.PUT("/api/projects/{project}/settings", { params: inProject(), body }));
  } catch (error) {
    if (!(error instanceof RequestError) || error.fault?.code !== "conflict" || tries === 1) throw error;
    adopt(await fetchProject());
    tell("Someone else has just changed the settings. Your change was made on top of theirs.");
    return put(change, tries - 1);
  }
}

function apply(change: Change): void {
  const settle = () => {
    unsaved.value = unsaved.value.filter((other) => other !== change);
  };
  unsaved.value = [...unsaved.value, change];
  save({
    send: async () => {
      const next = await put(change);
      batch(() => {
        settle();
        adopt(next);
      });
    },
    refused: settle,
  });
}

export function changeSettings(change: (settings: Settings) => void): void {
  apply((draft) => change(draft.settings));
}

export const setSettings = (values: Partial<Settings>) => changeSettings((draft) => Object.assign(draft, values));
export const setPreferences = (values: Partial<Preferences>) =>
  apply((draft) => Object.assign(draft.preferences, values));

export function setGrader(index: number, values: Partial<Settings["graders"][number]>): void {
  changeSettings((draft) => Object.assign(draft.graders[index] ?? {}, values));
}

/** Puts a grader's depot on the road nearest to a point. */
export function placeDepot(grader: number, at: Point, refused?: () => void): void {
  const before = settings.value.graders[grader].depot;
  save({
    send: async () => {
      adopt(await ask(api.PUT("/api/projects/{project}/depot", { params: inProject(), body: { at, grader } })));
      const after = project.value?.settings.graders[grader].depot;
      remember({
        label: "Place the depot",
        undo: () => setGrader(grader, { depot: before }),
        redo: () => setGrader(grader, { depot: after }),
      });
    },
    refused,
  });
}

/** Marks a place, or takes it off the map. */
export function setPlace(place: Place, present: boolean): void {
  const set = (wanted: boolean) =>
    changeSettings((draft) => {
      const others = (draft.places ?? []).filter((other) => String(other.at) !== String(place.at));
      draft.places = wanted ? [...others, place] : others;
    });
  set(present);
  remember({ label: present ? "Mark a place" : "Remove a place", undo: () => set(!present), redo: () => set(present) });
}
