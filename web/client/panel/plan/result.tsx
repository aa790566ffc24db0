import { BadgeCheck, Moon, Pencil, TrendingDown } from "lucide-preact";
import { useState } from "preact/hooks";
import type { Plan, PlanSummary } from "../../api/types";
import { Button } from "../../components/button";
import { Notice, Stats, Swatch } from "../../components/layout";
import { RenameDialog } from "../../components/overlays";
import { capitalized, money, number } from "../../format/text";
import { hours } from "../../format/time";
import { distance } from "../../format/units";
import { renamePlan, startPlan } from "../../state/plans";
import { setSettings } from "../../state/settings";
import { DayList } from "./day-list";
import { BudgetChart, LeftOut } from "./left-out";

export function Result({ plan, summary }: { plan: Plan; summary: PlanSummary }) {
  const [renaming, setRenaming] = useState(false);
  return (
    <>
      <Outdated summary={summary} />
      <section class="section">
        <header>
          <h2 class="plan-name clip">{summary.name}</h2>
          <Button look="quiet small" icon={Pencil} label="Rename the plan" onClick={() => setRenaming(true)} />
        </header>
        <Headline plan={plan} />
        <Merits plan={plan} />
        {summary.after && (
          <p class="hint">
            This plan starts where the graders stand after the work done so far.{" "}
            <button type="button" class="link" onClick={() => startPlan({ after: "" })}>
              Start from the depot instead
            </button>
          </p>
        )}
        {plan.warnings.map((warning) => (
          <Notice key={warning} kind="warning">
            {warning}
          </Notice>
        ))}
      </section>
      {plan.days.length > 0 && <DayList plan={plan} />}
      {plan.budget && <BudgetChart plan={plan} budget={plan.budget} />}
      {plan.unserved.length > 0 && <LeftOut unserved={plan.unserved} />}
      {renaming && (
        <RenameDialog
          title="Rename the plan"
          name={summary.name}
          onRename={(name) => renamePlan(summary.id, name)}
          onClose={() => setRenaming(false)}
        />
      )}
    </>
  );
}

export function Outdated({ summary }: { summary: PlanSummary }) {
  if (summary.outdated.length === 0) return null;
  return (
    <Notice kind="warning">
      <strong>This plan is out of date.</strong> {summary.outdated.join(" ")}
    </Notice>
  );
}

/** The size of a plan, and where its hours go. */
export function Headline({ plan }: { plan: Plan }) {
  const parts = [
    { name: "Grading", seconds: plan.grade_s, color: "#1d5c45" },
    { name: "Travel", seconds: plan.travel_s, color: "#8fbba5" },
    { name: "Turning", seconds: plan.turn_s, color: "#f0b440" },
  ].filter(({ seconds }) => seconds > 0);
  const several = new Set(plan.days.map(({ grader }) => grader)).size > 1;
  return (
    <div class="headline">
      <Stats
        look="large"
        items={[
          [`${several ? "grader-" : ""}${plan.days.length === 1 ? "day" : "days"}`, number(plan.days.length)],
          ["in all", hours(plan.total_s)],
          ["graded", distance(plan.graded_m)],
          ["cost", money(plan.cost, plan.settings.currency)],
        ]}
      />
      <div class="split" aria-hidden="true">
        {parts.map(({ name, seconds, color }) => (
          <span key={name} style={{ flexGrow: seconds, background: color }} />
        ))}
      </div>
      <ul class="split-key">
        {parts.map(({ name, seconds, color }) => (
          <li key={name}>
            <Swatch color={color} look="dot" />
            {name} <strong>{hours(seconds)}</strong>
          </li>
        ))}
      </ul>
    </div>
  );
}

/** Savings shorter than this, in seconds, are not worth a line. */
const leastSavingS = 60;

function Merits({ plan }: { plan: Plan }) {
  const saving = (fromS: number, toS: number) => `${hours(fromS - toS)} (${number((100 * (fromS - toS)) / fromS)}%)`;
  const { greedy_s, total_s, other_nights_s: otherS = 0 } = plan;
  const atDepot = plan.settings.overnight === "depot";
  const tryField = () => {
    setSettings({ overnight: "field" });
    void startPlan();
  };
  return (
    <ul class="merits">
      {greedy_s > 0 && (
        <li>
          <TrendingDown size={16} />
          {greedy_s - total_s >= leastSavingS ? (
            <span>
              <strong>Saves {saving(greedy_s, total_s)}</strong> over nearest-road-next
            </span>
          ) : (
            <span>Nearest-road-next would take {hours(greedy_s)}</span>
          )}
        </li>
      )}
      {plan.quality && (
        <li>
          <BadgeCheck size={16} />
          <span>{capitalized(plan.quality)}</span>
        </li>
      )}
      {otherS > 0 && atDepot && total_s - otherS >= total_s / 50 && (
        <li>
          <Moon size={16} />
          <span>
            Nights in the field would save about {saving(total_s, otherS)}.{" "}
            <button type="button" class="link" onClick={tryField}>
              Plan that way
            </button>
          </span>
        </li>
      )}
      {!atDepot && otherS - total_s >= leastSavingS && (
        <li>
          <Moon size={16} />
          <span>Nights in the field save about {saving(otherS, total_s)}</span>
        </li>
      )}
    </ul>
  );
}
