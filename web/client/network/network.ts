import Flatbush from "flatbush";
import type { NetworkColumns } from "../api/types";
import { along, inside, lengthOf, nearestOn } from "../geometry/line";
import { type Box, boxOf, type Shape, worldX, worldY, type XY } from "../geometry/mercator";

/** A place on a segment. */
export interface Spot extends XY {
  segment: number;
}

/** The segments of a project, with their shapes in a spatial index. A segment's id is its index in each column. */
export class Network {
  readonly size: number;
  readonly box: Box;
  private readonly coordinates: Float64Array;
  private readonly starts: Uint32Array;
  private readonly index: Flatbush;

  constructor(readonly columns: NetworkColumns) {
    const { points, point_counts } = columns;
    this.size = point_counts.length;
    this.coordinates = new Float64Array(points.length);
    for (let i = 0, longitude = 0, latitude = 0; i < points.length; i += 2) {
      longitude += points[i];
      latitude += points[i + 1];
      this.coordinates[i] = worldX(longitude / 1e6);
      this.coordinates[i + 1] = worldY(latitude / 1e6);
    }
    this.starts = new Uint32Array(this.size + 1);
    this.index = new Flatbush(this.size);
    for (let id = 0; id < this.size; id++) {
      this.starts[id + 1] = this.starts[id] + 2 * point_counts[id];
      this.index.add(...boxOf([this.shape(id)]));
    }
    this.index.finish();
    this.box = [this.index.minX, this.index.minY, this.index.maxX, this.index.maxY];
  }

  get version(): number {
    return this.columns.version;
  }

  ids(): number[] {
    return Array.from({ length: this.size }, (_, id) => id);
  }

  shape(id: number): Shape {
    return this.coordinates.subarray(this.starts[id], this.starts[id + 1]);
  }

  shapes(ids: number[]): Shape[] {
    return ids.map((id) => this.shape(id));
  }

  /** What a segment's road is called, as "Elk Creek Road (507.1)"; empty where it has no name or number. */
  label(id: number): string {
    const name = this.columns.name[id];
    const number = this.columns.number[id];
    return name && number && !name.includes(number) ? `${name} (${number})` : name || number;
  }

  title(id: number): string {
    return this.label(id) || "Unnamed road";
  }

  lengthM(ids: Iterable<number>): number {
    let sum = 0;
    for (const id of ids) sum += this.columns.length_m[id];
    return sum;
  }

  /** The segments whose boxes touch a box. Neighbours on the ground come out close together. */
  touching(box: Box): number[] {
    return this.index.search(...box);
  }

  nearest(to: XY, radius: number): Spot | undefined {
    let best: Spot | undefined;
    let least = radius;
    for (const segment of this.touching([to.x - radius, to.y - radius, to.x + radius, to.y + radius])) {
      const { x, y, off } = nearestOn(this.shape(segment), to);
      if (off <= least) {
        best = { segment, x, y };
        least = off;
      }
    }
    return best;
  }

  /** The segments that lie mostly inside a ring. */
  within(ring: Shape): number[] {
    return this.touching(boxOf([ring])).filter((id) => {
      const shape = this.shape(id);
      const length = lengthOf(shape);
      return [0.1, 0.3, 0.5, 0.7, 0.9].filter((share) => inside(ring, along(shape, share * length))).length >= 3;
    });
  }
}
