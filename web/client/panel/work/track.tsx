import { useEffect, useState } from "preact/hooks";
import type { TrackMatch } from "../../api/types";
import { Button } from "../../components/button";
import { Check } from "../../components/choices";
import { WhenField } from "../../components/fields";
import { LongList, Section } from "../../components/layout";
import { today } from "../../format/time";
import { distance, restated } from "../../format/units";
import { toShape } from "../../geometry/mercator";
import { frame } from "../../map/camera";
import { proposal } from "../../state/focus";
import { confirmTrack, track } from "../../state/records";
import { network } from "../../state/roads";

/** What a recorded track seems to have graded. The user unticks the roads that were only driven on. */
export function TrackProposal({ match }: { match: TrackMatch }) {
  const [dateChosen, setDate] = useState("");
  const date = dateChosen || match.date || today();
  const [skipped, setSkipped] = useState<string[]>([]);
  const parts = match.stretches.map((stretch, i) => ({
    stretch,
    line: match.lines[i],
    road: network.value?.title(stretch.segment) ?? "",
  }));
  const kept = parts.filter(({ road }) => !skipped.includes(road));
  const lengthM = (some: typeof parts) => some.reduce((sum, { stretch }) => sum + stretch.to_m - stretch.from_m, 0);
  const discard = () => {
    track.value = undefined;
  };
  useEffect(() => frame(match.lines.map(toShape), 15), [match]);
  useEffect(() => {
    proposal.value = kept.map(({ line }) => toShape(line));
    return () => {
      proposal.value = [];
    };
  }, [match, skipped]);
  return (
    <div class="rule-result">
      <Section
        title={parts.length > 0 ? `The track graded ${distance(lengthM(kept))}` : "The track follows none of the work"}
      >
        <p class="hint">
          {[
            parts.length > 0 && "It is blue on the map. Untick any road that was only driven on.",
            ...match.notes.map(restated),
          ]
            .filter(Boolean)
            .join(" ")}
        </p>
        <LongList items={[...new Set(parts.map(({ road }) => road))]} page={6}>
          {(road) => (
            <li key={road} class="value">
              <Check
                checked={!skipped.includes(road)}
                onChange={(on) => setSkipped(on ? skipped.filter((other) => other !== road) : [...skipped, road])}
              >
                {road}
              </Check>
              <span class="note">{distance(lengthM(parts.filter((part) => part.road === road)))}</span>
            </li>
          )}
        </LongList>
        {parts.length > 0 && <WhenField type="date" label="Graded on" value={date} onChange={setDate} />}
        <div class="actions fill">
          <Button onClick={discard}>Discard</Button>
          <Button
            look="primary"
            disabled={kept.length === 0}
            onClick={() =>
              confirmTrack(
                {
                  ...match,
                  stretches: kept.map(({ stretch }) => (dateChosen ? { ...stretch, date } : stretch)),
                  length_m: lengthM(kept),
                },
                date,
              )
            }
          >
            Record as graded
          </Button>
        </div>
      </Section>
    </div>
  );
}
