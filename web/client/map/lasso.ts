import { effect } from "@preact/signals";
import * as L from "leaflet";
import { toShape } from "../geometry/mercator";
import { removing, tool } from "../state/focus";
import { network } from "../state/roads";
import { choose } from "../state/work";
import { colors } from "./colors";

/** A drag shorter than this, in pixels, is a click. */
const leastDragPx = 6;

/** Lets the lasso and the box choose what is dragged around. With Shift, the click tool drags a box too. */
export function addLasso(map: L.Map): void {
  const container = map.getContainer();
  const outline = L.polygon([], {
    color: colors.ink,
    weight: 1.5,
    dashArray: "5 4",
    fillOpacity: 0.08,
    interactive: false,
  });
  const drags = () => tool.value === "lasso" || tool.value === "box";
  let path: L.Point[] = [];
  let dragged = false;

  const ring = () => {
    const [first, last] = [path[0], path[path.length - 1]];
    const corners = tool.value === "lasso" ? path : [first, L.point(last.x, first.y), last, L.point(first.x, last.y)];
    return corners.map((corner) => map.containerPointToLatLng(corner));
  };
  const cancel = () => {
    path = [];
    outline.remove();
  };

  effect(() => {
    cancel();
    map.dragging[drags() ? "disable" : "enable"]();
  });
  container.addEventListener("pointerdown", (event) => {
    dragged = false;
    // A second finger means a pinch.
    if (!event.isPrimary) return cancel();
    const wanted = drags() || (event.shiftKey && tool.value === "pick");
    if (wanted && event.button === 0) path = [map.mouseEventToContainerPoint(event)];
  });
  container.addEventListener("pointermove", (event) => {
    if (path.length === 0) return;
    const at = map.mouseEventToContainerPoint(event);
    path.push(at);
    dragged ||= at.distanceTo(path[0]) > leastDragPx;
    if (!dragged) return;
    container.setPointerCapture(event.pointerId);
    outline.setLatLngs(ring()).addTo(map);
  });
  container.addEventListener("pointerup", (event) => {
    if (dragged && path.length > 0) {
      const enclosed = network.value?.within(toShape(ring().map(({ lng, lat }) => [lng, lat]))) ?? [];
      choose(enclosed, !removing.value && !event.altKey);
    }
    cancel();
  });
  container.addEventListener("pointercancel", cancel);
  // The click that ends a drag must not toggle the road under it.
  container.addEventListener("click", (event) => dragged && event.stopImmediatePropagation(), { capture: true });
}
