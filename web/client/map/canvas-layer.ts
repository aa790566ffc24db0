import { effect } from "@preact/signals";
import * as L from "leaflet";
import { Painter } from "./painter";

/** Pixels drawn beyond each edge of the window, so that a short pan needs no drawing. */
const margin = 160;
/** A drawing that takes longer than this waits for the end of a pan. */
const frameBudgetMS = 24;

/** A canvas over the whole map. It is drawn again when the view changes, or any signal that `draw` read. */
export class CanvasLayer {
  private readonly canvas = document.createElement("canvas");
  private corner = L.latLng(0, 0);
  private zoom = 0;
  private covered = L.bounds([0, 0], [0, 0]);
  private lastDrawMS = 0;
  private zooming = false;
  private frame = 0;
  private stopWatching = () => {};

  constructor(
    private readonly map: L.Map,
    name: string,
    zIndex: number,
    private readonly draw: (painter: Painter) => void,
  ) {
    const pane = map.createPane(name);
    pane.style.zIndex = String(zIndex);
    pane.style.pointerEvents = "none";
    this.canvas.className = "leaflet-zoom-animated";
    pane.append(this.canvas);

    map.on("zoomstart", () => {
      this.zooming = true;
    });
    map.on("zoomanim", (event) => this.stretch(event.center, event.zoom));
    map.on("zoom", () => this.stretch(map.getCenter(), map.getZoom()));
    map.on("move", () => {
      if (this.lastDrawMS < frameBudgetMS && !this.covered.contains(map.getPixelBounds())) this.request();
    });
    map.on("moveend resize", () => {
      this.zooming = false;
      this.request();
    });
    document.fonts.addEventListener("loadingdone", () => this.request());
    this.request();
  }

  private request(): void {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      if (this.zooming) return;
      this.stopWatching();
      let drawn = false;
      this.stopWatching = effect(() => {
        if (drawn) return this.request();
        drawn = true;
        this.paint();
      });
    });
  }

  private paint(): void {
    const { map, canvas } = this;
    const began = performance.now();
    const size = map.getSize().add([2 * margin, 2 * margin]);
    const position = map.containerPointToLayerPoint([-margin, -margin]).round();
    const origin = position.add(map.getPixelOrigin());
    this.zoom = map.getZoom();
    this.corner = map.unproject(origin);
    this.covered = L.bounds(origin, origin.add(size));

    const ratio = Math.min(2, devicePixelRatio);
    canvas.width = size.x * ratio;
    canvas.height = size.y * ratio;
    canvas.style.width = `${size.x}px`;
    canvas.style.height = `${size.y}px`;
    L.DomUtil.setPosition(canvas, position);
    const context = canvas.getContext("2d");
    if (!context) return;
    context.scale(ratio, ratio);
    this.draw(new Painter(context, this.zoom, origin, size, margin));
    this.lastDrawMS = performance.now() - began;
  }

  /** Scales what is drawn to match a zoom that is under way. */
  private stretch(center: L.LatLng, zoom: number): void {
    const { map } = this;
    const middle = map.containerPointToLayerPoint(map.getSize().divideBy(2));
    const position = map.project(this.corner, zoom).subtract(map.project(center, zoom)).add(middle);
    L.DomUtil.setTransform(this.canvas, position, map.getZoomScale(zoom, this.zoom));
  }
}
