import { Flag, X } from "lucide-preact";
import { useState } from "preact/hooks";
import type { Priority } from "../../api/types";
import { Button } from "../../components/button";
import { SelectField } from "../../components/fields";
import { LongList, Notice, Section } from "../../components/layout";
import { naturalOrder } from "../../format/text";
import { distance } from "../../format/units";
import { type Road, roadsOf } from "../../network/graph";
import type { Network } from "../../network/network";
import { coloring } from "../../state/address";
import { changeMarks } from "../../state/marks";
import { marks } from "../../state/roads";
import { choose, chosen, priorities, totals } from "../../state/work";
import { RoadButton } from "./by-name";

/** The chosen roads by name, with their priorities once those are wanted. */
export function WorkList({ roads }: { roads: Network }) {
  const [ranking, setRanking] = useState(false);
  const list = roadsOf(roads, chosen.value).sort((a, b) => naturalOrder(a.name, b.name));
  const { cutOffM } = totals.value;
  const rank = () => {
    setRanking(!ranking);
    coloring.value = ranking ? "plain" : "priority";
  };
  const actions = (
    <span class="row">
      <Button look="small" icon={Flag} pressed={ranking} onClick={rank}>
        Priorities
      </Button>
      <Button look="small" onClick={() => choose(chosen.value, false)}>
        Clear
      </Button>
    </span>
  );
  return (
    <Section title="Work list" aside={list.length > 0 && actions}>
      {list.length === 0 && <p class="hint">Nothing yet. Click a road on the map, and it turns orange.</p>}
      {cutOffM > 0 && (
        <Notice kind="warning">
          {distance(cutOffM)} of this cannot be reached from the depot and back, and will be left out.
        </Notice>
      )}
      {ranking && (
        <p class="hint">
          Days with musts come first. Under a budget, every must is graded and coulds are dropped first.
        </p>
      )}
      <LongList items={list} page={12}>
        {(road) => (
          <li key={road.name}>
            <RoadButton roads={roads} road={road} />
            {ranking && <PriorityField road={road} />}
            <Button
              look="quiet small"
              icon={X}
              label={`Take ${road.name} off the list`}
              onClick={() => choose(road.segments, false)}
            />
          </li>
        )}
      </LongList>
    </Section>
  );
}

function PriorityField({ road }: { road: Road }) {
  const held = new Set(road.segments.map((id) => marks.value.get(id)?.priority ?? "should"));
  return (
    <SelectField<Priority | "mixed">
      bare
      label={`Priority of ${road.name}`}
      value={held.size > 1 ? "mixed" : [...held][0]}
      options={held.size > 1 ? [["mixed", "Mixed"], ...priorities] : priorities}
      onChange={(priority) =>
        priority !== "mixed" && changeMarks(`Set the priority of ${road.name}`, road.segments, { priority })
      }
    />
  );
}
