import { signal } from "@preact/signals";
import { api, ask, messageOf } from "../api/client";
import type { FileOptions, Job, NewEdit, Project } from "../api/types";
import { capitalized } from "../format/text";
import { inProject, projectURL, step } from "./address";
import { remember } from "./history";
import { lastEnded, watch } from "./jobs";
import { complain, tell } from "./notices";
import { project, renameProject } from "./project";
import { saved } from "./saving";
import { upload } from "./uploads";

/** What the last import has to say: the files that it refused, and what it changed. */
export const importReport = signal<{ problems: string[]; imported?: boolean; changes?: string }>({ problems: [] });

/** Gives a project that nobody has named the name of its road file. */
function nameAfterRoads(): void {
  const file = project.value?.files.find(({ kind, waiting }) => kind !== "elevation" && !waiting);
  const name = file?.name.split(".")[0].replace(/[-_]+/g, " ").trim();
  if (name && project.value?.name === "New project") renameProject(capitalized(name));
}

lastEnded.subscribe((job) => {
  if (job?.kind !== "import") return;
  const faults = [...(job.rejected ?? []), ...(job.error ? [job.error] : [])];
  importReport.value = {
    problems: [...new Set(faults.map((fault) => fault.message))],
    imported: job.state === "done",
    changes: job.changes,
  };
  nameAfterRoads();
  if (job.error && step.value !== "roads") complain(job.error.message);
});

/** Starts an import once the marks are saved, as it carries them over to the new segments. */
async function reimport(start: () => Promise<Job>): Promise<Job | undefined> {
  importReport.value = { problems: [] };
  try {
    await saved();
    return await watch(await start());
  } catch (error) {
    importReport.value = { problems: [messageOf(error)] };
    return undefined;
  }
}

export function addFiles(files: File[], replace = ""): void {
  step.value = "roads";
  void reimport(() => upload<Job>(`${projectURL}/files${replace && `?replace=${replace}`}`, files));
}

export function answerFile(file: string, body: FileOptions): void {
  void reimport(() => ask(api.PATCH("/api/projects/{project}/files/{file}", { params: inProject({ file }), body })));
}

export function removeFile(file: string): void {
  void reimport(() => ask(api.DELETE("/api/projects/{project}/files/{file}", { params: inProject({ file }) })));
}

export function setImportOptions(body: Partial<Project["options"]>): void {
  void reimport(() => ask(api.PATCH("/api/projects/{project}/options", { params: inProject(), body })));
}

export const editNames = { join: "Joined a gap", link: "Drew a link", split: "Split a segment" };

async function editing(start: () => Promise<Job>): Promise<Job | undefined> {
  const job = await reimport(start);
  const [problem] = importReport.value.problems;
  importReport.value = { problems: [] };
  if (problem) complain(problem);
  return job;
}

export function undoEdit(edit: string): Promise<unknown> {
  return editing(() => ask(api.DELETE("/api/projects/{project}/edits/{edit}", { params: inProject({ edit }) })));
}

export async function addEdit(body: NewEdit): Promise<void> {
  const post = async () =>
    (await editing(() => ask(api.POST("/api/projects/{project}/edits", { params: inProject(), body }))))?.edit;
  let id = post();
  if (!(await id)) return;
  // Each step waits for the one before, as an edit has no id until its import has ended.
  remember({
    label: editNames[body.kind],
    undo: () => {
      id = id.then((edit) => (edit ? undoEdit(edit) : undefined)).then(() => undefined);
    },
    redo: () => {
      id = id.then(post);
    },
  });
  tell(`${editNames[body.kind]}.`);
}
