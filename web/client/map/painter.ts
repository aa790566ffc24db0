import type { Line } from "../geometry/line";
import { type Box, type Shape, worldSize, type XY } from "../geometry/mercator";

export interface Stroke {
  color: string;
  width: number;
  dash?: number[];
  alpha?: number;
}

/** Lines to a path. A browser strokes many small paths much faster than one that spans the canvas. */
const linesPerPath = 64;

export const font = (weight: number, size: number) => `${weight} ${size}px Inter, system-ui, sans-serif`;

/** Draws Web Mercator shapes on a canvas that shows a part of the world at one zoom. */
export class Painter {
  readonly scale: number;
  /** The part of the world that the canvas covers. */
  readonly box: Box;
  private readonly taken: Box[] = [];

  /** The origin is the canvas's top left corner in the world's pixels; the margin lies outside the window. */
  constructor(
    readonly context: CanvasRenderingContext2D,
    readonly zoom: number,
    private readonly origin: XY,
    private readonly size: XY,
    private readonly margin = 0,
  ) {
    this.scale = worldSize(zoom);
    const [left, top, right, bottom] = [origin.x, origin.y, origin.x + size.x, origin.y + size.y];
    this.box = [left / this.scale, top / this.scale, right / this.scale, bottom / this.scale];
    context.lineJoin = "round";
  }

  pixel({ x, y }: XY): XY {
    return { x: x * this.scale - this.origin.x, y: y * this.scale - this.origin.y };
  }

  place({ x, y }: XY): XY {
    return { x: (x + this.origin.x) / this.scale, y: (y + this.origin.y) / this.scale };
  }

  /** Whether a pixel is on the canvas. */
  covers({ x, y }: XY): boolean {
    return x >= 0 && y >= 0 && x <= this.size.x && y <= this.size.y;
  }

  /** Whether a pixel is in the window, clear of its edge. */
  shows({ x, y }: XY): boolean {
    const inset = this.margin + 14;
    return x >= inset && y >= inset && x <= this.size.x - inset && y <= this.size.y - inset;
  }

  /** A shape in pixels, without the points that lie within `tolerance` pixels of the one before. */
  pixels(shape: Shape, tolerance = 1.2): number[] {
    const { scale, origin } = this;
    const line = [shape[0] * scale - origin.x, shape[1] * scale - origin.y];
    for (let i = 2; i < shape.length; i += 2) {
      const x = shape[i] * scale - origin.x;
      const y = shape[i + 1] * scale - origin.y;
      const near = Math.abs(x - line[line.length - 2]) + Math.abs(y - line[line.length - 1]) < tolerance;
      if (near && i < shape.length - 2) continue;
      if (near && line.length > 2) line.length -= 2;
      line.push(x, y);
    }
    return line;
  }

  /** Strokes shapes with each style in turn, so that a casing comes first. */
  stroke(shapes: Shape[], ...styles: Stroke[]): void {
    const tolerance = shapes.length > 10_000 ? 3 : 1.5;
    this.strokePixels(
      shapes.map((shape) => this.pixels(shape, tolerance)),
      ...styles,
    );
  }

  strokePixels(lines: Line[], ...styles: Stroke[]): void {
    const { context } = this;
    for (const { color, width, dash = [], alpha = 1 } of styles) {
      context.strokeStyle = color;
      context.lineWidth = width;
      context.lineCap = dash.length > 0 || width < 2 ? "butt" : "round";
      context.lineJoin = width < 2 ? "bevel" : "round";
      context.globalAlpha = alpha;
      context.setLineDash(dash);
      for (let first = 0; first < lines.length; first += linesPerPath) {
        context.beginPath();
        for (const line of lines.slice(first, first + linesPerPath)) {
          context.moveTo(line[0], line[1]);
          for (let i = 2; i < line.length; i += 2) context.lineTo(line[i], line[i + 1]);
        }
        context.stroke();
      }
    }
    context.globalAlpha = 1;
    context.lineJoin = "round";
    context.setLineDash([]);
  }

  dot(at: XY, radius: number, fill: string, ring = "#fff", ringWidth = 1.5): void {
    const { context } = this;
    context.beginPath();
    context.arc(at.x, at.y, radius, 0, 2 * Math.PI);
    context.fillStyle = fill;
    context.fill();
    context.strokeStyle = ring;
    context.lineWidth = ringWidth;
    context.stroke();
  }

  arrow(at: XY & { angle: number }, size: number, fill: string): void {
    this.turned(at, (context) => {
      context.beginPath();
      context.moveTo(size, 0);
      context.lineTo(-size * 0.8, -size * 0.85);
      context.lineTo(-size * 0.35, 0);
      context.lineTo(-size * 0.8, size * 0.85);
      context.closePath();
      context.strokeStyle = "#fff";
      context.lineWidth = 2.5;
      context.stroke();
      context.fillStyle = fill;
      context.fill();
    });
  }

  /** Writes centred text in the context's font, turned by an angle and with a halo if they are given. */
  text(text: string, at: XY & { angle?: number }, fill: string, halo?: string): void {
    this.turned(at, (context) => {
      context.textAlign = "center";
      context.textBaseline = "middle";
      if (halo) {
        context.strokeStyle = halo;
        context.lineWidth = 3;
        context.strokeText(text, 0, 0);
      }
      context.fillStyle = fill;
      context.fillText(text, 0, 0);
    });
  }

  /** Reserves room for a label around a pixel, unless another label has some of it. */
  reserve({ x, y }: XY, width: number, height = width): boolean {
    const box: Box = [x - width / 2, y - height / 2, x + width / 2, y + height / 2];
    if (this.taken.some((t) => t[0] < box[2] && box[0] < t[2] && t[1] < box[3] && box[1] < t[3])) return false;
    this.taken.push(box);
    return true;
  }

  private turned(at: XY & { angle?: number }, draw: (context: CanvasRenderingContext2D) => void): void {
    this.context.save();
    this.context.translate(at.x, at.y);
    this.context.rotate(at.angle ?? 0);
    draw(this.context);
    this.context.restore();
  }
}
