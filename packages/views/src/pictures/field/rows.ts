import type { MapVertex } from "@atsg/games";
import type { Point } from "../../floor/geometry.js";

/** A graph with more vertices in a row, or more rows for each of them, is better placed like a floor plan. */
const WIDEST_ROW = 6;
const ROWS_PER_COLUMN = 4;

/**
 * Positions that show the attacker's progress: a row for each distance from his start. A vertex that he cannot
 * reach gets none, and is then put near its neighbours.
 */
export function inRows(vertices: readonly MapVertex[]): (Point | undefined)[] {
  const beside = (from: number): number[] =>
    vertices[from].successors.filter(
      (to) => to !== from && vertices[to].distance === vertices[from].distance,
    );
  const entered = new Set(vertices.flatMap((_, vertex) => beside(vertex)));
  // A vertex that only leads into its own row, such as a place to wait, gets a row above that one.
  const levels = vertices.map(
    ({ distance }, vertex) => distance - (beside(vertex).length > 0 && !entered.has(vertex) ? 0.5 : 0),
  );
  const rows = [...new Set(levels.filter(Number.isFinite))]
    .sort((one, other) => one - other)
    .map((level) => [...levels.keys()].filter((vertex) => levels[vertex] === level));
  const width = Math.max(...rows.map(({ length }) => length));
  const positions: (Point | undefined)[] = [];
  if (width > WIDEST_ROW || rows.length > ROWS_PER_COLUMN * width) return positions;
  rows.forEach((row, y) => {
    // A vertex that is alone in its row stands aside, clear of the edges that pass it.
    const left = row.length === 1 && y > 0 ? 0 : (width - row.length) / 2;
    row.forEach((vertex, column) => (positions[vertex] = { x: left + column, y }));
  });
  return positions;
}
