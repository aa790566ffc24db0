import { CalendarDays, ClockPlus, Wallet } from "lucide-preact";
import { Button } from "../../components/button";
import { NumberField, WhenField } from "../../components/fields";
import { Fold } from "../../components/layout";
import { money } from "../../format/text";
import { clock, date, duration, hours } from "../../format/time";
import { hour, minute, plain } from "../../format/units";
import { setSettings, settings } from "../../state/settings";

/** By the number that the server gives them, from Sunday. */
const weekdayNames = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];

export function Dates() {
  const { start_date = "", weekdays, day_start_s } = settings.value;
  const toggle = (day: number) => {
    const next = weekdays.includes(day) ? weekdays.filter((other) => other !== day) : [...weekdays, day].sort();
    if (next.length > 0) setSettings({ weekdays: next });
  };
  const setStart = (time: string) => {
    const [hoursPast, minutes] = time.split(":").map(Number);
    if (time) setSettings({ day_start_s: hoursPast * 3600 + minutes * 60 });
  };
  return (
    <Fold title="Dates" icon={CalendarDays} note={start_date ? `From ${date(start_date)}` : "Undated"}>
      <WhenField
        type="date"
        label="First day"
        value={start_date}
        onChange={(day) => setSettings({ start_date: day })}
      />
      <WhenField type="time" label="Days start at" value={clock(day_start_s)} onChange={setStart} />
      <fieldset class="weekdays">
        <legend>Working days</legend>
        {[1, 2, 3, 4, 5, 6, 0].map((day) => (
          <Button key={day} look="small" pressed={weekdays.includes(day)} onClick={() => toggle(day)}>
            {weekdayNames[day]}
          </Button>
        ))}
      </fieldset>
    </Fold>
  );
}

export function Overtime() {
  const { overtime_s = 0, overtime_premium } = settings.value;
  return (
    <Fold title="Overtime" icon={ClockPlus} note={overtime_s ? `Up to ${duration(overtime_s)}` : "None"}>
      <NumberField
        label="Most in a day"
        value={overtime_s}
        placeholder="None"
        unit={minute}
        min={0}
        max={43200}
        onChange={(seconds) => setSettings({ overtime_s: seconds })}
      />
      <NumberField
        label="Extra cost"
        hint="Overtime is used only where it pays, as when it saves a trip."
        value={overtime_premium}
        unit={{ symbol: "%", size: 0.01 }}
        min={0}
        max={5}
        onChange={(premium) => setSettings({ overtime_premium: premium })}
      />
    </Fold>
  );
}

export function Budget() {
  const { budget_s = 0, budget_cost = 0, currency } = settings.value;
  return (
    <Fold
      title="Budget"
      icon={Wallet}
      note={budget_s ? hours(budget_s) : budget_cost ? money(budget_cost, currency) : "No limit"}
    >
      <NumberField
        label="In hours"
        value={budget_s}
        placeholder="None"
        unit={hour}
        min={360}
        max={3.6e8}
        onChange={(seconds) => setSettings({ budget_s: seconds, budget_cost: 0 })}
      />
      <NumberField
        label="Or in money"
        hint="Every must is graded, then the most valuable of the rest. Priorities are set under Work."
        value={budget_cost}
        placeholder="None"
        unit={plain(currency)}
        min={1}
        max={1e11}
        onChange={(cost) => setSettings({ budget_cost: cost, budget_s: 0 })}
      />
    </Fold>
  );
}
