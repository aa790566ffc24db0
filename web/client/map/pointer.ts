import { signal } from "@preact/signals";
import type * as L from "leaflet";
import { toWorld, worldSize } from "../geometry/mercator";
import { legShape } from "../network/route";
import { card, highlight } from "../state/focus";
import { day } from "../state/plans";
import { network } from "../state/roads";
import { applyTool, reachOf, type Target, targetAt } from "./tools";

/** How far from a road a click still hits it, in pixels. */
const reachPx = { mouse: 14, touch: 24, keyboard: 40 };

/** What the pointer is over, and where it is in the map's pixels. */
export const hovered = signal<(Target & { pixel: L.Point }) | undefined>(undefined);

/** Whether the map is being worked by keyboard, with a cross at its middle for a pointer. */
export const aiming = signal(false);

export function addPointer(map: L.Map): void {
  const container = map.getContainer();
  let device: keyof typeof reachPx = "mouse";
  const find = ({ lng, lat }: L.LatLng) => targetAt(toWorld([lng, lat]), reachPx[device] / worldSize(map.getZoom()));

  const leave = () => {
    if (!hovered.value) return;
    hovered.value = undefined;
    highlight.value = [];
  };
  const hover = (at: L.LatLng) => {
    const last = hovered.value;
    const target = find(at);
    const { spot, pass, finding } = target;
    if (!spot && !finding) return leave();
    hovered.value = { ...target, pixel: map.latLngToContainerPoint(at) };
    if (spot?.segment === last?.spot?.segment && pass?.leg === last?.pass?.leg) return;
    if (pass && day.value) highlight.value = [legShape(pass.leg)];
    else highlight.value = (spot && network.value?.shapes(reachOf(spot.segment))) || [];
  };

  for (const type of ["pointerdown", "pointermove"] as const) {
    container.addEventListener(type, (event) => {
      device = event.pointerType === "mouse" ? "mouse" : "touch";
      aiming.value = false;
    });
  }
  map.on("mousemove", (event) =>
    device === "mouse" && event.originalEvent.buttons === 0 ? hover(event.latlng) : leave(),
  );
  map.on("mouseout movestart", leave);
  map.on("click", (event) => applyTool(find(event.latlng)));
  map.on("contextmenu", (event) => {
    const { spot } = find(event.latlng);
    if (spot) card.value = { segment: spot.segment };
  });
  network.subscribe(leave);

  const aim = () => {
    device = "keyboard";
    aiming.value = true;
    hover(map.getCenter());
  };
  map.on("moveend", () => aiming.value && aim());
  container.addEventListener("focus", () => container.matches(":focus-visible") && aim());
  container.addEventListener("blur", () => {
    aiming.value = false;
    leave();
  });
  container.addEventListener("keydown", (event) => {
    if (event.target !== container) return;
    if (event.key.startsWith("Arrow")) aim();
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    aim();
    applyTool(find(map.getCenter()));
  });
}
