import { computed, effect } from "@preact/signals";
import * as L from "leaflet";
import { preferences } from "../state/settings";

interface OutsideMap {
  url: string;
  maxZoom: number;
  credit: string;
  creditURL?: string;
}

const outsideMaps: Record<string, OutsideMap> = {
  osm: {
    url: "https://tile.openstreetmap.org/{z}/{x}/{y}.png",
    maxZoom: 19,
    credit: "© OpenStreetMap contributors",
    creditURL: "https://www.openstreetmap.org/copyright",
  },
  usgs: {
    url: "https://basemap.nationalmap.gov/arcgis/rest/services/USGSTopo/MapServer/tile/{z}/{y}/{x}",
    maxZoom: 16,
    credit: "USGS The National Map",
    creditURL: "https://www.usgs.gov/programs/national-geospatial-program/national-map",
  },
};

/** Whether an address is one that tiles can be fetched by. */
export function isTileURL(url: string): boolean {
  const holes = url.match(/\{[^}]*\}/g) ?? [];
  const known = holes.every((hole) => /^\{(x|-?y|z|s|r)\}$/.test(hole));
  return url.startsWith("https://") && known && ["{x}", "y}", "{z}"].every((part) => url.includes(part));
}

/** The map from the internet that the user has turned on, if any. */
export const outsideMap = computed((): OutsideMap | undefined => {
  const { base_layer, tile_url, tile_attribution } = preferences.value;
  if (base_layer !== "custom") return outsideMaps[base_layer];
  return isTileURL(tile_url) ? { url: tile_url, maxZoom: 19, credit: tile_attribution } : undefined;
});

export function addOutsideMap(map: L.Map): void {
  const url = computed(() => outsideMap.value?.url);
  effect(() => {
    if (!url.value) return;
    const layer = L.tileLayer(url.value, {
      maxNativeZoom: outsideMap.peek()?.maxZoom,
      maxZoom: map.getMaxZoom(),
      opacity: 0.75,
      referrerPolicy: "strict-origin-when-cross-origin",
    }).addTo(map);
    return () => layer.remove();
  });
}
