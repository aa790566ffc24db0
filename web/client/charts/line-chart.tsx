import { number } from "../format/text";

interface Props {
  /** What the chart shows, for those who cannot see it. */
  label: string;
  points: [x: number, y: number][];
  xUnit: string;
  yUnit: string;
  /** Starts the upright axis at zero. */
  fromZero?: boolean;
  /** Points to mark with a dot. */
  dots?: [x: number, y: number][];
  /** The least that the upright axis spans, so that a nearly level line looks level. */
  leastSpan?: number;
}

const size = { width: 320, height: 124, left: 38, right: 14, top: 20, bottom: 20 };

/** Round numbers that divide a range into about `parts`, reaching both its ends or just beyond. */
export function ticks(low: number, high: number, parts: number): number[] {
  const rough = (high - low) / parts || 1;
  const power = 10 ** Math.floor(Math.log10(rough));
  const stride = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(low / stride + 1e-9);
  const last = Math.max(first + 1, Math.ceil(high / stride - 1e-9));
  return Array.from({ length: last - first + 1 }, (_, i) => (first + i) * stride);
}

export function LineChart({ label, points, xUnit, yUnit, fromZero, dots = [], leastSpan = 0 }: Props) {
  const ys = points.map(([, y]) => y);
  const low = fromZero ? 0 : Math.min(...ys);
  const yTicks = ticks(low, Math.max(...ys, low + leastSpan), 3);
  const [left, right] = [points[0][0], points[points.length - 1][0]];
  const floor = size.height - size.bottom;
  const x = (value: number) =>
    size.left + ((value - left) / (right - left || 1)) * (size.width - size.left - size.right);
  const y = (value: number) =>
    floor - ((value - yTicks[0]) / (yTicks[yTicks.length - 1] - yTicks[0])) * (floor - size.top);
  const line = points.map(([px, py]) => `${x(px).toFixed(1)},${y(py).toFixed(1)}`).join(" ");
  const xTicks = ticks(left, right, 5).filter((tick) => tick >= left && tick <= right);
  return (
    <svg class="chart" viewBox={`0 0 ${size.width} ${size.height}`} role="img" aria-label={label}>
      <text x={size.left - 6} y={9} text-anchor="end">
        {yUnit}
      </text>
      {yTicks.map((tick) => (
        <g key={tick}>
          <line class="grid" x1={size.left} x2={size.width - size.right} y1={y(tick)} y2={y(tick)} />
          <text x={size.left - 6} y={y(tick) + 3.5} text-anchor="end">
            {number(tick, 1)}
          </text>
        </g>
      ))}
      {xTicks.map((tick, i) => (
        <text key={tick} x={x(tick)} y={size.height - 5} text-anchor={x(tick) > size.width - 30 ? "end" : "middle"}>
          {number(tick, 2)}
          {i === xTicks.length - 1 && xUnit}
        </text>
      ))}
      <polygon class="area" points={`${x(left)},${floor} ${line} ${x(right)},${floor}`} />
      <polyline class="line" points={line} />
      {dots.map(([px, py]) => (
        <circle key={px} cx={x(px)} cy={y(py)} r={3.2} />
      ))}
    </svg>
  );
}
