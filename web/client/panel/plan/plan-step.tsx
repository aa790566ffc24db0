import { OneOf } from "../../components/choices";
import { Notice, Progress } from "../../components/layout";
import { capitalized } from "../../format/text";
import { restated } from "../../format/units";
import { planning } from "../../state/jobs";
import { day, livePlan, plan, planFailure, planPane, plans, starting, summary } from "../../state/plans";
import { SettingsPane } from "../settings/settings-pane";
import { DayList } from "./day-list";
import { DayPane } from "./day-pane";
import { PlanList } from "./plan-list";
import { Headline, Result } from "./result";

export function PlanStep() {
  if (planning.value || starting.value) return <Searching />;
  if (day.value && plan.value) return <DayPane key={day.value.number} day={day.value} plan={plan.value} />;
  if (!plans.value) return null;
  const pane = plans.value.length > 0 ? planPane.value : "settings";
  const closeFailure = () => {
    planFailure.value = "";
  };
  return (
    <>
      {plans.value.length > 0 && (
        <div class="pinned">
          <OneOf
            label="Show"
            value={pane}
            options={[
              ["result", "Routes"],
              ["settings", "Settings"],
              ["plans", `Kept plans (${plans.value.length})`],
            ]}
            onChange={(next) => {
              planPane.value = next;
            }}
          />
        </div>
      )}
      {planFailure.value && (
        <Notice kind="error" onClose={closeFailure}>
          {restated(planFailure.value)}
        </Notice>
      )}
      {pane === "settings" && <SettingsPane />}
      {pane === "plans" && <PlanList plans={plans.value} />}
      {pane === "result" && plan.value && summary.value && <Result plan={plan.value} summary={summary.value} />}
    </>
  );
}

function Searching() {
  const job = planning.value;
  const best = livePlan.value;
  const stage =
    job?.state === "queued" ? "Waiting for its turn" : capitalized(job?.stage || (best ? "Finishing" : "Starting"));
  return (
    <>
      <Progress title="Looking for quicker routes" detail={stage} fraction={job?.fraction ?? 0} />
      {best && (
        <>
          <Headline plan={best} />
          <DayList plan={best} live />
        </>
      )}
    </>
  );
}
