import { type LucideIcon, X } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { toast } from "../state/notices";
import { Button } from "./button";

export function Dialog(props: { title: string; wide?: boolean; onClose: () => void; children: ComponentChildren }) {
  const element = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const opener = document.activeElement;
    element.current?.showModal();
    const field = element.current?.querySelector<HTMLInputElement>("input[type=text], input[type=search]");
    field?.focus();
    field?.select();
    return () =>
      setTimeout(() => opener instanceof HTMLElement && document.activeElement === document.body && opener.focus());
  }, []);
  return (
    <dialog ref={element} class={props.wide ? "dialog wide" : "dialog"} aria-labelledby={id} onClose={props.onClose}>
      <header>
        <h2 id={id}>{props.title}</h2>
        <Button look="quiet" icon={X} label="Close" onClick={props.onClose} />
      </header>
      <div class="stack">{props.children}</div>
    </dialog>
  );
}

export function RenameDialog(props: {
  title: string;
  name: string;
  onRename: (name: string) => void;
  onClose: () => void;
}) {
  const [name, setName] = useState(props.name);
  const submit = (event: Event) => {
    event.preventDefault();
    props.onRename(name.trim());
    props.onClose();
  };
  return (
    <Dialog title={props.title} onClose={props.onClose}>
      <form class="row" onSubmit={submit}>
        <input
          class="input grow"
          type="text"
          aria-label="Name"
          value={name}
          onInput={(e) => setName(e.currentTarget.value)}
        />
        <button class="button primary" type="submit" disabled={!name.trim()}>
          Save name
        </button>
      </form>
    </Dialog>
  );
}

interface PopoverProps {
  label: string;
  icon: LucideIcon;
  /** A menu closes when one of its items is chosen. */
  menu?: boolean;
  children: ComponentChildren;
}

/** A button that opens a small panel. Escape, or a click elsewhere, closes it. */
export function Popover({ label, icon: Icon, menu, children }: PopoverProps) {
  const [open, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!open) return;
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const outside = ({ target }: Event) => !root.current?.contains(target as Node) && setOpen(false);
    const close = () => {
      setOpen(false);
      root.current?.querySelector("button")?.focus();
    };
    const onKey = (event: KeyboardEvent) => {
      if (event.key !== "Escape") return;
      event.stopPropagation();
      close();
    };
    document.addEventListener("pointerdown", outside, options);
    document.addEventListener("focusin", outside, options);
    document.addEventListener("keydown", onKey, options);
    const panel = root.current?.lastElementChild;
    if (menu) panel?.addEventListener("click", close, options);
    panel?.scrollIntoView({ block: "nearest" });
    return () => listening.abort();
  }, [open]);
  return (
    <div class="popover" ref={root}>
      <button
        type="button"
        class="button quiet icon"
        aria-label={label}
        title={label}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        <Icon size={18} />
      </button>
      {open && <div class={menu ? "floating menu" : "floating stack"}>{children}</div>}
    </div>
  );
}

export function Toasts() {
  const shown = toast.value;
  const close = () => {
    toast.value = undefined;
  };
  const act = () => {
    close();
    shown?.action?.run();
  };
  return (
    <div class="toasts" role="status">
      {shown && (
        <div class={shown.error ? "toast error" : "toast"}>
          <span>{shown.text}</span>
          {shown.action && (
            <Button look="small" onClick={act}>
              {shown.action.label}
            </Button>
          )}
          <Button look="small" icon={X} label="Dismiss the message" onClick={close} />
        </div>
      )}
    </div>
  );
}
