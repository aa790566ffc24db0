import * as L from "leaflet";
import { create, element } from "./dom";
import { type Day, type LonLat, offset, type Route, type Step } from "./route";

const ink = "#14181c";
const arrowEveryPx = 70;
const followZoom = 16;

const latLng = ([lon, lat]: LonLat) => L.latLng(lat, lon);

/** The day's map. Only the current step and the next stand out, so a repeated road shows one way at a time. */
export class DayMap {
  private readonly map = L.map("map", {
    attributionControl: false,
    zoomControl: false,
    renderer: L.canvas({ tolerance: 8, padding: 0.5 }),
    zoomSnap: 0.25,
    maxZoom: 18,
  });
  private readonly highlight = L.layerGroup().addTo(this.map);
  private readonly arrows = L.layerGroup().addTo(this.map);
  private readonly grader = marker([0, 0], create("div", "grader"), 1000);
  private step = -1;
  private position: LonLat | null = null;
  private following = true;

  constructor(
    private readonly day: Day,
    private readonly route: Route,
  ) {
    this.showDay();
    L.control.scale({ metric: day.units !== "us", imperial: day.units === "us" }).addTo(this.map);
    if (day.relief) {
      L.imageOverlay("relief.jpg", L.latLngBounds(day.relief.map(latLng)), { pane: "tilePane" }).addTo(this.map);
    }
    for (const { name, line } of day.roads) {
      const road = L.polyline(line.map(latLng), { color: "#a3a7ab", weight: 1.5, interactive: Boolean(name) });
      if (name) road.bindTooltip(create("span", "", name), { sticky: true });
      road.addTo(this.map);
    }
    for (const step of route.steps) this.line(step, 0.5).addTo(this.map);

    this.map.on("moveend", () => this.drawArrows());
    this.map.on("dragstart", () => this.follow(false));
    element("follow").addEventListener("click", () => this.follow(true));
    element("show-day").addEventListener("click", () => {
      this.follow(false);
      this.showDay();
    });
    new ResizeObserver(() => this.map.invalidateSize()).observe(element("map"));
  }

  /** Shows a step. The map keeps to the grader if its position is given, and otherwise to the step. */
  show(step: number, position: LonLat | null): void {
    const changed = step !== this.step;
    const found = position && !this.position;
    const lost = !position && this.position;
    [this.step, this.position] = [step, position];
    if (changed) this.drawHighlight();
    if (changed && !position) this.follow(true);
    else if (found || lost) this.follow(this.following);
    else if (position && this.following) this.map.panTo(latLng(position));
  }

  markPosition(position: LonLat): void {
    this.grader.setLatLng(latLng(position)).addTo(this.map);
  }

  private follow(following: boolean): void {
    this.following = following;
    element("follow").hidden = following;
    if (!following) return;
    const step = this.route.steps[this.step];
    if (this.position) this.map.setView(latLng(this.position), followZoom, { animate: false });
    else if (step) this.fit(step.line);
    else this.showDay();
  }

  private showDay(): void {
    this.fit(this.day.legs.flatMap((leg) => leg.line));
  }

  private fit(line: LonLat[]): void {
    this.map.invalidateSize();
    this.map.fitBounds(L.latLngBounds(line.map(latLng)), { padding: [36, 36], maxZoom: followZoom, animate: false });
  }

  private line({ leg, line }: Step, scale: number): L.Polyline {
    const style =
      leg.action === "grade"
        ? { color: this.day.colour, weight: 8 * scale }
        : { color: ink, weight: 4 * scale, dashArray: [7 * scale, 9 * scale] };
    return L.polyline(line.map(latLng), { ...style, opacity: scale < 0.6 ? 0.7 : 1, interactive: false });
  }

  private drawHighlight(): void {
    this.highlight.clearLayers();
    const [now, next] = [this.route.steps[this.step], this.route.steps[this.step + 1]];
    for (const step of [next, now]) {
      if (!step) continue;
      const scale = step === now ? 1 : 0.65;
      const casing = { color: "#fff", weight: 13 * scale, interactive: false };
      this.highlight.addLayer(L.polyline(step.line.map(latLng), casing)).addLayer(this.line(step, scale));
    }
    const sign = create("div", `number ${next?.leg.action ?? "travel"}`, signOf(next));
    this.highlight.addLayer(marker(this.route.pointAt(now?.toM ?? this.route.lengthM), sign, 500));
    this.drawArrows();
  }

  private drawArrows(): void {
    this.arrows.clearLayers();
    const step = this.route.steps[this.step];
    if (!step) return;
    const pixelM = this.map.distance(this.map.containerPointToLatLng([0, 0]), this.map.containerPointToLatLng([1, 0]));
    const count = Math.ceil((step.toM - step.fromM) / pixelM / arrowEveryPx);
    const view = this.map.getBounds().pad(0.3);
    for (let i = 0; i < count; i++) {
      const alongM = step.fromM + ((i + 0.5) / count) * (step.toM - step.fromM);
      const at = this.route.pointAt(alongM);
      if (!view.contains(latLng(at))) continue;
      const [east, north] = offset(
        this.route.pointAt(Math.max(alongM - 6 * pixelM, step.fromM)),
        this.route.pointAt(Math.min(alongM + 6 * pixelM, step.toM)),
      );
      const arrow = create("div", `arrow ${step.leg.action}`);
      arrow.style.rotate = `${Math.atan2(east, north)}rad`;
      this.arrows.addLayer(marker(at, arrow, 0));
    }
  }
}

function signOf(next: Step | undefined): string {
  if (!next) return "End";
  return next.pass > 1 ? "Turn" : String(next.leg.number);
}

function marker(at: LonLat, html: HTMLElement, zIndexOffset: number): L.Marker {
  const icon = L.divIcon({ html, className: "sign", iconSize: [0, 0] });
  return L.marker(latLng(at), { icon, zIndexOffset, interactive: false, keyboard: false });
}
