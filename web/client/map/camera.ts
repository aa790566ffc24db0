import * as L from "leaflet";
import type { Point } from "../api/types";
import { boxOf, type Shape, toPoint, worldSize } from "../geometry/mercator";
import { view } from "../state/address";

let map: L.Map | undefined;

export const latLng = ([longitude, latitude]: Point) => L.latLng(latitude, longitude);

/** Ties a map to the view in the address bar, and to the functions below. */
export function attachCamera(target: L.Map): void {
  map = target;
  let reported = view.peek();
  const show = (wanted = reported) =>
    target.setView([wanted?.latitude ?? 0, wanted?.longitude ?? 0], wanted?.zoom ?? 2, { animate: false });
  show();
  target.on("moveend", () => {
    const { lat, lng } = target.getCenter();
    reported = { zoom: target.getZoom(), latitude: lat, longitude: lng };
    view.value = reported;
  });
  view.subscribe((wanted) => {
    if (wanted !== reported) show(wanted);
  });
}

/** Moves the map to show shapes, no closer than a zoom. */
export function frame(shapes: Shape[], maxZoom = 16): void {
  const [left, top, right, bottom] = boxOf(shapes);
  if (!map || left > right) return;
  map.invalidateSize();
  const bounds = L.latLngBounds(latLng(toPoint({ x: left, y: top })), latLng(toPoint({ x: right, y: bottom })));
  const fit = (west: number, south: number) =>
    map?.fitBounds(bounds, { paddingTopLeft: [west, 64], paddingBottomRight: [44, south], maxZoom, animate: false });
  fit(44, 36);

  // Where the legend hides some of it, make room beside or above the legend, whichever costs less zoom.
  const legend = document.querySelector<HTMLElement>(".legend");
  if (!legend) return;
  const [west, south] = [legend.offsetWidth + 28, legend.offsetHeight + 28];
  const corner = map.project(map.containerPointToLatLng([west, map.getSize().y - south]), 0).divideBy(worldSize(0));
  if (!shapes.some((shape) => shape.some((x, i) => i % 2 === 0 && x < corner.x && shape[i + 1] > corner.y))) return;
  const beside = map.getBoundsZoom(bounds, false, L.point(west + 44, 100));
  const above = map.getBoundsZoom(bounds, false, L.point(88, south + 64));
  if (beside >= above) fit(west, 36);
  else fit(44, south);
}

/** Pans, if need be, to keep a point in the window. */
export function keepInView(point: Point): void {
  if (map && !map.getBounds().contains(latLng(point))) map.panTo(latLng(point), { animate: false });
}

/** Moves the map, if need be, so that a shape is in the window and large enough to see. */
export function reveal(shape: Shape): void {
  const [left, top, right, bottom] = boxOf([shape]);
  const zoom = map?.getZoom() ?? 0;
  const tiny = Math.max(right - left, bottom - top) * worldSize(zoom) < 24;
  if (tiny) frame([shape], Math.max(zoom, 16));
  else keepInView(toPoint({ x: shape[0], y: shape[1] }));
}

/** Pans, if need be, so that the middle of a shape is not behind an element at the map's right. */
export function uncover(shape: Shape, cover: Element): void {
  if (!map) return;
  const [left, top, right, bottom] = boxOf([shape]);
  const middle = map.latLngToContainerPoint(latLng(toPoint({ x: (left + right) / 2, y: (top + bottom) / 2 })));
  const edge = cover.getBoundingClientRect().left - map.getContainer().getBoundingClientRect().left;
  if (middle.x > edge - 20 && middle.x < map.getSize().x) map.panBy([middle.x - edge * 0.7, 0]);
}

export function zoomBy(levels: number): void {
  map?.setZoom(map.getZoom() + levels);
}
