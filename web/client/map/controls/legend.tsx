import { SelectField } from "../../components/fields";
import { Swatch } from "../../components/layout";
import { kindOf } from "../../network/findings";
import { coloring, colorings, step } from "../../state/address";
import { day, drawnPlan, summary } from "../../state/plans";
import { dayColor } from "../../state/project";
import { coloringNames, type Key, palette } from "../coloring";
import { colors } from "../colors";
import { shownFindings } from "../draw/findings";

type Entry = Key & { look?: string };

function findingEntries(): Entry[] {
  return [...new Set(shownFindings.value.map(({ kind }) => kindOf(kind)))].map(({ title, repair }) => ({
    label: title,
    color: repair ? colors.repair : colors.doubt,
    look: "round",
  }));
}

function entries(): Entry[] {
  const roads = palette.value?.used ?? [];
  const plan = drawnPlan.value;
  const plain = coloring.value === "plain";
  if (!plan) {
    if (step.value === "roads") return [...findingEntries(), ...roads];
    return [{ label: "To grade", color: plain ? colors.work : colors.ink, look: plain ? "bold" : "hollow" }, ...roads];
  }
  const color = day.value ? dayColor(day.value.number) : colors.ink;
  return [
    { label: "Grading", color, look: "bold" },
    { label: "Travel, blade up", color, look: "dashed" },
    ...(plan.unserved.length > 0 && !day.value
      ? [{ label: "Left out", color: colors.problem, look: "bold dotted" }]
      : []),
    ...(Object.values(summary.value?.done ?? {}).flat().length > 0 ? [{ label: "Done", color, look: "hollow" }] : []),
    ...(plain ? [] : roads),
  ];
}

export function Legend() {
  return (
    <section class="floating legend" aria-label="Legend">
      <SelectField
        label="Colour by"
        value={coloring.value}
        options={colorings.map((name) => [name, coloringNames[name]] as const)}
        onChange={(name) => {
          coloring.value = name;
        }}
      />
      <ul>
        {entries().map(({ label, color, look }) => (
          <li key={label}>
            <Swatch color={color} look={look} />
            <span class="clip">{label}</span>
          </li>
        ))}
      </ul>
    </section>
  );
}
