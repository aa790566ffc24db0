import { effect, signal } from "@preact/signals";
import { api, ask } from "../api/client";
import type { Mark, MarkChange, MarksChanged } from "../api/types";
import { inProject } from "./address";
import { remember } from "./history";
import { project, refresh } from "./project";
import { fetchMarks, marks, marksRevision, network, showMarks } from "./roads";
import { save, savesBegun, saving } from "./saving";

type Field = keyof Mark;

/** Set when the screen may differ from the server: a change was refused, or someone else made one. */
const doubtful = signal(false);

function show(changes: MarkChange[]): void {
  const next = new Map(marks.value);
  for (const { segments, set, clear = [] } of changes) {
    for (const id of segments) {
      const mark = { ...next.get(id) };
      for (const field of clear) delete mark[field];
      next.set(id, Object.assign(mark, set));
    }
  }
  marks.value = next;
}

function acknowledge(revision: number): void {
  if (revision > marksRevision.value + 1) doubtful.value = true;
  marksRevision.value = revision;
}

function send(changes: MarkChange[]): void {
  const network_version = network.value?.version ?? 0;
  save({
    send: async () => {
      const body = { network_version, changes };
      acknowledge((await ask(api.PATCH("/api/projects/{project}/marks", { params: inProject(), body }))).revision);
    },
    refused: () => {
      doubtful.value = true;
    },
  });
  show(changes);
}

/** `alongside` takes back, or does again, whatever came with the changes. */
function rememberChanges(
  label: string,
  redo: MarkChange[],
  undo: MarkChange[],
  alongside?: (done: boolean) => void,
): void {
  const repeat = (done: boolean) => () => {
    alongside?.(done);
    send(done ? redo : undo);
  };
  remember({ label, usesSegmentIDs: true, redo: repeat(true), undo: repeat(false) });
}

/** Sets fields of some segments' marks, as one step to undo. A field given as undefined is emptied. */
export function changeMarks(label: string, ids: number[], values: Mark): void {
  const clear = Object.keys(values) as Field[];
  const wanted = JSON.stringify(values);
  const before = new Map<string, MarkChange>();
  for (const id of ids) {
    const mark = marks.value.get(id);
    const set = Object.fromEntries(clear.map((field) => [field, mark?.[field]]));
    const key = JSON.stringify(set);
    if (key === wanted) continue;
    const change: MarkChange = before.get(key) ?? { segments: [], clear, set };
    change.segments.push(id);
    before.set(key, change);
  }
  if (before.size === 0) return;
  const undo = [...before.values()];
  const redo = [{ segments: undo.flatMap((change) => change.segments), clear, set: values }];
  send(redo);
  rememberChanges(label, redo, undo);
}

/** Shows changes that the server has made on request, as one step to undo. */
export function adoptChanges(label: string, changed: MarksChanged, alongside?: (done: boolean) => void): void {
  show(changed.applied);
  acknowledge(changed.revision);
  rememberChanges(label, changed.applied, changed.undo, alongside);
}

async function reload(): Promise<void> {
  const before = savesBegun;
  const list = await fetchMarks();
  if (before !== savesBegun) return;
  if (list.network_version !== network.value?.version) return refresh();
  showMarks(list);
  doubtful.value = false;
}

effect(() => {
  const revisions = project.value?.revisions;
  if (!revisions || saving.value || revisions.network !== network.value?.version) return;
  // A failure here shows in the next poll, and this runs again with the next change.
  if (doubtful.value || revisions.marks > marksRevision.value) reload().catch(() => {});
});
