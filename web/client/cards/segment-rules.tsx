import type { Mark, SegmentDetails } from "../api/types";
import { Check, OneOfField } from "../components/choices";
import { NumberField, SelectField } from "../components/fields";
import { Fold } from "../components/layout";
import { count, number } from "../format/text";
import { minute } from "../format/units";
import type { Shape } from "../geometry/mercator";
import type { Network } from "../network/network";
import { changeMarks } from "../state/marks";
import { marks } from "../state/roads";
import { mostPasses, priorities, usualPasses } from "../state/work";

const compass = ["east", "south-east", "south", "south-west", "west", "north-west", "north", "north-east"];

/** What to call a segment's two directions, forward first: by the compass or, for a loop, by the clock. */
export function headings(shape: Shape): [string, string] {
  const [dx, dy] = [shape[shape.length - 2] - shape[0], shape[shape.length - 1] - shape[1]];
  if (dx !== 0 || dy !== 0) {
    const point = Math.round(Math.atan2(dy, dx) / (Math.PI / 4)) + 8;
    return [compass[point % 8], compass[(point + 4) % 8]];
  }
  let turning = 0;
  for (let i = 2; i < shape.length; i += 2)
    turning += (shape[i - 2] - shape[i]) * (shape[i - 1] + shape[i + 1] - 2 * shape[1]);
  return turning > 0 ? ["clockwise", "anticlockwise"] : ["anticlockwise", "clockwise"];
}

/** What the manager can say about one segment. */
export function SegmentRules({ roads, details }: { roads: Network; details: SegmentDetails }) {
  const { id } = details;
  const mark = marks.value.get(id) ?? {};
  const ways = headings(roads.shape(id));
  const set = (values: Mark) => changeMarks(`Change ${roads.title(id)}`, [id], values);
  const setTime = (way: number, seconds: number) => {
    const pass_s = (mark.pass_s ?? [0, 0]).with(way, seconds);
    set({ pass_s: pass_s.some(Boolean) ? pass_s : undefined });
  };
  const oneWays = [
    ["forward", `Only going ${ways[0]}`],
    ["backward", `Only going ${ways[1]}`],
  ] as const;
  const inFile = details.one_way ?? "both";
  const passes = mark.passes || usualPasses(id);
  return (
    <Fold title="Rules" note={mark.closed ? "Closed" : count(passes, "pass", "passes")} open>
      <NumberField
        label="Passes"
        value={mark.passes}
        placeholder={String(usualPasses(id))}
        min={1}
        max={mostPasses}
        whole
        onChange={(value) => set({ passes: value || undefined })}
      />
      <SelectField
        label="Traffic"
        value={mark.one_way ?? inFile}
        options={[["both", "Both ways"], ...oneWays]}
        onChange={(way) => set({ one_way: way === inFile ? undefined : way })}
      />
      <SelectField
        label="Grade"
        value={mark.grade_only ?? ""}
        options={[["", "As the settings say"], ["both", "Either way"], ...oneWays]}
        onChange={(way) => set({ grade_only: way || undefined })}
      />
      {ways.map((way, i) => (
        <NumberField
          key={way}
          label={`Own time going ${way}`}
          value={mark.pass_s?.[i]}
          placeholder={number(details.pass_s[i] / 60, 1)}
          unit={minute}
          min={1}
          max={86400}
          onChange={(seconds) => setTime(i, seconds)}
        />
      ))}
      {mark.selected && (
        <OneOfField
          label="Priority"
          value={mark.priority ?? "should"}
          options={priorities}
          onChange={(priority) => set({ priority })}
        />
      )}
      <Check checked={mark.closed === true} onChange={(closed) => set({ closed: closed || undefined })}>
        Closed: no grader may use it
      </Check>
    </Fold>
  );
}
