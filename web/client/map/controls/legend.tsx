import { SelectField } from "../../components/fields";
import { Swatch } from "../../components/layout";
import { coloring, colorings, step } from "../../state/address";
import { day, drawnPlan } from "../../state/plans";
import { dayColor } from "../../state/project";
import { coloringNames, type Key, palette } from "../coloring";
import { colors } from "../colors";

type Entry = Key & { look?: string };

function entries(): Entry[] {
  const roads = palette.value?.used ?? [];
  const plan = drawnPlan.value;
  const plain = coloring.value === "plain";
  if (!plan) {
    if (step.value === "roads") return roads;
    return [{ label: "To grade", color: plain ? colors.work : colors.ink, look: plain ? "bold" : "hollow" }, ...roads];
  }
  const color = day.value ? dayColor(day.value.number) : colors.ink;
  return [
    { label: "Grading", color, look: "bold" },
    { label: "Travel, blade up", color, look: "dashed" },
    ...(plan.unserved.length > 0 && !day.value
      ? [{ label: "Left out", color: colors.problem, look: "bold dotted" }]
      : []),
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
