import { FilePlus, Warehouse } from "lucide-preact";
import { Button, FileButton } from "../../components/button";
import { Notice, Section, Stats } from "../../components/layout";
import { count, number } from "../../format/text";
import { distance, restated } from "../../format/units";
import { takeFiles } from "../../state/drops";
import { takeTool, tool } from "../../state/focus";
import { importReport } from "../../state/imports";
import { project } from "../../state/project";
import { cutOff, network } from "../../state/roads";
import { settings } from "../../state/settings";
import { Fields, Joining } from "./fields";
import { FileList } from "./files";
import { Edits, Findings } from "./findings";

export function RoadsStep() {
  const summary = project.value?.network;
  const files = project.value?.files ?? [];
  return (
    <>
      <ImportReport />
      {!summary && files.length === 0 && <Outline />}
      {files.length > 0 && (
        <Section
          title="Files"
          aside={
            <FileButton name="files" look="small" icon={FilePlus} onFiles={takeFiles}>
              Add files
            </FileButton>
          }
        >
          <FileList files={files} />
          {summary && (
            <Stats
              items={[
                ["of road", distance(summary.length_m)],
                ["segments", number(summary.segments)],
              ]}
            />
          )}
          {summary?.warnings.map((warning) => (
            <Notice key={warning} kind="warning">
              {restated(warning)}
            </Notice>
          ))}
        </Section>
      )}
      {summary && (
        <>
          <Depot />
          <Findings counts={summary.findings} />
          <Section title="Reading the files">
            <div class="folds">
              <Fields />
              <Joining />
              <Edits />
            </div>
          </Section>
        </>
      )}
    </>
  );
}

function ImportReport() {
  const { problems, imported, changes } = importReport.value;
  const close = () => {
    importReport.value = { problems: [] };
  };
  return (
    <>
      {problems.length > 0 && (
        <Notice kind={imported ? "warning" : "error"} onClose={close}>
          {imported && <strong>{count(problems.length, "file")} left out; the rest went in.</strong>}
          {problems.map((problem) => (
            <p key={problem}>{restated(problem)}</p>
          ))}
        </Notice>
      )}
      {changes && (
        <Notice kind="info" onClose={close}>
          {restated(changes)}
        </Notice>
      )}
    </>
  );
}

function Outline() {
  const steps = [
    ["Bring your roads", "Drop the files anywhere on this page, then click where the depot is."],
    ["Choose the work", "Click the roads that need grading, or let roughness readings choose them."],
    ["Plan", "Get the quickest set of daily routes, in seconds."],
    ["Send", "Print the maps, and load the routes in the cab."],
  ];
  return (
    <Section title="From road files to routes">
      <ol class="outline">
        {steps.map(([title, text]) => (
          <li key={title}>
            <strong>{title}</strong>
            <p class="hint">{text}</p>
          </li>
        ))}
      </ol>
    </Section>
  );
}

function Depot() {
  const placed = settings.value.graders[0].depot;
  const lostM = network.value?.lengthM(cutOff.value) ?? 0;
  return (
    <Section
      title="Depot"
      aside={
        placed && (
          <Button look="small" icon={Warehouse} pressed={tool.value === "depot"} onClick={() => takeTool("depot")}>
            Move
          </Button>
        )
      }
    >
      {placed && lostM > 0 ? (
        <Notice kind="warning">
          {distance(lostM)} of road cannot be reached from the depot and back, and is pale purple on the map. Join a gap
          or draw a link to reach it.
        </Notice>
      ) : (
        <p class="hint">
          {placed
            ? "Days start and end here. Drag its pin to move it."
            : "Not placed yet. It is where each day starts and ends."}
        </p>
      )}
    </Section>
  );
}
