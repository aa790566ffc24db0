import FlatQueue from "flatqueue";
import type { Network } from "./network";

const graphs = new WeakMap<Network, number[][]>();

/** The segments that meet at each vertex, worked out when first wanted. */
function meeting(network: Network): number[][] {
  let graph = graphs.get(network);
  if (!graph) {
    graph = [];
    for (let id = 0; id < network.size; id++) {
      for (const vertex of ends(network, id)) {
        graph[vertex] ??= [];
        graph[vertex].push(id);
      }
    }
    graphs.set(network, graph);
  }
  return graph;
}

function ends({ columns }: Network, id: number): [number, number] {
  return [columns.from[id], columns.to[id]];
}

/** The shortest chain of segments from one to another, both included; empty where they are not connected. */
export function wayBetween(network: Network, first: number, last: number, closed: (id: number) => boolean): number[] {
  const graph = meeting(network);
  const cameFrom = new Map([[first, first]]);
  const queue = new FlatQueue<number>();
  queue.push(first, 0);
  while (queue.length > 0 && !cameFrom.has(last)) {
    const travelled = queue.peekValue() ?? 0;
    const id = queue.pop() ?? first;
    // The cost lies on the segment entered, so the first way found into a segment is its shortest.
    for (const next of ends(network, id).flatMap((vertex) => graph[vertex])) {
      if (cameFrom.has(next) || (closed(next) && next !== last)) continue;
      cameFrom.set(next, id);
      queue.push(next, travelled + network.columns.length_m[next]);
    }
  }
  if (!cameFrom.has(last)) return [];
  const way = [last];
  for (let id = last; id !== first; way.push(id)) id = cameFrom.get(id) ?? first;
  return way.reverse();
}

/** The connected segments that share a segment's name. An unnamed road runs to the next junction. */
export function wholeRoad(network: Network, start: number): number[] {
  const graph = meeting(network);
  const label = network.label(start);
  const road = new Set([start]);
  for (const id of road) {
    for (const vertex of ends(network, id)) {
      if (!label && graph[vertex].length > 2) continue;
      for (const next of graph[vertex]) if (network.label(next) === label) road.add(next);
    }
  }
  return [...road];
}

export interface Road {
  name: string;
  segments: number[];
  lengthM: number;
}

/** Groups segments by what their roads are called. */
export function roadsOf(network: Network, ids: number[]): Road[] {
  const roads = new Map<string, Road>();
  for (const id of ids) {
    const name = network.label(id) || "Unnamed roads";
    const road = roads.get(name) ?? { name, segments: [], lengthM: 0 };
    road.segments.push(id);
    road.lengthM += network.columns.length_m[id];
    roads.set(name, road);
  }
  return [...roads.values()];
}
