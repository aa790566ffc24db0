import { useEffect, useRef } from "preact/hooks";
import { useAnswer } from "../components/hooks";
import { boxOf, worldSize } from "../geometry/mercator";
import { Painter } from "../map/painter";
import { legShape } from "../network/route";
import { fetchPlan } from "../state/plans";
import { dayColor } from "../state/project";

const size = { x: 400, y: 280 };

/** A small picture of a kept plan's routes. */
export function PlanSketch({ id }: { id: string }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { data: plan } = useAnswer(() => fetchPlan(id), [id]);
  useEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context || !plan?.days.length) return;
    const [left, top, right, bottom] = boxOf(plan.days.flatMap(({ legs }) => legs.map(legShape)));
    const zoom = Math.log2((0.9 * Math.min(size.x / (right - left), size.y / (bottom - top))) / worldSize(0));
    const scale = worldSize(zoom);
    const origin = { x: ((left + right) * scale - size.x) / 2, y: ((top + bottom) * scale - size.y) / 2 };
    const painter = new Painter(context, zoom, origin, size);
    for (const action of ["travel", "grade"]) {
      for (const { number, legs } of plan.days) {
        const style = action === "grade" ? { color: dayColor(number), width: 4 } : { color: "#b9b7ad", width: 2 };
        painter.stroke(legs.filter((leg) => leg.action === action).map(legShape), style);
      }
    }
  }, [plan]);
  return <canvas ref={canvas} class="sketch" width={size.x} height={size.y} />;
}
