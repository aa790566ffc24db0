import type { ComponentChildren } from "preact";
import { useId, useState } from "preact/hooks";
import { hour, type Unit } from "../format/units";

interface Labelled {
  label: string;
  hint?: ComponentChildren;
  /** Shows the control alone, as in a table. The label is still read out. */
  bare?: boolean;
  /** Puts the label above the control, which takes the whole width. */
  stacked?: boolean;
}

function Field(props: Labelled & { id: string; problem?: string; children: ComponentChildren }) {
  return (
    <div class={props.bare ? "field bare" : props.stacked ? "field stacked" : "field"}>
      <label for={props.id} class={props.bare ? "unseen" : undefined}>
        {props.label}
      </label>
      {props.children}
      {props.problem && (
        <p class="hint problem" role="alert">
          {props.problem}
        </p>
      )}
      {props.hint && <p class="hint">{props.hint}</p>}
    </div>
  );
}

/** Holds what is being typed, so that news from the server does not overwrite it, until Enter or leaving. */
function useDraft(shown: string, commit: (text: string) => string | undefined) {
  const [draft, setDraft] = useState<string>();
  const [problem, setProblem] = useState<string>();
  const input = {
    value: draft ?? shown,
    "aria-invalid": problem !== undefined,
    onInput: (event: { currentTarget: HTMLInputElement }) => setDraft(event.currentTarget.value),
    onChange: (event: { currentTarget: HTMLInputElement }) => {
      const refusal = commit(event.currentTarget.value.trim());
      setProblem(refusal);
      if (!refusal) setDraft(undefined);
    },
  };
  return { input, problem };
}

/** Reads "1.5", "1,5" and "12,000"; for hours, "7:30" too. */
function parseNumber(text: string, unit?: Unit): number {
  const clock = unit === hour && /^(\d+):([0-5]\d)$/.exec(text);
  if (clock) return Number(clock[1]) + Number(clock[2]) / 60;
  const grouped = /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(text);
  return Number(
    text
      .replace(/\s/g, "")
      .replace("−", "-")
      .replace(/,/g, grouped ? "" : "."),
  );
}

interface NumberProps extends Labelled {
  /** The value and its limits are in the server's units. */
  value: number | undefined;
  min: number;
  max: number;
  unit?: Unit;
  whole?: boolean;
  /** What an empty field means. Where this is given, emptying the field reports 0. */
  placeholder?: string;
  onChange: (value: number) => void;
}

export function NumberField({ value, min, max, unit, whole, placeholder, onChange, ...labelled }: NumberProps) {
  const id = useId();
  const size = unit?.size ?? 1;
  const write = (amount: number) => String(Number((amount / size).toFixed(2)));
  const empty = value === undefined || (placeholder !== undefined && value === 0);
  const { input, problem } = useDraft(empty ? "" : write(value), (text) => {
    const amount = text === "" && placeholder === undefined ? Number.NaN : parseNumber(text, unit);
    const cleared = amount === 0 && placeholder !== undefined;
    const fits = amount >= Number(write(min)) && amount <= Number(write(max)) && (!whole || Number.isInteger(amount));
    if (!cleared && !fits) return `Enter a ${whole ? "whole " : ""}number from ${write(min)} to ${write(max)}.`;
    onChange(cleared ? 0 : Math.max(min, Math.min(max, amount * size)));
  });
  return (
    <Field {...labelled} id={id} problem={problem}>
      <span class="input number">
        <input id={id} type="text" inputMode={min < 0 ? "text" : "decimal"} placeholder={placeholder} {...input} />
        {unit && <span class="unit">{unit.symbol}</span>}
      </span>
    </Field>
  );
}

interface TextProps extends Labelled {
  value: string;
  placeholder?: string;
  /** Returns a message where it refuses the text. */
  onChange: (text: string) => unknown;
}

export function TextField({ value, placeholder, onChange, ...labelled }: TextProps) {
  const id = useId();
  const { input, problem } = useDraft(value, (text) => {
    const refusal = onChange(text);
    return typeof refusal === "string" ? refusal : undefined;
  });
  return (
    <Field {...labelled} id={id} problem={problem}>
      <input id={id} class="input" type="text" placeholder={placeholder} {...input} />
    </Field>
  );
}

export function WhenField(
  props: Labelled & { type: "date" | "time"; value: string; onChange: (text: string) => void },
) {
  const id = useId();
  const { input } = useDraft(props.value, (text) => {
    // A year is reported after each of its digits is typed.
    if (text.startsWith("0") && props.type === "date") return "unfinished";
    props.onChange(text);
  });
  return (
    <Field {...props} id={id}>
      <input id={id} class="input when" type={props.type as "date"} {...input} />
    </Field>
  );
}

export type Options<T extends string> = readonly (readonly [value: T, label: string])[];

export function SelectField<T extends string>(
  props: Labelled & { value: T; options: Options<NoInfer<T>>; onChange: (value: T) => void },
) {
  const id = useId();
  return (
    <Field {...props} id={id}>
      <select
        id={id}
        class="input"
        value={props.value}
        onChange={(event) => props.onChange(event.currentTarget.value as T)}
      >
        {props.options.map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </Field>
  );
}
