import { Gauge, Timer } from "lucide-preact";
import { OneOfField } from "../../components/choices";
import { NumberField, TextField } from "../../components/fields";
import { Fold, Section } from "../../components/layout";
import { number } from "../../format/text";
import { plain, speedUnit } from "../../format/units";
import { server } from "../../state/project";
import { preferences, setPreferences, setSettings, settings } from "../../state/settings";
import { Fleet, GraderDay } from "./fleet";
import { Nights, Passes, Steep, Turning } from "./rules";
import { Budget, Dates, Overtime } from "./schedule";
import { Speeds } from "./speeds";

export function SettingsPane() {
  const { graders, units, currency } = settings.value;
  const level = graders[0].speeds.find(({ slope_percent }) => slope_percent === 0);
  const { symbol, size } = speedUnit.value;
  return (
    <>
      <Section title={graders.length > 1 ? graders[0].name : "The grader"}>
        <GraderDay index={0} />
        <OneOfField
          label="Units"
          value={units}
          options={[
            ["metric", "Metric"],
            ["us", "US"],
          ]}
          onChange={(next) => setSettings({ units: next })}
        />
      </Section>
      <Section title="More options">
        <div class="folds">
          <Fold title="Speeds" icon={Gauge} note={level && `${number(level.kmh / size, 1)} ${symbol} on the level`}>
            <Speeds index={0} />
          </Fold>
          <Passes />
          <Steep />
          <Turning />
          <Nights />
          <Fleet />
          <Dates />
          <Overtime />
          <Budget />
          <Fold
            title="Search and currency"
            icon={Timer}
            note={`${number(preferences.value.search_s, 1)} s · ${currency}`}
          >
            <NumberField
              label="Search for"
              hint="A longer search may find quicker routes in a large forest."
              value={preferences.value.search_s}
              unit={plain("s")}
              min={0.1}
              max={server.value?.limits.search_s ?? 600}
              onChange={(search_s) => setPreferences({ search_s })}
            />
            <TextField label="Currency" value={currency} onChange={(text) => setSettings({ currency: text })} />
          </Fold>
        </div>
      </Section>
    </>
  );
}
