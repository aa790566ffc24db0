import { Activity, CheckCheck, FilePlus, FolderPlus, ListChecks, type LucideIcon, RefreshCw } from "lucide-preact";
import { Dialog } from "../components/overlays";
import { count } from "../format/text";
import { isTable, isTrack, undecided } from "../state/drops";
import { addFiles } from "../state/imports";
import { project } from "../state/project";
import { chooseListed, matchTrack, uploadReadings } from "../state/records";
import { startProject } from "../state/uploads";

type Use = [icon: LucideIcon, title: string, detail: string, run: (files: File[]) => unknown];

function usesOf(files: File[]): Use[] {
  const readings: Use = [Activity, "Roughness readings", "Match them to the roads", (all) => uploadReadings(all)];
  if (files.every(isTable))
    return [readings, [ListChecks, "A list of roads to grade", "By number or name", chooseListed]];
  const track: Use = [CheckCheck, "A track recorded in the cab", "See what was graded, then confirm it", matchTrack];
  const newer = (project.value?.files ?? [])
    .filter(({ kind }) => kind === "roads" || kind === "both")
    .map(
      ({ id, name }): Use => [
        RefreshCw,
        `A newer ${name}`,
        "Choices, edits and history are kept",
        (all) => addFiles(all, id),
      ],
    );
  return [
    ...(files.every(isTrack) ? [track] : newer),
    [FilePlus, "More roads or elevation", "Add to this project's network", (all) => addFiles(all)],
    ...(files.every(isTrack) ? [] : [readings]),
    [FolderPlus, "Another forest", "Start a new project", startProject],
  ];
}

/** Asks what some dropped files are for. */
export function DropDialog() {
  const files = undecided.value;
  if (!files) return null;
  const close = () => {
    undecided.value = undefined;
  };
  const take = (run: Use[3]) => {
    close();
    run(files);
  };
  return (
    <Dialog
      title={files.length === 1 ? `What is ${files[0].name}?` : `What are these ${count(files.length, "file")}?`}
      onClose={close}
    >
      <ul class="list">
        {usesOf(files).map(([Icon, title, detail, run]) => (
          <li key={title}>
            <button type="button" class="item" onClick={() => take(run)}>
              <span class="emblem small">
                <Icon size={16} />
              </span>
              <span class="grow">
                {title} <small>{detail}</small>
              </span>
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
