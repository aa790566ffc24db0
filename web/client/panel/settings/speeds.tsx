import { Plus, X } from "lucide-preact";
import type { Speed } from "../../api/types";
import { LineChart } from "../../charts/line-chart";
import { Button } from "../../components/button";
import { NumberField } from "../../components/fields";
import { plain, speedUnit } from "../../format/units";
import { setGrader, settings } from "../../state/settings";

const mostRows = 20;
/** How far the chart runs past the table's ends, in percent of slope. */
const beyond = 5;

/** A grader's speeds: with the blade up, and a chart and table of grading speed by slope. */
export function Speeds({ index }: { index: number }) {
  const { speeds, travel_kmh } = settings.value.graders[index];
  const unit = speedUnit.value;
  const set = (rows: Speed[]) =>
    setGrader(index, { speeds: rows.toSorted((a, b) => a.slope_percent - b.slope_percent) });
  const dots = speeds.map(({ slope_percent, kmh }): [number, number] => [slope_percent, kmh / unit.size]);
  const [first, last] = [dots[0], dots[dots.length - 1]];
  return (
    <>
      <NumberField
        label="Travel, blade up"
        value={travel_kmh}
        unit={unit}
        min={1}
        max={100}
        onChange={(kmh) => setGrader(index, { travel_kmh: kmh })}
      />
      <LineChart
        label="Grading speed by slope"
        points={[[first[0] - beyond, first[1]], ...dots, [last[0] + beyond, last[1]]]}
        dots={dots}
        xUnit="%"
        yUnit={unit.symbol}
        fromZero
      />
      <div class="speed-table">
        <span class="hint">Slope (minus is downhill)</span>
        <span class="hint">Grading speed</span>
        {speeds.map((speed, row) => (
          <div key={row}>
            <NumberField
              bare
              label={`Slope ${row + 1}`}
              value={speed.slope_percent}
              unit={plain("%")}
              min={-100}
              max={100}
              onChange={(slope_percent) => set(speeds.with(row, { ...speed, slope_percent }))}
            />
            <NumberField
              bare
              label={`Speed at ${speed.slope_percent}%`}
              value={speed.kmh}
              unit={unit}
              min={0.1}
              max={100}
              onChange={(kmh) => set(speeds.with(row, { ...speed, kmh }))}
            />
            <Button
              look="quiet"
              icon={X}
              label={`Remove the speed at ${speed.slope_percent}%`}
              disabled={speeds.length === 1}
              onClick={() => set(speeds.toSpliced(row, 1))}
            />
          </div>
        ))}
      </div>
      <div class="actions">
        <Button
          look="small"
          icon={Plus}
          disabled={speeds.length >= mostRows || last[0] + beyond > 100}
          onClick={() => set([...speeds, { ...speeds[speeds.length - 1], slope_percent: last[0] + beyond }])}
        >
          Add a slope
        </Button>
      </div>
    </>
  );
}
