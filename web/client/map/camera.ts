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
  map.fitBounds(bounds, { paddingTopLeft: [44, 64], paddingBottomRight: [44, 36], maxZoom, animate: false });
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

export function zoomBy(levels: number): void {
  map?.setZoom(map.getZoom() + levels);
}
