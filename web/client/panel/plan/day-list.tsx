import { Check } from "lucide-preact";
import type { Day, Plan } from "../../api/types";
import { whileOver } from "../../components/hooks";
import { LongList, Section } from "../../components/layout";
import { date, duration } from "../../format/time";
import { distance } from "../../format/units";
import { dayNumber } from "../../state/address";
import { hoveredDay } from "../../state/focus";
import { doneLegs } from "../../state/plans";
import { dayColor } from "../../state/project";

export function DayBadge({ day }: { day: Day }) {
  return (
    <span class="day-badge" aria-hidden="true" data-day={day.number} style={{ "--color": dayColor(day.number) }} />
  );
}

/** A day's date and grader, where the plan has dates or several graders. */
export function whenAndWho(day: Day, { settings }: Plan): string[] {
  return [day.date && date(day.date), settings.graders.length > 1 && settings.graders[day.grader].name].filter(
    Boolean,
  ) as string[];
}

/** The roads that a day grades most of. */
function mainRoads({ legs }: Day): string {
  const lengths = new Map<string, number>();
  for (const { action, road, length_m } of legs)
    if (action === "grade" && road) lengths.set(road, (lengths.get(road) ?? 0) + length_m);
  return [...lengths]
    .sort((a, b) => b[1] - a[1])
    .slice(0, 2)
    .map(([road]) => road)
    .join(", ");
}

export function DayList({ plan, live }: { plan: Plan; live?: boolean }) {
  return (
    <Section title={live ? "Best so far" : "Days"}>
      <LongList items={plan.days} page={60}>
        {(day) => {
          const done = doneLegs(day.number).length;
          const hover = whileOver((over) => {
            hoveredDay.value = over ? day.number : 0;
          });
          const open = () => {
            dayNumber.value = day.number;
          };
          return (
            <li key={day.number}>
              <button type="button" class="item day" disabled={live} onClick={open} {...hover}>
                <DayBadge day={day} />
                <span class="grow">
                  <span class="clip">
                    <strong>Day {day.number}</strong> <span class="note">{whenAndWho(day, plan).join(" · ")}</span>
                  </span>
                  <small class="clip">{mainRoads(day)}</small>
                </span>
                {done > 0 && (
                  <span class="tag good">
                    <Check size={12} />
                    {done === day.legs.length ? "Done" : "Begun"}
                  </span>
                )}
                <span class="figures">
                  {duration(day.total_s)} <small>{distance(day.graded_m)}</small>
                </span>
              </button>
            </li>
          );
        }}
      </LongList>
    </Section>
  );
}
