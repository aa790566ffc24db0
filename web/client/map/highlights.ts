import { effect } from "@preact/signals";
import * as L from "leaflet";
import { type Shape, toPoint, toShape } from "../geometry/mercator";
import { legAt, legShape } from "../network/route";
import { card, drivenS, highlight, linkPoints, wayStart } from "../state/focus";
import { day } from "../state/plans";
import { network } from "../state/roads";
import { latLng } from "./camera";
import { colors } from "./colors";

export function latLngs(shape: Shape): L.LatLng[] {
  return Array.from({ length: shape.length / 2 }, (_, i) => latLng(toPoint({ x: shape[2 * i], y: shape[2 * i + 1] })));
}

/** The lines that a card, a half-made stretch or the slider is about. */
function inFocus(): Shape[] {
  const shown = card.value;
  const ids = !shown ? [] : "segment" in shown ? [shown.segment] : (shown.finding.segments ?? []);
  const shapes = network.value?.shapes(wayStart.value === undefined ? ids : [wayStart.value]) ?? [];
  if (day.value?.legs.length && drivenS.value > 0) shapes.push(legShape(legAt(day.value, drivenS.value)));
  return shapes;
}

/** Adds the lines that follow the pointer. They are SVG, so they change without the canvases being drawn again. */
export function addHighlights(map: L.Map): void {
  map.createPane("glow").style.zIndex = "390";
  const line = (shapes: () => Shape[], options: L.PolylineOptions) => {
    const polyline = L.polyline([], { interactive: false, ...options }).addTo(map);
    effect(() => void polyline.setLatLngs(shapes().map(latLngs)));
  };
  line(() => highlight.value, { pane: "glow", color: colors.ink, weight: 15, opacity: 0.26, className: "hover-line" });
  line(inFocus, { pane: "glow", color: "#ffd43b", weight: 18, opacity: 0.95, className: "focus-line" });
  line(() => [toShape(linkPoints.value)], { color: colors.repair, weight: 4, dashArray: "1 7" });

  effect(() => {
    const shown = card.value;
    const points = shown && "finding" in shown ? [shown.finding.at] : linkPoints.value;
    const options = { radius: shown ? 13 : 4, color: colors.ink, weight: 2, fillColor: "#fff", interactive: false };
    const rings = L.layerGroup(points.map((point) => L.circleMarker(latLng(point), options))).addTo(map);
    return () => rings.remove();
  });
}
