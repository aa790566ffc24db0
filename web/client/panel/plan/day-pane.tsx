import { computed } from "@preact/signals";
import {
  ArrowLeft,
  ArrowUp,
  ArrowUpLeft,
  ArrowUpRight,
  CheckCheck,
  ChevronLeft,
  ChevronRight,
  CornerLeftDown,
  CornerRightDown,
  CornerUpLeft,
  CornerUpRight,
  Flag,
  TriangleAlert,
  Undo2,
} from "lucide-preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Day, Leg, Plan } from "../../api/types";
import { Button } from "../../components/button";
import { WhenField } from "../../components/fields";
import { highlighting } from "../../components/hooks";
import { Fold, Section, Stats } from "../../components/layout";
import { money } from "../../format/text";
import { clock, duration, today } from "../../format/time";
import { distance } from "../../format/units";
import { reveal } from "../../map/camera";
import { drivingS, legAt, legShape } from "../../network/route";
import { dayNumber } from "../../state/address";
import { drivenS } from "../../state/focus";
import { doneLegs, markDone, day as shownDay } from "../../state/plans";
import { DayBadge, whenAndWho } from "./day-list";

const turnIcons = {
  start: Flag,
  straight: ArrowUp,
  bear_left: ArrowUpLeft,
  bear_right: ArrowUpRight,
  left: CornerUpLeft,
  right: CornerUpRight,
  sharp_left: CornerLeftDown,
  sharp_right: CornerRightDown,
  turn_around: Undo2,
};

/** The number of the leg that the slider is on. */
const currentLeg = computed(() =>
  shownDay.value && drivenS.value > 0 ? legAt(shownDay.value, drivenS.value).number : 0,
);

const goTo = (number: number) => () => {
  dayNumber.value = number;
};

/** One day: its figures, its record of work done, and its cue sheet. */
export function DayPane({ day, plan }: { day: Day; plan: Plan }) {
  const [recording, setRecording] = useState(false);
  const [doneOn, setDoneOn] = useState(today());
  const done = doneLegs(day.number);
  const finished = done.length === day.legs.length;
  const notes = [
    `From ${day.starts_at} at ${clock(day.start_s)} to ${day.ends_at} at ${clock(day.start_s + drivingS(day))}.`,
    day.overtime_s > 0 && `${duration(day.overtime_s)} of overtime.`,
    day.crew_drive_s && `The crew drives for ${duration(day.crew_drive_s)}.`,
  ];
  return (
    <>
      <header class="row pinned day-header">
        <Button look="quiet" icon={ArrowLeft} label="All days" onClick={goTo(0)} />
        <DayBadge day={day} />
        <h2 class="grow">
          Day {day.number} <small class="clip">{whenAndWho(day, plan).join(" · ")}</small>
        </h2>
        <Button icon={ChevronLeft} label="Previous day" disabled={day.number === 1} onClick={goTo(day.number - 1)} />
        <Button
          icon={ChevronRight}
          label="Next day"
          disabled={day.number === plan.days.length}
          onClick={goTo(day.number + 1)}
        />
      </header>
      <section class="section">
        <Stats
          items={[
            ["in all", duration(day.total_s)],
            ["graded", distance(day.graded_m)],
            ["travel", distance(day.travel_m)],
            ["cost", money(day.cost, plan.settings.currency)],
          ]}
        />
        <p class="hint">{notes.filter(Boolean).join(" ")}</p>
        <div class="folds">
          <Fold
            title="Work done"
            icon={CheckCheck}
            note={finished ? "All of it" : done.length > 0 ? `${done.length} of ${day.legs.length} legs` : "None yet"}
            onToggle={setRecording}
          >
            <WhenField type="date" label="Graded on" value={doneOn} onChange={(date) => setDoneOn(date || today())} />
            <Button look={finished ? "" : "primary"} onClick={() => markDone(day.number, !finished, undefined, doneOn)}>
              {finished ? "Mark the day not done" : "Mark the whole day done"}
            </Button>
            <p class="hint">Or tick single legs below. The next plan starts from where the grader stands.</p>
          </Fold>
        </div>
      </section>
      <Section title="Cue sheet">
        <ol class="list cues">
          {day.legs.map((leg) => (
            <Cue
              key={leg.number}
              leg={leg}
              startS={day.start_s}
              current={currentLeg.value === leg.number}
              done={done.includes(leg.number)}
              onDone={recording ? (ticked) => markDone(day.number, ticked, [leg.number], doneOn) : undefined}
            />
          ))}
        </ol>
      </Section>
    </>
  );
}

interface CueProps {
  leg: Leg;
  startS: number;
  current: boolean;
  done: boolean;
  onDone?: (done: boolean) => void;
}

function Cue({ leg, startS, current, done, onDone }: CueProps) {
  const row = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (current) row.current?.scrollIntoView({ block: "nearest" });
  }, [current]);
  const Icon = turnIcons[leg.turn];
  const visit = () => {
    drivenS.value = leg.start_s + Math.min(1, leg.seconds / 2);
    reveal(legShape(leg));
  };
  return (
    <li ref={row} class={`${leg.action} ${done ? "done" : ""}`}>
      {onDone && (
        <input type="checkbox" aria-label={`Leg ${leg.number} is done`} checked={done} onChange={() => onDone(!done)} />
      )}
      <button
        type="button"
        class="item"
        aria-current={current ? "step" : undefined}
        onClick={visit}
        {...highlighting(() => [legShape(leg)])}
      >
        <span class={`leg-number ${leg.action}`}>{leg.number}</span>
        <Icon size={16} />
        <span class="grow cue">
          {leg.cue}
          {leg.warning && (
            <small class="steep">
              <TriangleAlert size={12} /> {leg.warning}
            </small>
          )}
        </span>
        <span class="figures">
          {distance(leg.length_m)} <small>{clock(startS + leg.start_s)}</small>
        </span>
      </button>
    </li>
  );
}
