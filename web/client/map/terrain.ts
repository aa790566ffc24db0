import * as L from "leaflet";
import type { Contours } from "../api/types";
import { along, lengthOf } from "../geometry/line";
import { toShape } from "../geometry/mercator";
import { colors } from "./colors";
import { font, Painter } from "./painter";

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

type Fill = (response: Response, canvas: HTMLCanvasElement, coords: L.Coords) => Promise<void>;

/** Tiles that are fetched from our own server and drawn on canvases. */
class DrawnTiles extends L.GridLayer {
  private readonly requests = new WeakMap<HTMLElement, AbortController>();

  constructor(
    private readonly url: string,
    private readonly fill: Fill,
    options: L.GridLayerOptions,
  ) {
    super({ updateWhenZooming: false, ...options });
    this.on("tileunload", ({ tile }) => this.requests.get(tile)?.abort());
  }

  protected override createTile(coords: L.Coords, done: L.DoneCallback): HTMLElement {
    const canvas = document.createElement("canvas");
    const request = new AbortController();
    this.requests.set(canvas, request);
    fetch(L.Util.template(this.url, coords), { signal: request.signal, priority: "low" })
      .then((response) => (response.ok ? this.fill(response, canvas, coords) : undefined))
      .then(
        () => done(undefined, canvas),
        (error) => done(error, canvas),
      );
    return canvas;
  }
}

async function fillHillshade(response: Response, canvas: HTMLCanvasElement, { z }: L.Coords): Promise<void> {
  const picture = await createImageBitmap(await response.blob());
  canvas.width = canvas.height = tileSize;
  // Half a pixel of overlap hides the seams between tiles at a fractional zoom.
  canvas.style.width = canvas.style.height = `${tileSize + 0.6}px`;
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) return;
  context.drawImage(picture, 0, 0);
  const image = context.getImageData(0, 0, tileSize, tileSize);
  const { data } = image;
  // From afar, roads are thin and mountains would drown them.
  const strength = z <= 11 ? 0.55 : z === 12 ? 0.7 : 0.9;
  for (let i = 0; i < data.length; i += 4) {
    const tint = tints[Math.round(levelGrey + (data[i] - levelGrey) * strength)];
    data[i] = tint[0];
    data[i + 1] = tint[1];
    data[i + 2] = tint[2];
  }
  context.putImageData(image, 0, 0);
}

async function fillContours(response: Response, canvas: HTMLCanvasElement, { x, y, z }: L.Coords): Promise<void> {
  const { contours }: Contours = await response.json();
  canvas.width = canvas.height = 2 * tileSize;
  const context = canvas.getContext("2d");
  if (!context) return;
  context.scale(2, 2);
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
}

export function hillshadeLayer(url: string, bounds: L.LatLngBounds): L.Layer {
  return new DrawnTiles(url, fillHillshade, { bounds, maxNativeZoom: 17, zIndex: 1, className: "hillshade" });
}

export function contourLayer(url: string, bounds: L.LatLngBounds): L.Layer {
  return new DrawnTiles(url, fillContours, {
    bounds,
    minZoom: 11,
    maxNativeZoom: 18,
    zIndex: 2,
    className: "contours",
  });
}
