import { computed } from "@preact/signals";
import { className, number } from "../format/text";
import { daysSince } from "../format/time";
import type { Network } from "../network/network";
import { type Coloring, coloring } from "../state/address";
import { classes, cutOff, marks, network, roughnessOf } from "../state/roads";
import { categories, colors, severity } from "./colors";

export interface Key {
  label: string;
  color: string;
}

/** A way to colour segments: its legend, and each segment's row in it. Later rows are drawn on top. */
interface Scheme {
  keys: Key[];
  row: (id: number) => number;
}

export const coloringNames: Record<Coloring, string> = {
  plain: "Surface",
  slope: "Slope",
  class: "Class",
  roughness: "Roughness",
  graded: "Last graded",
  priority: "Priority",
};

/** Sorts a quantity into bands at the given limits. The first row is for segments that have no value. */
function banded(limits: number[], unit: string, none: string, value: (id: number) => number | undefined): Scheme {
  const text = limits.map((limit) => number(limit, 2));
  const labels = [
    `Under ${text[0]}`,
    ...text.map((from, i) => (text[i + 1] ? `${from}–${text[i + 1]}` : `From ${from}`)),
  ];
  const color = (band: number) => severity[Math.round((band * (severity.length - 1)) / limits.length)];
  return {
    keys: [
      { label: none, color: colors.unknown },
      ...labels.map((label, i) => ({ label: label + unit, color: color(i) })),
    ],
    row: (id) => {
      const amount = value(id);
      return amount === undefined ? 0 : 1 + limits.filter((limit) => amount >= limit).length;
    },
  };
}

/** Roughness comes on any scale, so its bands are round numbers that divide the values at hand. */
function roughnessLimits(roads: Network): number[] {
  const values = Float64Array.from(roads.ids().flatMap((id) => roughnessOf(id) ?? [])).sort();
  const [low = 0, high = 0] = [0.02, 0.98].map((share) => values[Math.floor(share * values.length)]);
  const rough = (high - low) / 5 || 1;
  const power = 10 ** Math.floor(Math.log10(rough));
  const stride = power * ([1, 2, 2.5, 5].find((factor) => factor * power >= rough * 0.8) ?? 10);
  return [1, 2, 3, 4].map((i) => (Math.floor(low / stride) + i) * stride);
}

const schemes: Record<Coloring, (roads: Network) => Scheme> = {
  plain: ({ columns }) => {
    const cut = cutOff.value;
    return {
      keys: [
        { label: "Cannot be reached", color: colors.cutOff },
        { label: "Unpaved", color: colors.unpaved },
        { label: "Paved", color: colors.paved },
      ],
      row: (id) => (cut.has(id) ? 0 : 1 + columns.paved[id]),
    };
  },
  slope: ({ columns }) => banded([4, 8, 12, 16], "%", "", (id) => Math.abs(columns.slope_percent[id])),
  roughness: (roads) => banded(roughnessLimits(roads), "", "No reading", roughnessOf),
  graded: () =>
    banded([14, 30, 60, 120], " days ago", "No record", (id) => {
      const last = marks.value.get(id)?.last_graded;
      return last ? daysSince(last) : undefined;
    }),
  class: ({ columns }) => {
    const lengths = new Map<string, number>();
    for (const [id, name] of columns.class.entries())
      lengths.set(name, (lengths.get(name) ?? 0) + columns.length_m[id]);
    const longest = classes.value.toSorted((a, b) => (lengths.get(b) ?? 0) - (lengths.get(a) ?? 0));
    const named = classes.value.filter((name) => longest.indexOf(name) < categories.length);
    const rest = { label: named.length < longest.length ? "Other" : "No class", color: colors.unknown };
    return {
      keys: [rest, ...named.map((name, i) => ({ label: className(name), color: categories[i] }))],
      row: (id) => 1 + named.indexOf(columns.class[id]),
    };
  },
  priority: () => ({
    keys: [
      { label: "Not to grade", color: colors.unknown },
      { label: "Could", color: severity[0] },
      { label: "Should", color: severity[2] },
      { label: "Must", color: severity[4] },
    ],
    row: (id) => {
      const mark = marks.value.get(id);
      return mark?.selected ? { could: 1, should: 2, must: 3 }[mark.priority ?? "should"] : 0;
    },
  }),
};

/** The colours in force: the legend, each segment's row in it, and the rows that some segment has. */
export const palette = computed(() => {
  const roads = network.value;
  if (!roads) return undefined;
  const { keys, row } = schemes[coloring.value](roads);
  const rows = new Uint8Array(roads.size).map((_, id) => row(id));
  return { keys, rows, used: keys.filter((_, i) => rows.includes(i)) };
});
