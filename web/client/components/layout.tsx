import { ChevronRight, CircleAlert, CircleCheck, Info, type LucideIcon, TriangleAlert, X } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { number } from "../format/text";
import { Button } from "./button";

interface Parent {
  children: ComponentChildren;
}

export function Section({ title, aside, children }: Parent & { title: string; aside?: ComponentChildren }) {
  return (
    <section class="section">
      <header>
        <h2>{title}</h2>
        {aside}
      </header>
      {children}
    </section>
  );
}

interface FoldProps extends Parent {
  title: string;
  /** What is set inside, in a word or two. */
  note?: string;
  icon?: LucideIcon;
  /** Opens the fold whenever it becomes true. */
  open?: boolean;
  onToggle?: (open: boolean) => void;
}

/** A part of the panel that stays folded away until wanted. Its content exists only while it is open. */
export function Fold({ title, note, icon: Icon, open: wanted = false, onToggle, children }: FoldProps) {
  const [open, setOpen] = useState(wanted);
  const element = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    if (wanted) setOpen(true);
  }, [wanted]);
  useLayoutEffect(() => {
    if (!open) return;
    if (!wanted) element.current?.scrollIntoView({ block: "nearest" });
    onToggle?.(true);
    return () => onToggle?.(false);
  }, [open]);
  return (
    <details ref={element} class="fold" open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        {Icon && <Icon size={16} />}
        <span class="title">{title}</span> <span class="note clip">{note}</span>
        <ChevronRight size={16} class="chevron" />
      </summary>
      {open && <div class="stack">{children}</div>}
    </details>
  );
}

const noticeIcons = { info: Info, good: CircleCheck, warning: TriangleAlert, error: CircleAlert };

export function Notice({ kind, onClose, children }: Parent & { kind: keyof typeof noticeIcons; onClose?: () => void }) {
  const Icon = noticeIcons[kind];
  return (
    <div class={`notice ${kind}`} role={kind === "error" ? "alert" : undefined}>
      <Icon size={16} />
      <div>{children}</div>
      {onClose && <Button look="quiet small" icon={X} label="Dismiss" onClick={onClose} />}
    </div>
  );
}

export function Empty({ icon: Icon, title, children }: Parent & { icon: LucideIcon; title: string }) {
  return (
    <div class="empty">
      <span class="emblem">
        <Icon size={24} strokeWidth={1.7} />
      </span>
      <h2>{title}</h2>
      {children}
    </div>
  );
}

export function Progress(props: { title: string; detail?: string; fraction: number; onCancel?: () => void }) {
  return (
    <div class="progress">
      <div class="row">
        <div class="grow">
          <strong>{props.title}</strong>
          <p class="hint">{props.detail || `${number(props.fraction * 100)}%`}</p>
        </div>
        {props.onCancel && (
          <Button look="small" onClick={props.onCancel}>
            Cancel
          </Button>
        )}
      </div>
      <progress value={props.fraction} aria-label={props.title} />
    </div>
  );
}

/** Figures with their names beneath. */
export function Stats({ items, look = "" }: { items: [name: string, value: string][]; look?: string }) {
  return (
    <dl class={`stats ${look}`}>
      {items.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

/** A list that shows its first items, and more on request. */
export function LongList<T>({
  items,
  page = 30,
  children,
}: {
  items: T[];
  page?: number;
  children: (item: T) => VNode;
}) {
  const [shown, setShown] = useState(page);
  return (
    <>
      <ul class="list">{items.slice(0, shown).map(children)}</ul>
      {items.length > shown && (
        <Button look="quiet small" onClick={() => setShown(shown + 100)}>
          Show more of the {number(items.length)}
        </Button>
      )}
    </>
  );
}

export function Swatch({ color, look = "" }: { color: string; look?: string }) {
  return <span class={`swatch ${look}`} style={{ "--color": color }} />;
}
