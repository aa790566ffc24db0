import type { LucideIcon } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import { download } from "../api/transfer";
import { complain } from "../state/notices";
import { saved } from "../state/saving";

interface ButtonProps {
  onClick: () => void;
  children?: ComponentChildren;
  icon?: LucideIcon;
  /** Class names: primary, quiet, danger, small, wide. */
  look?: string;
  /** The name of a button that shows no words, or too few. */
  label?: string;
  disabled?: boolean;
  pressed?: boolean;
}

export function Button({ onClick, children, icon: Icon, look = "", label, disabled, pressed }: ButtonProps) {
  return (
    <button
      type="button"
      class={`button ${look} ${children ? "" : "icon"}`}
      onClick={() => onClick()}
      aria-label={label}
      title={children ? undefined : label}
      aria-pressed={pressed}
      disabled={disabled}
    >
      {Icon && <Icon size={16} />}
      {children}
    </button>
  );
}

type Look = Omit<ButtonProps, "onClick">;

/** A button that opens the system's file chooser. */
export function FileButton(props: Look & { name: string; accept?: string; onFiles: (files: File[]) => void }) {
  const input = useRef<HTMLInputElement>(null);
  const take = ({ currentTarget }: { currentTarget: HTMLInputElement }) => {
    const files = [...(currentTarget.files ?? [])];
    currentTarget.value = "";
    if (files.length > 0) props.onFiles(files);
  };
  return (
    <>
      <Button {...props} onClick={() => input.current?.click()} />
      <input ref={input} type="file" name={props.name} accept={props.accept} multiple hidden onChange={take} />
    </>
  );
}

/** A button that saves a file from the server, and turns while the file is made. */
export function DownloadButton(props: Look & { url: string }) {
  const [busy, setBusy] = useState(false);
  const start = () => {
    if (busy) return;
    setBusy(true);
    saved()
      .then(() => download(props.url))
      .catch(complain)
      .finally(() => setBusy(false));
  };
  return <Button {...props} look={`${props.look ?? ""} ${busy ? "busy" : ""}`} onClick={start} />;
}
