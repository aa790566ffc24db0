import { Columns2, Ellipsis, Pencil, Trash2 } from "lucide-preact";
import { useState } from "preact/hooks";
import type { PlanSummary } from "../../api/types";
import { Button } from "../../components/button";
import { Section } from "../../components/layout";
import { Dialog, Popover, RenameDialog } from "../../components/overlays";
import { count, money } from "../../format/text";
import { hours, moment } from "../../format/time";
import { planID } from "../../state/address";
import { deletePlan, renamePlan, showPlan } from "../../state/plans";
import { Comparison } from "./comparison";

const mostCompared = 4;

export function PlanList({ plans }: { plans: PlanSummary[] }) {
  const [ticked, setTicked] = useState(plans.slice(0, 2).map(({ id }) => id));
  const [comparing, setComparing] = useState(false);
  const compared = plans.filter(({ id }) => ticked.includes(id));
  const tick = (id: string) =>
    setTicked(ticked.includes(id) ? ticked.filter((other) => other !== id) : [...ticked, id].slice(-mostCompared));
  return (
    <Section
      title="Every plan is kept"
      aside={
        <Button look="small" icon={Columns2} disabled={compared.length < 2} onClick={() => setComparing(true)}>
          Compare
        </Button>
      }
    >
      <ul class="list">
        {plans.map((plan) => (
          <Row key={plan.id} plan={plan} ticked={ticked.includes(plan.id)} onTick={() => tick(plan.id)} />
        ))}
      </ul>
      {plans.length === 1 && <p class="hint">Change a setting and plan again, then compare the two side by side.</p>}
      {comparing && <Comparison plans={compared.toReversed()} onClose={() => setComparing(false)} />}
    </Section>
  );
}

function Row({ plan, ticked, onTick }: { plan: PlanSummary; ticked: boolean; onTick: () => void }) {
  const [dialog, setDialog] = useState<"rename" | "delete">();
  const close = () => setDialog(undefined);
  const { days, total_s, cost, currency } = plan.figures;
  return (
    <li>
      <input type="checkbox" aria-label={`Tick ${plan.name} to compare it`} checked={ticked} onChange={onTick} />
      <button type="button" class="item" aria-current={plan.id === planID.value} onClick={() => showPlan(plan.id)}>
        <span class="grow">
          <strong class="clip">{plan.name}</strong>
          <small>{[count(days, "day"), hours(total_s), money(cost, currency)].join(" · ")}</small>
          <small>{moment(plan.created_at)}</small>
        </span>
        {plan.outdated.length > 0 && <span class="tag">Out of date</span>}
      </button>
      <Popover menu label={`More for ${plan.name}`} icon={Ellipsis}>
        <Button look="quiet" icon={Pencil} onClick={() => setDialog("rename")}>
          Rename
        </Button>
        <Button look="quiet danger" icon={Trash2} onClick={() => setDialog("delete")}>
          Delete
        </Button>
      </Popover>
      {dialog === "rename" && (
        <RenameDialog
          title="Rename the plan"
          name={plan.name}
          onRename={(name) => renamePlan(plan.id, name)}
          onClose={close}
        />
      )}
      {dialog === "delete" && (
        <Dialog title={`Delete ${plan.name}?`} onClose={close}>
          <p>Its cab links stop working. The record of when each road was graded stays.</p>
          <div class="row spread">
            <Button onClick={close}>Keep it</Button>
            <Button look="danger" icon={Trash2} onClick={() => deletePlan(plan.id)}>
              Delete the plan
            </Button>
          </div>
        </Dialog>
      )}
    </li>
  );
}
