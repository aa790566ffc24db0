import { Pause, Play } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import type { Day } from "../../api/types";
import { DayProfile } from "../../charts/day-profile";
import { Button } from "../../components/button";
import { clock } from "../../format/time";
import { toPoint } from "../../geometry/mercator";
import { drivingS, legAt, legShape, positionAt } from "../../network/route";
import { drivenS, highlight } from "../../state/focus";
import { dayColor } from "../../state/project";
import { keepInView } from "../camera";

/** How long a day takes to play, in milliseconds. */
const playMS = 45_000;
const sliderSteps = 500;

/** The strip under the map that shows a day through time, with a slider that drives it. */
export function DayDock({ day }: { day: Day }) {
  return (
    <section class="day-dock" aria-label={`Timeline of day ${day.number}`} style={{ "--color": dayColor(day.number) }}>
      <Now day={day} />
      <div class="track">
        <DayProfile day={day} />
        <Slider day={day} />
      </div>
    </section>
  );
}

function drive(day: Day, seconds: number): void {
  drivenS.value = Math.min(seconds, drivingS(day));
  keepInView(toPoint(positionAt(day, drivenS.value)));
}

function Now({ day }: { day: Day }) {
  const [playing, setPlaying] = useState(false);
  useEffect(() => {
    if (!playing) return;
    if (drivenS.value >= drivingS(day) - 1) drivenS.value = 0;
    let last: number | undefined;
    let frame = requestAnimationFrame(function advance(now) {
      drive(day, drivenS.value + (drivingS(day) * (now - (last ?? now))) / playMS);
      last = now;
      if (drivenS.value < drivingS(day)) frame = requestAnimationFrame(advance);
      else setPlaying(false);
    });
    return () => cancelAnimationFrame(frame);
  }, [playing]);
  const leg = legAt(day, drivenS.value);
  return (
    <div class="row now">
      <Button
        icon={playing ? Pause : Play}
        label={playing ? "Pause" : "Play the day"}
        onClick={() => setPlaying(!playing)}
      />
      <strong class="time">{clock(day.start_s + drivenS.value)}</strong>
      <span class={`leg-number ${leg.action}`}>{leg.number}</span>
      <span class="grow clip">{leg.cue}</span>
      <span class={`blade ${leg.action}`}>{leg.action === "grade" ? "Blade down" : "Blade up"}</span>
    </div>
  );
}

function Slider({ day }: { day: Day }) {
  const total = drivingS(day);
  const point = ({ currentTarget, offsetX }: PointerEvent & { currentTarget: HTMLElement }) => {
    const shape = legShape(legAt(day, (total * offsetX) / currentTarget.clientWidth));
    if (highlight.value[0] !== shape) highlight.value = [shape];
  };
  return (
    <>
      <input
        type="range"
        aria-label="Drive the route"
        aria-valuetext={`${clock(day.start_s + drivenS.value)}, ${legAt(day, drivenS.value).cue}`}
        max={sliderSteps}
        value={(sliderSteps * drivenS.value) / total}
        onInput={(event) => drive(day, (total * event.currentTarget.valueAsNumber) / sliderSteps)}
        onPointerMove={point}
        onPointerLeave={() => {
          highlight.value = [];
        }}
      />
      <span class="needle" style={{ left: `${(100 * drivenS.value) / total}%` }} />
    </>
  );
}
