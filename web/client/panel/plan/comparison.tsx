import type { Figures, PlanSummary } from "../../api/types";
import { PlanSketch } from "../../charts/plan-sketch";
import { Button } from "../../components/button";
import { Dialog } from "../../components/overlays";
import { money, number } from "../../format/text";
import { date, hours } from "../../format/time";
import { distance } from "../../format/units";
import { showPlan } from "../../state/plans";
import { nightNames } from "../settings/rules";

/** A row's name, its text, and where less is better, the amount to rank by. */
type Row = [name: string, text: (figures: Figures) => string, rank?: (figures: Figures) => number];

const rows: Row[] = [
  ["Cost", (f) => money(f.cost, f.currency), (f) => Math.round(f.cost)],
  [
    "Working days to finish",
    (f) => number(f.workdays) + (f.last_date ? ` (${date(f.last_date)})` : ""),
    (f) => f.workdays,
  ],
  ["Hours in all", (f) => hours(f.total_s), (f) => Math.round(f.total_s / 360)],
  ["Grading", (f) => hours(f.grade_s)],
  ["Travel", (f) => hours(f.travel_s)],
  ["Turning", (f) => hours(f.turn_s)],
  ["Overtime", (f) => (f.overtime_s > 0 ? hours(f.overtime_s) : "None")],
  ["Road graded", (f) => distance(f.graded_m), (f) => -Math.round(f.graded_m / 100)],
  ["Left out", (f) => (f.unserved_m > 0 ? distance(f.unserved_m) : "Nothing")],
  ["Graders", (f) => number(f.graders)],
  ["Nights", (f) => nightNames[f.overnight as keyof typeof nightNames]],
  [
    "From the best possible",
    (f) =>
      f.optimal
        ? "Proved best"
        : f.gap_percent === null
          ? "Not known"
          : `At most ${number(Math.ceil(f.gap_percent * 10) / 10, 1)}%`,
  ],
];

export function Comparison({ plans, onClose }: { plans: PlanSummary[]; onClose: () => void }) {
  return (
    <Dialog title="Plans side by side" wide onClose={onClose}>
      <table class="table comparison">
        <thead>
          <tr>
            <td />
            {plans.map(({ id, name }) => (
              <th key={id} scope="col">
                <PlanSketch id={id} />
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, text, rank]) => {
            const ranks = plans.map(({ figures }) => rank?.(figures) ?? 0);
            const best = (i: number) => ranks[i] === Math.min(...ranks) && ranks[i] < Math.max(...ranks);
            return (
              <tr key={name}>
                <th scope="row">{name}</th>
                {plans.map(({ id, figures }, i) => (
                  <td key={id}>{best(i) ? <mark>{text(figures)}</mark> : text(figures)}</td>
                ))}
              </tr>
            );
          })}
          <tr>
            <td />
            {plans.map(({ id, name }) => (
              <td key={id}>
                <Button look="small" label={`Open ${name}`} onClick={() => showPlan(id)}>
                  Open
                </Button>
              </td>
            ))}
          </tr>
        </tbody>
      </table>
    </Dialog>
  );
}
