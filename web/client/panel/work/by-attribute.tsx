import { Funnel } from "lucide-preact";
import { useState } from "preact/hooks";
import { api, ask } from "../../api/client";
import { Check } from "../../components/choices";
import { SelectField, TextField } from "../../components/fields";
import { useAnswer } from "../../components/hooks";
import { Fold, LongList } from "../../components/layout";
import { distance } from "../../format/units";
import { inProject } from "../../state/address";
import { fields, network } from "../../state/roads";
import { RuleResult } from "./rule-result";

const comparisons = [
  ["is", "is one of"],
  ["is_not", "is none of"],
  ["contains", "contains"],
  ["above", "is above"],
  ["below", "is below"],
] as const;
type Comparison = (typeof comparisons)[number][0];

export function ByAttribute() {
  return (
    <Fold title="By attribute" icon={Funnel}>
      <Filter />
    </Fold>
  );
}

function Filter() {
  const names = fields.value?.fields.map(({ name }) => name) ?? [];
  const [picked, setField] = useState("");
  const field = picked || fields.value?.mapping.class?.[0] || names[0];
  const [op, setOp] = useState<Comparison>("is");
  if (!field) return <p class="hint">These roads have no attributes.</p>;
  return (
    <>
      <div class="actions fill">
        <SelectField
          bare
          label="Attribute"
          value={field}
          options={names.map((name) => [name, name] as const)}
          onChange={setField}
        />
        <SelectField bare label="Comparison" value={op} options={comparisons} onChange={setOp} />
      </div>
      {op === "is" || op === "is_not" ? (
        <Listed key={field} field={field} op={op} />
      ) : (
        <Typed key={field} field={field} op={op} />
      )}
    </>
  );
}

function Listed({ field, op }: { field: string; op: Comparison }) {
  const [values, setValues] = useState<string[]>([]);
  const { data: known = [] } = useAnswer(
    () => ask(api.GET("/api/projects/{project}/values", { params: { ...inProject(), query: { field } } })),
    [field, network.value?.version],
  );
  return (
    <>
      <LongList items={known.filter(({ value }) => value)} page={8}>
        {({ value, length_m }) => (
          <li key={value} class="value">
            <Check
              checked={values.includes(value)}
              onChange={(on) => setValues(on ? [...values, value] : values.filter((other) => other !== value))}
            >
              {value}
            </Check>
            <span class="note">{distance(length_m)}</span>
          </li>
        )}
      </LongList>
      {values.length > 0 && <RuleResult rule={{ kind: "field", field, op, values }} />}
    </>
  );
}

function Typed({ field, op }: { field: string; op: Comparison }) {
  const [value, setValue] = useState("");
  return (
    <>
      <TextField label="Value" placeholder="Type it, then Enter" value={value} onChange={setValue} />
      {value && <RuleResult rule={{ kind: "field", field, op, values: [value] }} />}
    </>
  );
}
