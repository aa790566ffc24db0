import type { Point } from "../api/types";

/** A place in Web Mercator, where the world runs from 0 to 1, east and south. */
export interface XY {
  x: number;
  y: number;
}

/** A line as x, y, x, y… in Web Mercator. */
export type Shape = Float64Array;

/** The least x and y, then the greatest. */
export type Box = [number, number, number, number];

export const worldX = (longitude: number) => longitude / 360 + 0.5;
export const worldY = (latitude: number) => 0.5 - Math.atanh(Math.sin((latitude * Math.PI) / 180)) / (2 * Math.PI);

/** The width of the world in pixels. */
export const worldSize = (zoom: number) => 256 * 2 ** zoom;

export function toWorld([longitude, latitude]: Point): XY {
  return { x: worldX(longitude), y: worldY(latitude) };
}

export function toPoint({ x, y }: XY): Point {
  return [(x - 0.5) * 360, (Math.atan(Math.sinh((0.5 - y) * 2 * Math.PI)) * 180) / Math.PI];
}

export function toShape(line: Point[]): Shape {
  const shape = new Float64Array(line.length * 2);
  line.forEach(([longitude, latitude], i) => {
    shape[2 * i] = worldX(longitude);
    shape[2 * i + 1] = worldY(latitude);
  });
  return shape;
}

export function boxOf(shapes: Iterable<Shape>): Box {
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const shape of shapes) {
    for (let i = 0; i < shape.length; i += 2) {
      box[0] = Math.min(box[0], shape[i]);
      box[1] = Math.min(box[1], shape[i + 1]);
      box[2] = Math.max(box[2], shape[i]);
      box[3] = Math.max(box[3], shape[i + 1]);
    }
  }
  return box;
}
