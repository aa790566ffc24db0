import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import type { Options } from "./fields";

export function Check(props: { checked: boolean; onChange: (checked: boolean) => void; children: ComponentChildren }) {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={props.checked}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      <span>{props.children}</span>
    </label>
  );
}

interface OneOfProps<T extends string> {
  label: string;
  value: T | undefined;
  options: Options<T>;
  onChange: (value: T) => void;
  /** A row of joined buttons by default. */
  look?: "segmented" | "list";
}

/** Radio buttons. */
export function OneOf<T extends string>({ label, value, options, onChange, look = "segmented" }: OneOfProps<T>) {
  const name = useId();
  return (
    <div class={look === "list" ? "radios" : "segmented"} role="radiogroup" aria-label={label}>
      {options.map(([option, text]) => (
        <label key={option} class={look === "list" ? "check" : undefined}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
          <span>{text}</span>
        </label>
      ))}
    </div>
  );
}

/** Radio buttons on one line with their label. */
export function OneOfField<T extends string>(props: OneOfProps<T>) {
  return (
    <div class="field">
      <span>{props.label}</span>
      <OneOf {...props} />
    </div>
  );
}
