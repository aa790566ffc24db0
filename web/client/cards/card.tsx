import { Link2, X } from "lucide-preact";
import type { ComponentChildren } from "preact";
import type { Finding } from "../api/types";
import { Button } from "../components/button";
import { kindOf, mendOf } from "../network/findings";
import { card } from "../state/focus";
import { addEdit } from "../state/imports";
import { importing } from "../state/jobs";

/** A card that floats over the map. */
export function Card({ title, note, children }: { title: string; note?: string; children: ComponentChildren }) {
  const close = () => {
    card.value = undefined;
  };
  return (
    <section class="floating map-card" aria-label={title}>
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
    <Card title={kindOf(finding.kind).title}>
      <p>{finding.message}</p>
      {mend && (
        <Button look="primary" icon={Link2} disabled={!!importing.value} onClick={() => addEdit(mend)}>
          Join these roads
        </Button>
      )}
    </Card>
  );
}
