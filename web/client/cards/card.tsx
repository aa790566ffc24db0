import { Link2, X } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Finding } from "../api/types";
import { Button } from "../components/button";
import { restated } from "../format/units";
import { type Shape, toShape } from "../geometry/mercator";
import { uncover } from "../map/camera";
import { kindOf, mendOf } from "../network/findings";
import { card } from "../state/focus";
import { addEdit } from "../state/imports";
import { importing } from "../state/jobs";

interface Props {
  title: string;
  note?: string;
  /** What the card describes, which it should not hide. */
  about: Shape;
  children: ComponentChildren;
}

/** A card that floats over the map. */
export function Card({ title, note, about, children }: Props) {
  const element = useRef<HTMLElement>(null);
  useEffect(() => {
    if (element.current) uncover(about, element.current);
  }, []);
  const close = () => {
    card.value = undefined;
  };
  return (
    <section ref={element} class="floating map-card" aria-label={title}>
      <header>
        <div class="grow">
          <h2>{title}</h2>
          {note && <p class="hint">{note}</p>}
        </div>
        <Button look="quiet small" icon={X} label="Close the card" onClick={close} />
      </header>
      <div class="stack">{children}</div>
    </section>
  );
}

export function FindingCard({ finding }: { finding: Finding }) {
  const mend = mendOf(finding);
  return (
    <Card title={kindOf(finding.kind).title} about={toShape([finding.at])}>
      <p>{restated(finding.message)}</p>
      {mend && (
        <Button look="primary" icon={Link2} disabled={!!importing.value} onClick={() => addEdit(mend)}>
          Join these roads
        </Button>
      )}
    </Card>
  );
}
