import { ArrowRight, Download, Printer, Route, Square, Warehouse } from "lucide-preact";
import { Button, DownloadButton } from "../components/button";
import { Stats } from "../components/layout";
import { number } from "../format/text";
import { hours } from "../format/time";
import { distance } from "../format/units";
import { step } from "../state/address";
import { takeTool } from "../state/focus";
import { planning, stopJob } from "../state/jobs";
import { day, plans, starting, startPlan, summary } from "../state/plans";
import { network, passTimes } from "../state/roads";
import { settings } from "../state/settings";
import { chosen, totals } from "../state/work";
import { goToStep } from "./header";
import { downloadURL } from "./send/send-step";

/** The one thing to do next, whatever the step. */
export function Footer() {
  if (!network.value) return null;
  const showsTotals = step.value === "work" || (step.value === "plan" && plans.value?.length === 0 && !planning.value);
  return (
    <footer class="panel-footer">
      {showsTotals && <Totals />}
      <Actions />
    </footer>
  );
}

function Totals() {
  const { metres, seconds } = totals.value;
  return (
    <Stats
      look="totals"
      items={[
        ["to grade", distance(metres)],
        [chosen.value.length === 1 ? "segment" : "segments", number(chosen.value.length)],
        ["blade down", passTimes.value ? hours(seconds) : "…"],
      ]}
    />
  );
}

function Actions() {
  const job = planning.value;
  if (job || starting.value) {
    return (
      <Button look="wide" icon={Square} disabled={!job} onClick={() => job && stopJob(job)}>
        {job?.improvements ? "Stop and keep the best so far" : "Stop"}
      </Button>
    );
  }
  if (day.value) {
    return (
      <div class="actions fill">
        <DownloadButton look="wide" icon={Download} url={downloadURL("gpx", day.value.number)}>
          This day's GPX
        </DownloadButton>
        <DownloadButton look="wide" icon={Printer} url={downloadURL("pdf", day.value.number)}>
          This day's map
        </DownloadButton>
      </div>
    );
  }
  if (summary.value && step.value === "send") return null;
  if (summary.value && step.value === "plan") {
    const outdated = summary.value.outdated.length > 0;
    const begun = Object.values(summary.value.done).some((legs) => legs.length > 0);
    return (
      <div class="actions fill">
        <Button
          look={outdated ? "primary wide" : "wide"}
          icon={Route}
          disabled={chosen.value.length === 0}
          onClick={startPlan}
        >
          {begun ? "Plan the rest" : "Plan again"}
        </Button>
        <Button look={outdated ? "wide" : "primary wide"} icon={ArrowRight} onClick={goToStep("send")}>
          Print and send
        </Button>
      </div>
    );
  }
  if (!settings.value.graders[0].depot) {
    return (
      <Button look="primary wide" icon={Warehouse} onClick={() => takeTool("depot")}>
        Place the depot
      </Button>
    );
  }
  if (step.value === "roads" || (step.value !== "work" && chosen.value.length === 0)) {
    return (
      <Button look="primary wide" icon={ArrowRight} onClick={goToStep("work")}>
        Choose the work
      </Button>
    );
  }
  return (
    <Button look="primary wide" icon={Route} disabled={chosen.value.length === 0} onClick={startPlan}>
      {chosen.value.length === 0 ? "Choose roads, then plan" : "Plan routes"}
    </Button>
  );
}
