import { signal } from "@preact/signals";
import { api, ask, RequestError } from "../api/client";
import type { Fault, ReadingsReport, Selection, TrackMatch } from "../api/types";
import { distance } from "../format/units";
import { coloring, inProject, planID, projectURL, step } from "./address";
import { strayReadings } from "./focus";
import { undo } from "./history";
import { adoptChanges } from "./marks";
import { complain, tell } from "./notices";
import { markDone } from "./plans";
import { refresh } from "./project";
import { saved } from "./saving";
import { upload } from "./uploads";
import { choose } from "./work";

export interface ReadingOptions {
  crs?: string;
  layer?: string;
  column?: string;
}

/** The last upload of roughness readings: what matched, or what must be answered first. */
export const readings = signal<
  { files: File[]; options: ReadingOptions; report?: ReadingsReport; fault?: Fault } | undefined
>(undefined);

export async function uploadReadings(files: File[], options: ReadingOptions = {}): Promise<void> {
  step.value = "work";
  readings.value = undefined;
  try {
    await saved();
    const report = await upload<ReadingsReport>(`${projectURL}/readings?${new URLSearchParams({ ...options })}`, files);
    adoptChanges("Load roughness readings", report.marks);
    strayReadings.value = report.unmatched.flatMap(({ at }) => (at ? [at] : []));
    coloring.value = "roughness";
    readings.value = { files, options, report };
  } catch (error) {
    if (error instanceof RequestError && error.fault) readings.value = { files, options, fault: error.fault };
    else complain(error);
  }
}

/** What the last list of roads had to say, such as the numbers that match no road. */
export const listNotes = signal<string[]>([]);

export async function chooseListed(files: File[]): Promise<void> {
  step.value = "work";
  try {
    const { segments, notes } = await upload<Selection>(`${projectURL}/select/list`, files);
    listNotes.value = notes;
    choose(segments, true);
  } catch (error) {
    complain(error);
  }
}

/** What a recorded track seems to have graded, until the user confirms or drops it. */
export const track = signal<TrackMatch | undefined>(undefined);

export async function matchTrack(files: File[]): Promise<void> {
  step.value = "work";
  try {
    await saved();
    track.value = await upload<TrackMatch>(`${projectURL}/tracks`, files);
  } catch (error) {
    complain(error);
  }
}

async function legsDone(plan: string): Promise<Record<string, number[]>> {
  const list = await ask(api.GET("/api/projects/{project}/plans", { params: inProject() }));
  return list.find(({ id }) => id === plan)?.done ?? {};
}

/** Records stretches as graded, and ticks the legs of the shown plan that they cover. */
export async function confirmTrack({ network_version, stretches, length_m }: TrackMatch, date: string): Promise<void> {
  const plan = planID.value;
  try {
    await saved();
    const before = await legsDone(plan);
    const body = { network_version, stretches, date, plan: plan || undefined };
    const changed = await ask(api.POST("/api/projects/{project}/graded", { params: inProject(), body }));
    const after = await legsDone(plan);
    adoptChanges("Record work done", changed, (done) => {
      for (const [day, legs] of Object.entries(after)) {
        const ticked = legs.filter((leg) => !before[day]?.includes(leg));
        if (ticked.length > 0) markDone(Number(day), done, ticked, date, plan);
      }
    });
    track.value = undefined;
    tell(`Recorded ${distance(length_m)} as graded.`, { label: "Undo", run: undo });
    await refresh();
  } catch (error) {
    complain(error);
  }
}
