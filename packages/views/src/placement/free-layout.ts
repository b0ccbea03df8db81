import { instance } from "@viz-js/viz";
import { boundsOf, type Point } from "../floor/geometry.js";
import type { Link } from "./room-graph.js";

/** Stress majorisation takes quadratic time; past this many rooms a multilevel force layout stands in. */
const MOST_FOR_STRESS = 600;

/** By Graphviz, a drawing in which the distance between two rooms is close to the number of doors between them. */
export async function freeLayout(count: number, doors: readonly Link[]): Promise<Point[]> {
  const graphviz = await instance();
  const drawing = graphviz.renderString(
    {
      directed: false,
      graphAttributes: {
        mode: "sgd",
        start: 1,
        pack: true,
        overlap: count > MOST_FOR_STRESS ? "true" : "vpsc",
        sep: "+0",
        splines: "none",
      },
      nodeAttributes: { shape: "box", label: "", fixedsize: true, width: 0.7, height: 0.7 },
      nodes: Array.from({ length: count }, (_, room) => ({ name: String(room) })),
      edges: doors.map(({ from, to }) => ({ tail: String(from), head: String(to) })),
    },
    { engine: count > MOST_FOR_STRESS ? "sfdp" : "neato", format: "plain" },
  );
  const points: Point[] = [];
  for (const [, room, x, y] of drawing.matchAll(/^node (\d+) (\S+) (\S+)/gm)) {
    points[Number(room)] = { x: Number(x), y: Number(y) };
  }
  return squareUp(points, doors);
}

/** Turns a drawing so that its doors run most nearly along the axes, and so that it is wider than tall. */
function squareUp(points: readonly Point[], doors: readonly Link[]): Point[] {
  // Directions a quarter turn apart are alike here, so it is four times each angle that is averaged.
  const angles = doors.map(
    ({ from, to }) => 4 * Math.atan2(points[to].y - points[from].y, points[to].x - points[from].x),
  );
  const total = (part: (angle: number) => number): number =>
    angles.reduce((sum, angle) => sum + part(angle), 0);
  const tilt = Math.atan2(total(Math.sin), total(Math.cos)) / 4;
  const [cos, sin] = [Math.cos(tilt), Math.sin(tilt)];
  const turned = points.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
  const { width, height } = boundsOf(turned);
  return width >= height ? turned : turned.map(({ x, y }) => ({ x: y, y: x }));
}
