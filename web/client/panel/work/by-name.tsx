import { computed } from "@preact/signals";
import { Search } from "lucide-preact";
import { useState } from "preact/hooks";
import { Button } from "../../components/button";
import { highlighting } from "../../components/hooks";
import { LongList } from "../../components/layout";
import { folded, naturalOrder } from "../../format/text";
import { distance } from "../../format/units";
import { frame } from "../../map/camera";
import { type Road, roadsOf } from "../../network/graph";
import type { Network } from "../../network/network";
import { network } from "../../state/roads";
import { choose, isChosen, isOffered } from "../../state/work";

const namedRoads = computed(() => {
  const roads = network.value;
  return (
    roads
      ? roadsOf(
          roads,
          roads.ids().filter((id) => roads.label(id)),
        )
      : []
  )
    .map((road) => ({ ...road, searchable: folded(road.name) }))
    .sort((a, b) => naturalOrder(a.name, b.name));
});

function search(query: string): Road[] {
  const words = folded(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) return [];
  const found = namedRoads.value.filter(({ searchable }) => words.every((word) => searchable.includes(word)));
  const leads = (road: { searchable: string }) => Number(road.searchable.startsWith(words[0]));
  return found.sort((a, b) => leads(b) - leads(a));
}

/** A road's name and length. It lights the road up, and a click moves the map to it. */
export function RoadButton({ roads, road }: { roads: Network; road: Road }) {
  const shapes = () => roads.shapes(road.segments);
  return (
    <button type="button" class="item" onClick={() => frame(shapes(), 15)} {...highlighting(shapes)}>
      <span class="grow clip">{road.name}</span>
      <span class="note">{distance(road.lengthM)}</span>
    </button>
  );
}

export function ByName({ roads }: { roads: Network }) {
  const [query, setQuery] = useState("");
  const found = search(query);
  return (
    <>
      <label class="input search">
        <Search size={16} />
        <input
          type="search"
          aria-label="Find a road"
          placeholder="Find a road by name or number"
          value={query}
          onInput={(event) => setQuery(event.currentTarget.value)}
        />
      </label>
      {query.trim() && found.length === 0 && (
        <p class="hint">
          {namedRoads.value.length > 0
            ? "No road has that name or number."
            : "These roads have no names. Choose the field that holds them under Roads."}
        </p>
      )}
      <LongList key={query} items={found} page={6}>
        {(road) => {
          const whole = road.segments.some(isChosen) && road.segments.every((id) => isChosen(id) || !isOffered(id));
          return (
            <li key={road.name}>
              <RoadButton roads={roads} road={road} />
              <Button
                look="small"
                label={`${whole ? "Remove" : "Add"} ${road.name}`}
                onClick={() => choose(road.segments, !whole)}
              >
                {whole ? "Remove" : "Add"}
              </Button>
            </li>
          );
        }}
      </LongList>
    </>
  );
}
