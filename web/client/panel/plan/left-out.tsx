import type { Budget, Plan, Unserved } from "../../api/types";
import { LineChart } from "../../charts/line-chart";
import { highlighting } from "../../components/hooks";
import { Fold, LongList, Notice, Section } from "../../components/layout";
import { money } from "../../format/text";
import { hours } from "../../format/time";
import { distance, longUnit } from "../../format/units";
import { toShape } from "../../geometry/mercator";
import { frame } from "../../map/camera";

const causes: Record<Unserved["kind"], string> = {
  budget: "Beyond the budget",
  unreachable: "Cannot be reached",
  no_way_back: "No way back",
  no_direction: "No way to grade it",
  too_far: "Too far for a day",
  closed: "Closed",
};

const lengthOf = (list: Unserved[]) => distance(list.reduce((sum, { length_m }) => sum + length_m, 0));

/** The chosen roads that a plan does not grade, by cause and then by road. */
export function LeftOut({ unserved }: { unserved: Unserved[] }) {
  return (
    <Section title="Left out" aside={<span class="note">{lengthOf(unserved)}</span>}>
      <div class="folds">
        {Object.entries(causes).map(([kind, title]) => {
          const list = unserved.filter((item) => item.kind === kind);
          return (
            list.length > 0 && (
              <Fold key={kind} title={title} note={lengthOf(list)}>
                <Roads list={list} />
              </Fold>
            )
          );
        })}
      </div>
    </Section>
  );
}

function Roads({ list }: { list: Unserved[] }) {
  const roads = new Map<string, Unserved[]>();
  for (const item of list) roads.set(item.road, [...(roads.get(item.road) ?? []), item]);
  const oneReason = list.every(({ reason }) => reason === list[0].reason);
  return (
    <>
      {oneReason && <p class="hint">{list[0].reason}</p>}
      <LongList items={[...roads]} page={8}>
        {([road, items]) => {
          const shapes = () => items.map(({ line }) => toShape(line));
          return (
            <li key={road}>
              <button type="button" class="item" onClick={() => frame(shapes())} {...highlighting(shapes)}>
                <span class="grow">
                  {road || "Unnamed roads"} {!oneReason && <small>{items[0].reason}</small>}
                </span>
                <span class="note">{lengthOf(items)}</span>
              </button>
            </li>
          );
        }}
      </LongList>
    </>
  );
}

/** By how much the musts exceed the budget, and what more budget would buy. */
export function BudgetChart({ plan, budget }: { plan: Plan; budget: Budget }) {
  const { budget_cost, currency } = plan.settings;
  const amount = (seconds = 0, cost = 0) => (budget_cost ? money(cost, currency) : hours(seconds));
  const { more, short_s, short_cost } = budget;
  const points = more.map(({ total_s, cost, graded_m }): [number, number] => [
    budget_cost ? cost : total_s / 3600,
    graded_m / longUnit.value.size,
  ]);
  const [now, all] = [more[0], more[more.length - 1]];
  return (
    <Section title="Budget">
      {(short_s || short_cost) && (
        <Notice kind="error">The musts alone go {amount(short_s, short_cost)} over the budget.</Notice>
      )}
      {more.length > 1 ? (
        <>
          <p class="hint">
            About {amount(all.total_s - now.total_s, all.cost - now.cost)} more would grade the other{" "}
            {distance(all.graded_m - now.graded_m)}.
          </p>
          <LineChart
            label="What more budget would buy"
            points={points}
            dots={[points[0]]}
            xUnit={budget_cost ? ` ${currency}` : " h"}
            yUnit={longUnit.value.symbol}
          />
        </>
      ) : (
        <p class="hint">More budget would buy no more grading.</p>
      )}
    </Section>
  );
}
