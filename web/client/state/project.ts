import { computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import { api, ask, RequestError } from "../api/client";
import type { Project, Server } from "../api/types";
import { inProject } from "./address";
import { complain } from "./notices";
import { save, savesBegun, saving } from "./saving";

export const server = signal<Server | undefined>(undefined);

/** The open project as the server last gave it. */
export const project = signal<Project | undefined>(undefined);

/** Why the project cannot be read just now. */
export const readFailure = signal<RequestError | undefined>(undefined);

/** Takes in the server's copy of the project, unless a newer one has come already. */
export function adopt(next: Project): void {
  const last = project.peek();
  const parts = ["network", "marks", "settings", "plans"] as const;
  if (last && parts.some((part) => next.revisions[part] < last.revisions[part])) return;
  if (JSON.stringify(next) !== JSON.stringify(last)) project.value = next;
}

export const fetchProject = () => ask(api.GET("/api/projects/{project}", { params: inProject() }));

/** Reads the project again, to see what jobs and other people have changed. */
export async function refresh(): Promise<void> {
  const before = savesBegun;
  try {
    const next = await fetchProject();
    readFailure.value = undefined;
    // An answer that crossed one of our own changes may or may not hold it.
    if (before === savesBegun && !saving.value) adopt(next);
  } catch (error) {
    if (error instanceof RequestError) readFailure.value = error;
  }
}

export function renameProject(name: string): void {
  const send = async () =>
    adopt(await ask(api.PATCH("/api/projects/{project}", { params: inProject(), body: { name } })));
  save({ send });
}

/**
 * Data that is fetched anew whenever its key changes. An undefined key keeps what there is.
 * A fetch that failed is tried again once the server answers again.
 */
export function following<T>(key: () => unknown, load: () => Promise<T>): ReadonlySignal<T | undefined> {
  const data = signal<T | undefined>(undefined);
  const wanted = computed(() => (readFailure.value ? undefined : JSON.stringify(key())));
  let requested: string | undefined;
  effect(() => {
    const mine = wanted.value;
    if (mine === undefined || mine === requested) return;
    requested = mine;
    untracked(load).then(
      (loaded) => {
        if (requested === mine) data.value = loaded;
      },
      (error) => {
        if (requested !== mine) return;
        requested = undefined;
        complain(error);
      },
    );
  });
  return data;
}

export function dayColor(day: number): string {
  const colors = server.value?.day_colors ?? ["#0062b1"];
  return colors[(day - 1) % colors.length];
}
