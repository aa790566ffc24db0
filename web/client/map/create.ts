import { effect } from "@preact/signals";
import * as L from "leaflet";
import { units } from "../format/units";
import { boxOf, toShape } from "../geometry/mercator";
import type { Network } from "../network/network";
import { legShape } from "../network/route";
import { step, view } from "../state/address";
import { day, drawnPlan, plan } from "../state/plans";
import { network } from "../state/roads";
import { settings } from "../state/settings";
import { chosen } from "../state/work";
import { attachCamera, frame } from "./camera";
import { CanvasLayer } from "./canvas-layer";
import { drawOverlay } from "./draw/overlay";
import { drawRoads } from "./draw/roads";
import { addHighlights } from "./highlights";
import { addLasso } from "./lasso";
import { addMarkers } from "./markers";
import { addOutsideMap } from "./outside-map";
import { addPointer } from "./pointer";
import { drawTerrain } from "./terrain";

export function frameRoads(): void {
  if (network.value) frame([Float64Array.from(network.value.box)]);
}

/** Shows the day in focus, or the whole plan, or else all the roads. */
export function frameSubject(): void {
  const days = day.value ? [day.value] : (drawnPlan.value?.days ?? []);
  const shapes = days.flatMap(({ legs }) => legs.map(legShape));
  if (shapes.length > 0) frame(shapes);
  else frameRoads();
}

/** Shows the work in hand with its depot, where there is enough to frame, or else all the roads. */
function frameFirstView(roads: Network): void {
  const { depot } = settings.value.graders[0];
  if (step.value === "work" && depot && chosen.value.length >= 10)
    frame([toShape([depot]), ...roads.shapes(chosen.value)], 14);
  else frameRoads();
}

/** Moves the map when there is something new to see, but leaves alone a view that came with the address. */
function followSubject(given: boolean): void {
  let lastBox = given ? undefined : boxOf([]);
  network.subscribe((roads) => {
    if (!roads) return;
    const [left, top, right, bottom] = roads.box;
    const moved = lastBox?.some((edge, i) => Math.abs(edge - roads.box[i]) > (right - left + bottom - top) / 10);
    if (moved) frameFirstView(roads);
    lastBox = roads.box;
  });

  let keepView = given && location.search.includes("plan=") && /step=(plan|send)/.test(location.search);
  let last: unknown;
  effect(() => {
    const subject = day.value ?? plan.value;
    if (!subject || subject === last) return;
    last = subject;
    // A frame later, the day's timeline has taken its share of the window.
    if (!keepView) requestAnimationFrame(() => setTimeout(frameSubject));
    keepView = false;
  });
}

export function createMap(container: HTMLElement): void {
  const given = view.value !== undefined;
  const map = L.map(container, {
    zoomControl: false,
    attributionControl: false,
    boxZoom: false,
    doubleClickZoom: false,
    zoomSnap: 0.1,
    wheelPxPerZoomLevel: 80,
    minZoom: 2,
    maxZoom: 20,
    keyboardPanDelta: 40,
    tapHold: true,
    trackResize: false,
  });
  attachCamera(map);
  followSubject(given);
  new ResizeObserver(() => map.invalidateSize()).observe(container);

  addOutsideMap(map);
  new CanvasLayer(map, "terrain", 250, drawTerrain);
  new CanvasLayer(map, "roads", 395, drawRoads);
  new CanvasLayer(map, "work", 396, drawOverlay);
  addHighlights(map);
  addMarkers(map);
  addPointer(map);
  addLasso(map);
  effect(() => {
    const us = units.value === "us";
    const scale = L.control.scale({ metric: !us, imperial: us, position: "bottomright" }).addTo(map);
    return () => scale.remove();
  });
}
