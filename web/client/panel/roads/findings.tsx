import { PenLine, Wrench } from "lucide-preact";
import type { Finding } from "../../api/types";
import { Button } from "../../components/button";
import { Fold, LongList, Section } from "../../components/layout";
import { number } from "../../format/text";
import { restated } from "../../format/units";
import { toShape } from "../../geometry/mercator";
import { frame } from "../../map/camera";
import { findingKinds, kindOf, mendOf } from "../../network/findings";
import { card, openFindings } from "../../state/focus";
import { addEdit, editNames, undoEdit } from "../../state/imports";
import { importing } from "../../state/jobs";
import { project } from "../../state/project";
import { findings, network } from "../../state/roads";

/** The report of an import: what to look at, then what was repaired. */
export function Findings({ counts }: { counts: Record<string, number> }) {
  const kinds = Object.keys(findingKinds).filter((kind) => counts[kind] > 0);
  const doubts = kinds.filter((kind) => !kindOf(kind).repair);
  const repairs = kinds.filter((kind) => kindOf(kind).repair);
  const group = (kind: string) => <Group key={kind} kind={kind} total={counts[kind]} />;
  return (
    <Section title="Worth a look">
      {doubts.length === 0 && <p class="hint">No gaps, islands or one-way traps were found.</p>}
      {kinds.length > 0 && (
        <div class="folds">
          {doubts.map(group)}
          {repairs.length > 0 && (
            <Fold
              title="Repaired for you"
              icon={Wrench}
              note={number(repairs.reduce((sum, kind) => sum + counts[kind], 0))}
            >
              <div class="folds">{repairs.map(group)}</div>
            </Fold>
          )}
        </div>
      )}
    </Section>
  );
}

function show(finding: Finding): void {
  const stretch = kindOf(finding.kind).stretch ? (network.value?.shapes(finding.segments ?? []) ?? []) : [];
  frame([toShape([finding.at, finding.to ?? finding.at]), ...stretch], 17);
  card.value = { finding };
}

function Group({ kind, total }: { kind: string; total: number }) {
  const toggled = (open: boolean) => {
    openFindings.value = [...openFindings.value.filter((other) => other !== kind), ...(open ? [kind] : [])];
  };
  return (
    <Fold title={kindOf(kind).title} note={number(total)} onToggle={toggled}>
      <LongList items={findings.value.filter((finding) => finding.kind === kind)} page={8}>
        {(finding) => {
          const mend = mendOf(finding);
          return (
            <li key={finding}>
              <button type="button" class="item" onClick={() => show(finding)}>
                {restated(finding.message)}
              </button>
              {mend && (
                <Button look="small" disabled={!!importing.value} onClick={() => addEdit(mend)}>
                  Join
                </Button>
              )}
            </li>
          );
        }}
      </LongList>
    </Fold>
  );
}

export function Edits() {
  const edits = project.value?.edits ?? [];
  if (edits.length === 0) return null;
  return (
    <Fold title="Your edits" icon={PenLine} note={number(edits.length)}>
      <LongList items={edits.toReversed()}>
        {({ id, kind, points }) => (
          <li key={id}>
            <button type="button" class="item" onClick={() => frame([toShape(points)], 17)}>
              {editNames[kind]}
            </button>
            <Button look="small" label="Undo this edit" disabled={!!importing.value} onClick={() => undoEdit(id)}>
              Undo
            </Button>
          </li>
        )}
      </LongList>
    </Fold>
  );
}
