import { Doubles, Ints } from "./arrays";
import { effects, graph, walk } from "./tables";

/**
 * Drops all but the `width` most promising states at each node of the newest layer, and tells whether there were more.
 * A state's promise is what it has collected, less the `costs` of the routes that it has met on its best way.
 * Until the graph is whole, `graph.value` holds those costs. The other arrays are room to work in: by node how many states
 * it has so far, and then `width + 1` of them with their promises, the best first.
 */
export function thin(
  round: i32,
  first: i32,
  end: i32,
  width: i32,
  costs: Doubles,
  counts: Ints,
  best: Ints,
  promises: Doubles,
): bool {
  const words = effects.words;
  const lost = graph.value;
  let overflowed = false;
  memory.fill(counts.address(0), 0, 4 * walk.size);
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

/** Writes for each node the state of a layer through which the most is collected, and how much, or -Infinity. */
export function bestByNode(first: i32, end: i32, best: Ints, totals: Doubles): void {
  for (let node = 0; node < walk.size; node++) totals[node] = -Infinity;
  for (let state = first; state < end; state++) {
    const total = graph.collected[state] + graph.value[state];
    if (total <= totals[graph.nodes[state]]) continue;
    totals[graph.nodes[state]] = total;
    best[graph.nodes[state]] = state;
  }
}
