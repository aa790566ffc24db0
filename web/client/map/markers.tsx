import { computed, effect, untracked } from "@preact/signals";
import * as L from "leaflet";
import { Ban, CircleParking, Navigation2, RotateCcw, Warehouse } from "lucide-preact";
import { render, type VNode } from "preact";
import type { Place } from "../api/types";
import { toPoint } from "../geometry/mercator";
import { positionAt } from "../network/route";
import { drivenS } from "../state/focus";
import { undo } from "../state/history";
import { tell } from "../state/notices";
import { day } from "../state/plans";
import { placeDepot, setPlace, settings } from "../state/settings";
import { latLng } from "./camera";

export const placeKinds = {
  turnout: { name: "Turnout", Icon: RotateCcw },
  no_turn: { name: "No turning", Icon: Ban },
  parking: { name: "Parking", Icon: CircleParking },
};

/** Leaflet gets an element, never a string, so that no text of the user's is read as HTML. */
function pin(className: string, size: number, content: VNode): L.DivIcon {
  const html = document.createElement("span");
  render(content, html);
  return L.divIcon({ html, className: `pin ${className}`, iconSize: [size, size] });
}

function depotMarker(grader: number, at: L.LatLng, title: string): L.Marker {
  const marker = L.marker(at, {
    icon: pin("depot", 30, <Warehouse size={16} />),
    draggable: true,
    keyboard: false,
    title,
  });
  return marker.on("dragend", () => {
    const { lng, lat } = marker.getLatLng();
    marker.setLatLng(at);
    placeDepot(grader, [lng, lat]);
  });
}

function placeMarker(place: Place): L.Marker {
  const { name, Icon } = placeKinds[place.kind];
  const icon = pin(place.kind, 22, <Icon size={14} />);
  const remove = () => {
    setPlace(place, false);
    tell(`${name} removed.`, { label: "Undo", run: undo });
  };
  return L.marker(latLng(place.at), { icon, title: place.name || name }).on("click", () =>
    tell(place.name || name, { label: "Remove", run: remove }),
  );
}

function markersOfSettings(): L.Marker[] {
  const { graders, places = [] } = settings.value;
  const depots = graders.flatMap(({ depot, name }, i) =>
    depot ? depotMarker(i, latLng(depot), i === 0 ? "Depot. Drag to move it." : `Depot of ${name}`) : [],
  );
  return [...places.map(placeMarker), ...depots];
}

export function addMarkers(map: L.Map): void {
  const marked = computed(() =>
    JSON.stringify([settings.value.graders.map(({ depot, name }) => [depot, name]), settings.value.places]),
  );
  effect(() => {
    void marked.value;
    const group = L.layerGroup(untracked(markersOfSettings)).addTo(map);
    return () => group.remove();
  });

  const icon = pin("grader", 26, <Navigation2 size={14} fill="currentColor" />);
  const grader = L.marker([0, 0], { icon, interactive: false, keyboard: false, zIndexOffset: 1000 });
  effect(() => {
    if (!day.value?.legs.length || drivenS.value === 0) return void grader.remove();
    const at = positionAt(day.value, drivenS.value);
    grader.setLatLng(latLng(toPoint(at))).addTo(map);
    grader.getElement()?.style.setProperty("--heading", `${at.angle + Math.PI / 2}rad`);
  });
}
