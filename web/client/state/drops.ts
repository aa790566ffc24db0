import { signal } from "@preact/signals";
import { addFiles } from "./imports";
import { project } from "./project";
import { isArchive, startProject } from "./uploads";

/** Files that could be more than one thing, waiting for the user to say which. */
export const undecided = signal<File[] | undefined>(undefined);

export const isTable = (file: File) => /\.(csv|tsv|txt|xlsx?|xlsm)$/i.test(file.name);
export const isTrack = (file: File) => /\.gpx$/i.test(file.name);
const isElevation = (file: File) => /\.(tiff?|asc|hgt|tfw|prj)(\.zip|\.gz)?$/i.test(file.name);

/** Sends files where they plainly belong, and asks about the rest. */
export function takeFiles(files: File[]): void {
  const { network, demo, files: held = [] } = project.value ?? {};
  const forRoads = !files.every(isTable) && !files.every(isTrack);
  // Someone's own roads never belong among the made-up ones.
  if (files.some(isArchive) || (demo && forRoads)) void startProject(files);
  else if (!network || files.every(isElevation) || (forRoads && held.some((file) => file.waiting))) addFiles(files);
  else undecided.value = files;
}
