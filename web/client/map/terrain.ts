import { computed } from "@preact/signals";
import type { Contours } from "../api/types";
import { units } from "../format/units";
import { along, lengthOf } from "../geometry/line";
import { boxOf, toShape } from "../geometry/mercator";
import { projectURL } from "../state/address";
import { project } from "../state/project";
import { network } from "../state/roads";
import { preferences } from "../state/settings";
import { colors } from "./colors";
import { font, Painter } from "./painter";
import { type Develop, type Tile, TileSet } from "./tiles";

const tileSize = 256;
/** The grey that the server gives to level ground. */
const levelGrey = 226;
const shadow = [74, 92, 84];
const sunlit = [255, 254, 248];

/** The colour of each grey of the hillshade. Level ground matches the map behind, so the model has no edge. */
const tints = Array.from({ length: 256 }, (_, grey) => {
  const [far, share] =
    grey < levelGrey ? [shadow, 1 - grey / levelGrey] : [sunlit, (grey - levelGrey) / (255 - levelGrey)];
  return colors.ground.map((channel, i) => channel + (far[i] - channel) * share);
});

function blankTile(size: number): CanvasRenderingContext2D {
  const canvas = document.createElement("canvas");
  canvas.width = canvas.height = size;
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("The browser has no room for another canvas.");
  return context;
}

async function developHillshade(response: Response, { z }: Tile): Promise<CanvasImageSource> {
  const picture = await createImageBitmap(await response.blob());
  const context = blankTile(tileSize);
  context.drawImage(picture, 0, 0);
  const image = context.getImageData(0, 0, tileSize, tileSize);
  const { data } = image;
  // From afar, roads are thin and mountains would drown them.
  const strength = z <= 11 ? 0.55 : z === 12 ? 0.7 : 0.8;
  for (let i = 0; i < data.length; i += 4) {
    const tint = tints[Math.round(levelGrey + (data[i] - levelGrey) * strength)];
    data[i] = tint[0];
    data[i + 1] = tint[1];
    data[i + 2] = tint[2];
  }
  return createImageBitmap(image);
}

async function developContours(response: Response, { x, y, z }: Tile): Promise<CanvasImageSource> {
  const { contours }: Contours = await response.json();
  const sharpness = devicePixelRatio > 1 ? 2 : 1.5;
  const context = blankTile(sharpness * tileSize);
  context.scale(sharpness, sharpness);
  const painter = new Painter(context, z, { x: x * tileSize, y: y * tileSize }, { x: tileSize, y: tileSize }, 6);
  const lines = contours.map((contour) => ({ ...contour, pixels: painter.pixels(toShape(contour.line)) }));
  const pixels = (major: boolean) => lines.filter((line) => line.major === major).map((line) => line.pixels);
  painter.strokePixels(pixels(false), { color: colors.contour, width: 0.5, alpha: 0.3 });
  painter.strokePixels(pixels(true), { color: colors.contour, width: 0.9, alpha: 0.42 });

  context.font = font(450, 9);
  for (const { major, height, pixels } of lines) {
    const length = lengthOf(pixels);
    const at = along(pixels, length / 2);
    if (!major || length < 200 || !painter.shows(at) || !painter.reserve(at, 130)) continue;
    painter.text(String(height), { ...at, angle: Math.atan(Math.tan(at.angle)) }, "#927b55", "#eeede4");
  }
  return createImageBitmap(context.canvas);
}

/** A kind of tile of the project's terrain. It starts afresh when the terrain or the query changes. */
function terrainTiles(kind: string, query: () => string, develop: Develop) {
  const terrain = () => project.peek()?.network?.terrain;
  const url = computed(() => {
    const version = project.value?.network?.terrain?.version;
    return version && `${projectURL}/${kind}/TILE?v=${version}${query()}`;
  });
  return computed(() => {
    const [west, south, east, north] = terrain()?.bounds ?? [];
    return url.value
      ? new TileSet(
          url.value,
          boxOf([
            toShape([
              [west, south],
              [east, north],
            ]),
          ]),
          develop,
        )
      : undefined;
  });
}

const hillshade = terrainTiles("hillshade", () => "", developHillshade);
const contours = terrainTiles("contours", () => `&units=${units.value}`, developContours);
const showsHillshade = computed(() => preferences.value.base_layer === "hillshade");
const showsContours = computed(() => preferences.value.contours);

export function drawTerrain(painter: Painter): void {
  // The roads come first, so the terrain waits for them.
  if (!network.value) return;
  const zoom = Math.round(painter.zoom);
  if (showsHillshade.value) hillshade.value?.draw(painter, Math.min(zoom, 17), true);
  if (showsContours.value && zoom >= 11) contours.value?.draw(painter, Math.min(zoom, 18), false);
}
