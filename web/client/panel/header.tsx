import { Check, ChevronLeft, CloudOff, Copy, Download, Ellipsis, Keyboard, Pencil, Ruler } from "lucide-preact";
import { useState } from "preact/hooks";
import { download } from "../api/transfer";
import { Button } from "../components/button";
import { Popover, RenameDialog } from "../components/overlays";
import { projectID, projectURL, type Step, step, steps } from "../state/address";
import { complain } from "../state/notices";
import { plans } from "../state/plans";
import { project, renameProject } from "../state/project";
import { saved, saveFailure, saving } from "../state/saving";
import { setSettings, settings } from "../state/settings";
import { createProject, openProject } from "../state/uploads";
import { chosen } from "../state/work";
import { ShortcutsDialog } from "./shortcuts";

const duplicate = () =>
  saved()
    .then(() => createProject({ copy_of: projectID }))
    .then(({ id }) => openProject(id), complain);

const exportFile = () =>
  saved()
    .then(() => download(`${projectURL}/archive`))
    .catch(complain);

function SaveState() {
  if (saveFailure.value) {
    return (
      <span class="save-state failed">
        <CloudOff size={13} /> Not saved
      </span>
    );
  }
  return <span class="save-state">{saving.value ? "Saving…" : "All changes saved"}</span>;
}

export function Header() {
  const [dialog, setDialog] = useState<"rename" | "keys">();
  const close = () => setDialog(undefined);
  const { name = "" } = project.value ?? {};
  const metric = settings.value.units === "metric";
  return (
    <header class="panel-header">
      <a class="home" href="/projects" aria-label="All projects" title="All projects">
        <ChevronLeft size={16} />
        <img src="/static/icon.svg" alt="" width={32} height={32} />
      </a>
      <div class="grow">
        <h1 class="clip" title={name}>
          {name}
        </h1>
        <p class="hint clip">
          <SaveState />
        </p>
      </div>
      <Popover menu label="Project menu" icon={Ellipsis}>
        <Button look="quiet" icon={Pencil} onClick={() => setDialog("rename")}>
          Rename
        </Button>
        <Button look="quiet" icon={Copy} onClick={duplicate}>
          Duplicate
        </Button>
        <Button look="quiet" icon={Download} onClick={exportFile}>
          Export to a file
        </Button>
        <hr />
        <Button look="quiet" icon={Ruler} onClick={() => setSettings({ units: metric ? "us" : "metric" })}>
          {metric ? "Use miles and feet" : "Use kilometres and metres"}
        </Button>
        <Button look="quiet" icon={Keyboard} onClick={() => setDialog("keys")}>
          Keyboard shortcuts
        </Button>
      </Popover>
      {dialog === "rename" && (
        <RenameDialog title="Rename the project" name={name} onRename={renameProject} onClose={close} />
      )}
      {dialog === "keys" && <ShortcutsDialog onClose={close} />}
    </header>
  );
}

const stepNames: Record<Step, string> = { roads: "Roads", work: "Work", plan: "Plan", send: "Send" };

export const goToStep = (next: Step) => () => {
  step.value = next;
};

export function Steps() {
  const hasRoads = project.value?.network !== undefined;
  const complete = {
    roads: hasRoads && !!settings.value.graders[0].depot,
    work: chosen.value.length > 0,
    plan: !!plans.value?.length,
    send: false,
  };
  return (
    <nav class="steps" aria-label="Steps">
      {steps.map((name) => (
        <button
          key={name}
          type="button"
          class={complete[name] ? "complete" : undefined}
          aria-current={step.value === name ? "step" : undefined}
          disabled={!hasRoads && name !== "roads" && !complete.plan}
          onClick={goToStep(name)}
        >
          <span class="step-number">
            {complete[name] && step.value !== name && <Check size={12} strokeWidth={3} />}
          </span>
          {stepNames[name]}
        </button>
      ))}
    </nav>
  );
}
