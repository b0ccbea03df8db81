// Reads several good and different attacks off a graph, as new rows for the LP.
import { type Plan, planKey } from "@atsg/core/solver";
import { replyThrough } from "../../floor/floor.js";
import type { Board } from "../tables/board.js";
import type { StateGraph } from "../tables/state-graph.js";

/** Up to `count` attacks: `best`, and then in falling order the best that some graphs have through some place in some round. */
export function leadingAttacks(
  board: Board,
  graphs: readonly StateGraph[],
  best: Plan,
  count: number,
): Plan[] {
  const { workspace, floor, his } = board;
  const cells = floor.rounds * his.size;
  const first = workspace.doubles(cells).fill(-Infinity);
  const layers = graphs.map((graph) => workspace.intsOf(graph.layers));
  // By cell, the state of the best route through it, and the index of its graph.
  const sources = workspace.ints(2 * cells);
  const totals = workspace.current(first);
  graphs.forEach((graph, index) => {
    workspace.raiseCells(graph.record, layers[index], index, totals, sources);
  });
  const attacks = new Map([[planKey(best), best]]);
  while (attacks.size < count) {
    const cell = workspace.highest(totals, cells, -Infinity);
    if (cell < 0) break;
    const places = graphs[sources[2 * cell + 1]].routeThrough(sources[2 * cell]).slice(1);
    // An attack is the best through many cells, so those that a listed one enters are passed over.
    for (let round = 0; round < places.length; round++) totals[round * his.size + places[round]] = -Infinity;
    const reply = replyThrough(floor, places);
    attacks.set(planKey(reply), reply);
  }
  workspace.release(first);
  return [...attacks.values()];
}
