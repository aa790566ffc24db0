import { signal } from "@preact/signals";
import type { Box } from "../geometry/mercator";
import type { Painter } from "./painter";

export interface Tile {
  x: number;
  y: number;
  z: number;
}

/** Turns the server's answer for a tile into a picture. */
export type Develop = (response: Response, tile: Tile) => Promise<CanvasImageSource>;

const mostKept = 160;
/** A browser has six connections to a server, and saves must not wait behind tiles. */
const mostAtOnce = 2;
/** Tiles that come within this many milliseconds are shown together. */
const batchMS = 250;

/** How many sets are waiting for tiles that are in view. */
export const loadingTiles = signal(0);

function tilesOver([left, top, right, bottom]: Box, z: number): Tile[] {
  const tiles: Tile[] = [];
  for (let x = Math.floor(left * 2 ** z); x < right * 2 ** z; x++) {
    for (let y = Math.floor(top * 2 ** z); y < bottom * 2 ** z; y++) tiles.push({ x, y, z });
  }
  const offCentre = ({ x, y }: Tile) =>
    Math.hypot(x + 0.5 - (left + right) * 2 ** (z - 1), y + 0.5 - (top + bottom) * 2 ** (z - 1));
  return tiles.sort((a, b) => offCentre(a) - offCentre(b));
}

const keyOf = ({ x, y, z }: Tile) => `${z}/${x}/${y}`;

/**
 * Tiles from our own server, drawn on one canvas. Leaflet's tiles are scaled anew for every frame
 * of a pan at a fractional zoom, which is slow on a computer with no graphics card.
 */
export class TileSet {
  /** A tile that is on its way, or has failed, has no picture. */
  private readonly kept = new Map<string, { tile: Tile; picture?: CanvasImageSource }>();
  private readonly arrivals = signal(0);
  private wanted: Tile[] = [];
  private underWay = 0;
  private timer = 0;

  /** `url` has TILE in place of z/x/y, and `extent` is where there are tiles. */
  constructor(
    private readonly url: string,
    private readonly extent: Box,
    private readonly develop: Develop,
  ) {}

  /** Draws the tiles of a zoom and asks for those missing. Opaque ones of nearby zooms stand in meanwhile. */
  draw(painter: Painter, z: number, opaque: boolean): void {
    void this.arrivals.value;
    const box = painter.box.map((edge, i) => (i < 2 ? Math.max : Math.min)(edge, this.extent[i])) as Box;
    const tiles = box[0] < box[2] && box[1] < box[3] ? tilesOver(box, z) : [];
    const held = tiles.flatMap((tile) => this.kept.get(keyOf(tile)) ?? []);
    const complete = held.filter(({ picture }) => picture).length === tiles.length;
    const standIns =
      opaque && !complete ? [...this.kept.values()].filter(({ tile }) => Math.abs(tile.z - z) === 1) : [];
    for (const { tile, picture } of [...standIns, ...held]) {
      const [from, to] = [0, 1].map((side) =>
        painter.pixel({ x: (tile.x + side) / 2 ** tile.z, y: (tile.y + side) / 2 ** tile.z }),
      );
      const [x, y] = [Math.round(from.x), Math.round(from.y)];
      if (picture) painter.context.drawImage(picture, x, y, Math.round(to.x) - x, Math.round(to.y) - y);
    }
    for (const entry of held) {
      this.kept.delete(keyOf(entry.tile));
      this.kept.set(keyOf(entry.tile), entry);
    }
    for (const key of [...this.kept.keys()].slice(0, -Math.max(mostKept, tiles.length))) this.kept.delete(key);
    this.wanted = tiles.filter((tile) => !this.kept.has(keyOf(tile)));
    while (this.underWay < mostAtOnce && this.wanted.length > 0) void this.fetchWanted();
  }

  private async fetchWanted(): Promise<void> {
    if (this.underWay++ === 0) loadingTiles.value = loadingTiles.peek() + 1;
    for (let tile = this.wanted.shift(); tile; tile = this.wanted.shift()) {
      const key = keyOf(tile);
      this.kept.set(key, { tile });
      try {
        const response = await fetch(this.url.replace("TILE", key), { priority: "low" });
        if (response.ok) this.kept.set(key, { tile, picture: await this.develop(response, tile) });
        this.timer ||= setTimeout(() => this.announce(), batchMS);
      } catch {
        this.kept.delete(key); // the server is away; the next move of the map asks again
      }
    }
    if (--this.underWay > 0) return;
    if (this.timer) this.announce();
    loadingTiles.value--;
  }

  private announce(): void {
    clearTimeout(this.timer);
    this.timer = 0;
    this.arrivals.value++;
  }
}
