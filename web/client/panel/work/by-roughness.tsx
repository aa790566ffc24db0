import { Activity } from "lucide-preact";
import { useState } from "preact/hooks";
import type { Rule } from "../../api/types";
import { NumberField, SelectField } from "../../components/fields";
import { Fold, LongList } from "../../components/layout";
import { className } from "../../format/text";
import type { Network } from "../../network/network";
import { readings } from "../../state/records";
import { classes, roughnessOf } from "../../state/roads";
import { Readings } from "./readings";
import { RuleResult } from "./rule-result";

const presets = [
  ["paper", "Index 1 to 5, by class"],
  ["iri", "IRI above 7.8 m/km"],
  ["own", "Your own thresholds"],
] as const;
type Preset = (typeof presets)[number][0];

const explanations = {
  paper: "Class 1 is graded above 2, class 2 above 3, and class 3 above 4.",
  iri: "A study of Wyoming's gravel roads calls them rough above this.",
  own: "A road is chosen when it is rougher than its threshold.",
};

export function ByRoughness({ roads }: { roads: Network }) {
  return (
    <Fold title="By roughness" icon={Activity} open={readings.value !== undefined}>
      <Readings />
      <Thresholds roads={roads} />
    </Fold>
  );
}

function Thresholds({ roads }: { roads: Network }) {
  const [picked, setPreset] = useState<Preset>();
  const [usual, setUsual] = useState(0);
  const [byClass, setByClass] = useState(new Map<string, number>());
  const roughest = roads.ids().reduce((most, id) => Math.max(most, roughnessOf(id) ?? -1), -1);
  if (roughest < 0) return <p class="hint">No road has a reading yet.</p>;

  const preset = picked ?? (roughest > 5 ? "iri" : "paper");
  const thresholds = Object.fromEntries([...byClass].filter(([, value]) => value > 0));
  const own: Rule = { kind: "roughness", thresholds, default: usual || undefined };
  const ready = preset !== "own" || usual > 0 || Object.keys(thresholds).length > 0;
  const limits = { min: 0, max: 1e6 };
  return (
    <>
      <SelectField label="Rule" hint={explanations[preset]} value={preset} options={presets} onChange={setPreset} />
      {preset === "own" && (
        <>
          <NumberField label="Any class above" value={usual} placeholder="None" {...limits} onChange={setUsual} />
          <LongList items={classes.value} page={8}>
            {(name) => (
              <li key={name} class="setting">
                <NumberField
                  label={`${className(name)} above`}
                  value={byClass.get(name)}
                  placeholder={usual ? String(usual) : "None"}
                  {...limits}
                  onChange={(value) => setByClass(new Map(byClass).set(name, value))}
                />
              </li>
            )}
          </LongList>
        </>
      )}
      {ready && <RuleResult rule={preset === "own" ? own : { kind: "roughness", preset }} />}
    </>
  );
}
