import { ChevronDown, ChevronUp } from "lucide-preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Button } from "../components/button";
import { dayNumber, planID, step } from "../state/address";
import { complain } from "../state/notices";
import { day, planPane } from "../state/plans";
import { project } from "../state/project";
import { createProject, openProject } from "../state/uploads";
import { Footer } from "./footer";
import { Header, Steps } from "./header";
import { PlanStep } from "./plan/plan-step";
import { RoadsStep } from "./roads/roads-step";
import { SendStep } from "./send/send-step";
import { Status } from "./status";
import { WorkStep } from "./work/work-step";

const bodies = { roads: RoadsStep, work: WorkStep, plan: PlanStep, send: SendStep };

function DemoNote() {
  if (!project.value?.demo || day.value) return null;
  return (
    <p class="demo-note">
      These roads are made up.
      <button type="button" class="link" onClick={() => createProject({}).then(({ id }) => openProject(id), complain)}>
        Start with your own files
      </button>
    </p>
  );
}

/** The side panel. On a narrow screen it is a sheet under the map, which can be lowered. */
export function Panel() {
  const [lowered, setLowered] = useState(false);
  const body = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => void body.current?.scrollTo(0, 0), [step.value, dayNumber.value, planPane.value, planID.value]);
  const Body = bodies[step.value ?? "roads"];
  return (
    <aside class={lowered ? "panel lowered" : "panel"} aria-label="Project">
      <div class="panel-top">
        <Header />
        <Steps />
        <Button
          look="quiet lower"
          icon={lowered ? ChevronUp : ChevronDown}
          label={lowered ? "Show the panel" : "Hide the panel"}
          onClick={() => setLowered(!lowered)}
        />
      </div>
      <Status />
      <DemoNote />
      <div class="panel-body" ref={body}>
        <Body />
      </div>
      <Footer />
    </aside>
  );
}
