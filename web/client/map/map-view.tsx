import { Maximize, Minus, Plus } from "lucide-preact";
import { useEffect, useRef } from "preact/hooks";
import { FindingCard } from "../cards/card";
import { SegmentCard } from "../cards/segment-card";
import { Button } from "../components/button";
import { Toasts } from "../components/overlays";
import { coloring } from "../state/address";
import { card, tool } from "../state/focus";
import { day, drawnPlan } from "../state/plans";
import { project } from "../state/project";
import { network } from "../state/roads";
import { zoomBy } from "./camera";
import { DayDock } from "./controls/day-dock";
import { Attribution, LayersButton } from "./controls/layers";
import { Legend } from "./controls/legend";
import { Prompt } from "./controls/prompt";
import { Toolbar } from "./controls/toolbar";
import { Tooltip } from "./controls/tooltip";
import { createMap, frameSubject } from "./create";
import { hovered } from "./pointer";
import { loadingTiles } from "./tiles";
import { Welcome } from "./welcome";

/** Leaflet owns the classes and children of this element. */
function LeafletMap() {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const container = element.current;
    if (!container) return;
    createMap(container);
    tool.subscribe((inHand) => container.setAttribute("data-tool", inHand));
    loadingTiles.subscribe((sets) => container.toggleAttribute("data-loading", sets > 0));
    hovered.subscribe((target) => container.toggleAttribute("data-hovering", target !== undefined));
  }, []);
  return (
    <div ref={element} id="map" role="application" aria-label="Map. Arrow keys move it, and Enter clicks its middle." />
  );
}

function ShownCard() {
  const shown = card.value;
  if (!shown || !network.value) return null;
  if ("finding" in shown) return <FindingCard finding={shown.finding} />;
  return <SegmentCard key={shown.segment} roads={network.value} id={shown.segment} />;
}

export function MapView() {
  return (
    <main class="map-view">
      <div class={drawnPlan.value && coloring.value === "plain" ? "map-frame planned" : "map-frame"}>
        {network.value && (
          <div class="map-top">
            <Toolbar />
            <Prompt />
          </div>
        )}
        <LeafletMap />
        {!project.value?.network && <Welcome />}
        {network.value && (
          <>
            <ShownCard />
            <div class="map-buttons">
              <div class="floating">
                <LayersButton />
              </div>
              <div class="floating">
                <Button look="quiet" icon={Plus} label="Zoom in" onClick={() => zoomBy(1)} />
                <Button look="quiet" icon={Minus} label="Zoom out" onClick={() => zoomBy(-1)} />
                <Button look="quiet" icon={Maximize} label="Show everything" onClick={frameSubject} />
              </div>
            </div>
            <Legend />
            <Attribution />
            <Tooltip />
          </>
        )}
        <Toasts />
      </div>
      {day.value && day.value.legs.length > 0 && <DayDock key={day.value} day={day.value} />}
    </main>
  );
}
