import { Doubles, Ints } from "../../core/kernels/block";
import { rules } from "./rules";
import { Graph } from "./tables";

/**
 * Drops all but the `width` most promising states at each node of the newest layer, and tells whether there were more.
 * A state's promise is what it has collected, less the `costs` of the routes that it has met on its best way.
 * Until the graph is whole, `graph.value` holds those costs. The other arrays are scratch space: by node how many states
 * it has so far, and then `width + 1` of them with their promises, the best first.
 */
export function thin(
  graph: Graph,
  round: i32,
  first: i32,
  end: i32,
  width: i32,
  costs: Doubles,
  counts: Ints,
  best: Ints,
  promises: Doubles,
): bool {
  const effects = graph.effects;
  const walk = effects.walk;
  const words = effects.words;
  const lost = graph.value;
  let overflowed = false;
  counts.clear(walk.size);
  for (let state = first; state < end; state++) {
    const from = graph.before[state];
    const slot =
      round * walk.moves + walk.firstMove[graph.nodes[from]] + graph.arrival[state] - graph.firstArc[from];
    let cost = round === 0 ? 0.0 : lost[from];
    for (let word = 0; word < words; word++) {
      for (
        let bits = graph.sets[from * words + word] & effects.met[slot * words + word];
        bits !== 0;
        bits &= bits - 1
      )
        cost += costs[32 * word + ctz(bits)];
    }
    lost[state] = cost;

    const promise = graph.collected[state] - cost;
    const node = graph.nodes[state];
    const top = node * (width + 1);
    let rank = top + counts[node];
    for (; rank > top && promises[rank - 1] < promise; rank--) {
      promises[rank] = promises[rank - 1];
      best[rank] = best[rank - 1];
    }
    promises[rank] = promise;
    best[rank] = state;
    if (counts[node] < width) counts[node]++;
    else {
      graph.collected[best[top + width]] = -Infinity;
      overflowed = true;
    }
  }
  return overflowed;
}

/**
 * By round and node, `totals` has the most that is known to be collected on a route through there. Where this graph does
 * better, this writes its total, and in `best` its state and its `mark`.
 */
export function raiseCells(graph: Graph, layers: Ints, mark: i32, totals: Doubles, best: Ints): void {
  const effects = graph.effects;
  const walk = effects.walk;
  for (let round = 0; round < rules.rounds; round++) {
    for (let state = layers[round + 1], end = layers[round + 2]; state < end; state++) {
      const total = graph.collected[state] + graph.value[state];
      const cell = round * walk.size + graph.nodes[state];
      if (total <= totals[cell]) continue;
      totals[cell] = total;
      best[2 * cell] = state;
      best[2 * cell + 1] = mark;
    }
  }
}
