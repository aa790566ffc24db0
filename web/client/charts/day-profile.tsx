import type { Day, Leg } from "../api/types";
import { clock } from "../format/time";
import { height } from "../format/units";
import { drivingS, legShape } from "../network/route";
import { ticks } from "./line-chart";

/** The drawing's own units. It is stretched to fit, so its labels are laid over it as HTML. */
const [across, down] = [1000, 100];
const leastSpanM = 40;

/** A leg's heights against the time after the day's start. */
function heightsOf(leg: Leg): [seconds: number, metres: number][] {
  const shape = legShape(leg);
  const passed = [0];
  for (let i = 2; i < shape.length; i += 2) {
    passed.push(passed[passed.length - 1] + Math.hypot(shape[i] - shape[i - 2], shape[i + 1] - shape[i - 1]));
  }
  const whole = passed[passed.length - 1] || 1;
  return (leg.heights_m ?? []).map((metres, i) => [leg.start_s + (leg.seconds * passed[i]) / whole, metres]);
}

/** A day's elevation profile over its timeline: grading in the day's colour, travel pale. */
export function DayProfile({ day }: { day: Day }) {
  const total = drivingS(day) || 1;
  const profiles = day.legs.map(heightsOf);
  const heights = profiles.flat().map(([, metres]) => metres);
  const low = heights.reduce((a, b) => Math.min(a, b), Infinity);
  const high = heights.reduce((a, b) => Math.max(a, b), -Infinity);
  const x = (seconds: number) => ((seconds / total) * across).toFixed(2);
  const y = (metres: number) => (down * (0.88 - (0.8 * (metres - low)) / Math.max(leastSpanM, high - low))).toFixed(1);
  const hoursOfDay = ticks(day.start_s / 3600, (day.start_s + total) / 3600, Math.max(2, Math.min(10, total / 1800)));
  return (
    <div class="day-profile">
      {heights.length > 0 && (
        <div class="relief">
          <svg
            viewBox={`0 0 ${across} ${down}`}
            preserveAspectRatio="none"
            role="img"
            aria-label="Height through the day"
          >
            {day.legs.map((leg, i) => {
              const line = profiles[i].map(([seconds, metres]) => `${x(seconds)},${y(metres)}`).join(" ");
              return (
                line && (
                  <g key={leg.number} class={leg.action}>
                    <polygon points={`${x(leg.start_s)},${down} ${line} ${x(leg.start_s + leg.seconds)},${down}`} />
                    <polyline points={line} />
                  </g>
                )
              );
            })}
          </svg>
          <span class="high">{height(Math.max(high, low + leastSpanM))}</span>
          <span class="low">{height(low)}</span>
        </div>
      )}
      <div class="timeline" aria-hidden="true">
        {day.legs.map((leg) => (
          <span
            key={leg.number}
            class={leg.seconds / total > 0.008 ? `wide ${leg.action}` : leg.action}
            style={{ width: `${(100 * leg.seconds) / total}%` }}
          >
            {leg.seconds / total > 0.022 && leg.number}
          </span>
        ))}
      </div>
      <div class="hours" aria-hidden="true">
        {hoursOfDay
          .map((hour) => hour * 3600 - day.start_s)
          .filter((seconds) => seconds >= 0 && seconds <= total)
          .map((seconds) => (
            <span key={seconds} style={{ left: `${(100 * seconds) / total}%` }}>
              {clock(day.start_s + seconds)}
            </span>
          ))}
      </div>
    </div>
  );
}
