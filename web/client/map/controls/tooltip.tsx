import { number } from "../../format/text";
import { clock } from "../../format/time";
import { distance, restated } from "../../format/units";
import { kindOf } from "../../network/findings";
import { tool } from "../../state/focus";
import { day } from "../../state/plans";
import { marks, network } from "../../state/roads";
import { isChosen, isOffered } from "../../state/work";
import { aiming, hovered } from "../pointer";
import type { Target } from "../tools";

/** A title, some facts, and what a click would do. */
function describe({ spot, finding, pass }: Target): string[] {
  const roads = network.value;
  if (finding) return [kindOf(finding.kind).title, restated(finding.message)];
  if (pass && day.value)
    return [`${pass.leg.number}. ${pass.leg.cue}`, `About ${clock(pass.day.start_s + pass.seconds)}`];
  if (pass) return [`Day ${pass.day.number}`, pass.leg.road, "Click to open the day"];
  if (!spot || !roads) return [];
  const id = spot.segment;
  const slope = Math.abs(roads.columns.slope_percent[id]);
  const facts = [
    distance(roads.columns.length_m[id]),
    slope >= 0.5 && `${number(slope)}% slope`,
    roads.columns.paved[id] && "paved",
    marks.value.get(id)?.closed && "closed",
  ];
  const action = isChosen(id) ? "Click to remove" : isOffered(id) ? "Click to add" : "Driven on only";
  const advice = tool.value === "pick" && !aiming.value ? `${action} · right-click for details` : "";
  return [roads.title(id), facts.filter(Boolean).join(" · "), advice];
}

export function Tooltip() {
  const target = hovered.value;
  const [title, facts, advice] = target ? describe(target) : [];
  return (
    <div aria-live={aiming.value ? "polite" : "off"}>
      {aiming.value && <div class="crosshair" />}
      {target && title && (
        <div class="tooltip" style={{ "--x": `${target.pixel.x}px`, "--y": `${target.pixel.y}px` }}>
          <strong>{title}</strong>
          {facts && <span>{facts}</span>}
          {advice && <small>{advice}</small>}
        </div>
      )}
    </div>
  );
}
