import { useEffect } from "preact/hooks";
import { api, ask } from "../../api/client";
import type { Rule } from "../../api/types";
import { Button } from "../../components/button";
import { useAnswer } from "../../components/hooks";
import { Notice } from "../../components/layout";
import { count } from "../../format/text";
import { distance } from "../../format/units";
import { inProject } from "../../state/address";
import { proposal } from "../../state/focus";
import { marksRevision, network } from "../../state/roads";
import { choose, isChosen, offerPaved } from "../../state/work";

/** Shows what a rule finds, in words and on the map, and lets the user add it to the work or take it off. */
export function RuleResult({ rule }: { rule: Rule }) {
  const roads = network.value;
  const body = { ...rule, include_paved: offerPaved.value };
  const { data, problem, stale } = useAnswer(
    () => ask(api.POST("/api/projects/{project}/select", { params: inProject(), body })),
    [body, roads?.version, marksRevision.value],
    100,
  );
  const found = data?.network_version === roads?.version ? data : undefined;
  const fresh = found?.segments.filter((id) => !isChosen(id)) ?? [];
  useEffect(() => {
    proposal.value = roads?.shapes(fresh) ?? [];
    return () => {
      proposal.value = [];
    };
  }, [found, fresh.length]);

  if (problem) return <Notice kind="warning">{problem}</Notice>;
  if (!found || !roads) return <p class="hint">Looking…</p>;
  const { segments, notes } = found;
  return (
    <div class="rule-result">
      <div class="row">
        <span class="grow">
          <strong>{distance(roads.lengthM(segments))}</strong> <small>{count(segments.length, "segment")}</small>
        </span>
        <Button
          look="small"
          disabled={stale || fresh.length === segments.length}
          onClick={() => choose(segments, false)}
        >
          Remove
        </Button>
        <Button look="small primary" disabled={stale || fresh.length === 0} onClick={() => choose(segments, true)}>
          Add to the work
        </Button>
      </div>
      {notes.length > 0 && <p class="hint">{notes.join(" ")}</p>}
    </div>
  );
}
