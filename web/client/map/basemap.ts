import { computed, effect, untracked } from "@preact/signals";
import * as L from "leaflet";
import { projectURL } from "../state/address";
import { project } from "../state/project";
import { preferences, settings } from "../state/settings";
import { contourLayer, hillshadeLayer } from "./terrain";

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

/** Keeps a layer on the map for as long as its address stays the same. */
function keepLayer(map: L.Map, address: () => string | undefined, make: (url: string) => L.Layer): void {
  const url = computed(address);
  effect(() => {
    const next = url.value;
    const layer = next ? untracked(() => make(next).addTo(map)) : undefined;
    return () => layer?.remove();
  });
}

export function addBasemap(map: L.Map): void {
  const terrain = computed(() => project.value?.network?.terrain);
  const tiles = (kind: string) => terrain.value && `${projectURL}/${kind}/{z}/{x}/{y}?v=${terrain.value.version}`;
  const bounds = () => {
    const [west, south, east, north] = terrain.value?.bounds ?? [0, 0, 0, 0];
    return L.latLngBounds([south, west], [north, east]);
  };
  keepLayer(
    map,
    () => (preferences.value.base_layer === "hillshade" ? tiles("hillshade") : undefined),
    (url) => hillshadeLayer(url, bounds()),
  );
  keepLayer(
    map,
    () =>
      preferences.value.contours && terrain.value ? `${tiles("contours")}&units=${settings.value.units}` : undefined,
    (url) => contourLayer(url, bounds()),
  );
  keepLayer(
    map,
    () => outsideMap.value?.url,
    (url) =>
      L.tileLayer(url, {
        maxNativeZoom: outsideMap.value?.maxZoom,
        maxZoom: map.getMaxZoom(),
        opacity: 0.75,
        zIndex: 1,
        referrerPolicy: "strict-origin-when-cross-origin",
      }),
  );
}
