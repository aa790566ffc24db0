import { signal } from "@preact/signals";
import { api, ask } from "../api/client";
import { postFiles } from "../api/transfer";
import type { Job, Project } from "../api/types";
import { bytes, count } from "../format/text";
import { complain } from "./notices";
import { server } from "./project";

export interface Upload {
  title: string;
  fraction: number;
  cancel: () => void;
}

export const uploading = signal<Upload | undefined>(undefined);

/** Posts files, showing the progress. */
export async function upload<T>(url: string, files: File[]): Promise<T> {
  const size = files.reduce((sum, file) => sum + file.size, 0);
  const what = files.length === 1 ? files[0].name : count(files.length, "file");
  const limit = server.value?.limits.upload_bytes ?? Infinity;
  if (size > limit)
    throw new Error(`${what}: ${bytes(size)} is more than the ${bytes(limit)} that one upload may hold.`);
  const stop = new AbortController();
  const show = (fraction: number) => {
    uploading.value = { title: `Uploading ${what}`, fraction, cancel: () => stop.abort() };
  };
  show(0);
  try {
    return await postFiles<T>(url, files, show, stop.signal);
  } finally {
    uploading.value = undefined;
  }
}

export const isArchive = (file: File) => /\.graderoute$/i.test(file.name);

export function openProject(id: string, query = ""): void {
  location.assign(`/projects/${id}${query}`);
}

export function createProject(body: { name?: string; copy_of?: string; demo?: boolean }): Promise<Project> {
  return ask(api.POST("/api/projects", { body }));
}

/** Makes a project from road and elevation files, or from an exported project, and opens it. */
export async function startProject(files: File[]): Promise<void> {
  try {
    const archive = files.find(isArchive);
    if (archive) return openProject((await upload<Project>("/api/archives", [archive])).id);
    const { id } = await createProject({});
    const job = await upload<Job>(`/api/projects/${id}/files`, files);
    openProject(id, `?job=${job.id}`);
  } catch (error) {
    complain(error);
  }
}
