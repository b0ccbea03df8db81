// The loops of `StateGraph`. The states of the layer at hand are numbered from `first` up to `end`.
import { Ints, larger } from "./arrays";
import { collect } from "./bundles";
import { effects, graph, walk } from "./tables";

/** Numbers the arcs that leave a layer, from `arcs` on. Returns the number after the last. */
export function numberArcs(round: i32, first: i32, end: i32, arcs: i32, degrees: Ints): i32 {
  for (let node = 0; node < walk.size; node++) {
    let move = walk.firstMove[node];
    while (
      !walk.ends[node] &&
      move < walk.firstMove[node + 1] &&
      round < walk.deadline[walk.destination[move]]
    )
      move++;
    degrees[node] = move - walk.firstMove[node];
  }
  for (let state = first; state < end; state++) {
    graph.firstArc[state] = arcs;
    arcs += select(degrees[graph.nodes[state]], 0, graph.collected[state] > -Infinity);
  }
  return (graph.firstArc[end] = arcs);
}

/**
 * Follows a layer's arcs, and so makes the next layer. Returns the number of all states, or -1 if there would be more than
 * `capacity`. `table` has space for a hash table of 2 to the power of `bits` entries, which is more than there are arcs.
 */
export function expand(
  round: i32,
  first: i32,
  end: i32,
  capacity: i32,
  bounds: Ints,
  table: Ints,
  bits: i32,
): i32 {
  const words = effects.words;
  const everyone = effects.everyone;
  const kept = effects.kept;
  const nodes = graph.nodes;
  const sets = graph.sets;
  const collected = graph.collected;
  const gain = graph.gain;
  const slots = round * walk.moves;
  // State 0 is a start, and so stands for a free entry.
  memory.fill(table.address(0), 0, 4 << bits);
  let count = end;
  for (let from = first; from < end; from++) {
    const firstArc = graph.firstArc[from];
    const degree = graph.firstArc[from + 1] - firstArc;
    if (count + degree > capacity) return -1;
    const firstMove = walk.firstMove[nodes[from]];
    for (let action = 0; action < degree; action += 4)
      collect(bounds, firstMove + action, sets.address(from * words), gain.address(firstArc + action));

    for (let action = 0; action < degree; action++) {
      const node = walk.destination[firstMove + action];
      // The set is written where a new state would have it.
      let hash = <u64>(node + 1) * 0x9e3779b97f4a7c15;
      for (let word = 0; word < words; word += 4) {
        const keeps = v128.and(kept.four((slots + firstMove + action) * words + word), everyone.four(word));
        const part = v128.and(sets.four(from * words + word), keeps);
        v128.store(sets.address(count * words + word), part);
        hash = mixed(mixed(hash, i64x2.extract_lane(part, 0)), i64x2.extract_lane(part, 1));
      }
      let entry = <i32>(hash >>> (64 - bits));
      let to = table[entry];
      while (to !== 0 && !isSame(to, count, node)) to = table[(entry = (entry + 1) & ((1 << bits) - 1))];

      const arc = firstArc + action;
      const total = collected[from] + gain[arc];
      const isNew = to === 0;
      if (isNew) {
        table[entry] = to = count++;
        nodes[to] = node;
      }
      graph.head[arc] = to;
      if (!isNew && total <= collected[to]) continue;
      collected[to] = total;
      graph.before[to] = from;
      graph.arrival[to] = arc;
    }
  }
  return count;
}

/** Works out the values of all the states, from the last to the first. */
export function walkBack(count: i32): void {
  const value = graph.value;
  const gain = graph.gain;
  const head = graph.head;
  for (let state = count - 1; state >= 0; state--) {
    const end = graph.firstArc[state + 1];
    let most = graph.firstArc[state] === end && graph.collected[state] > -Infinity ? 0.0 : -Infinity;
    for (let arc = graph.firstArc[state]; arc < end; arc++) most = larger(most, gain[arc] + value[head[arc]]);
    value[state] = most;
  }
}

/**
 * Keeps the states through which some route collects more than `least`, and the starts. One other state of each layer stays as
 * a dropped one, to which all the arcs into the rest then lead. `layers` is rewritten, and `numbers` has space for one by state.
 */
export function keepRoutesAbove(least: f64, rounds: i32, layers: Ints, numbers: Ints): void {
  const all = layers[rounds + 1];
  let count = 0;
  for (let played = 0, state = 0; played <= rounds; played++) {
    const end = layers[played + 1];
    for (let dropped = -1; state < end; state++) {
      const stays = played === 0 || graph.collected[state] + graph.value[state] > least;
      numbers[state] = stays || dropped < 0 ? count++ : dropped;
      if (stays) continue;
      dropped = numbers[state];
      graph.collected[state] = -Infinity;
    }
    layers[played + 1] = count;
  }
  let arcs = 0;
  for (let state = 0, next = 0; state < all; state++) {
    if (numbers[state] !== next) continue;
    const end = graph.collected[state] > -Infinity ? graph.firstArc[state + 1] : 0;
    let arc = graph.firstArc[state];
    graph.nodes[next] = graph.nodes[state];
    graph.collected[next] = graph.collected[state];
    graph.firstArc[next++] = arcs;
    for (; arc < end; arc++, arcs++) {
      graph.head[arcs] = numbers[graph.head[arc]];
      graph.gain[arcs] = graph.gain[arc];
    }
  }
  graph.firstArc[count] = arcs;
}

function mixed(hash: u64, part: u64): u64 {
  return (hash ^ (hash >>> 29) ^ part) * 0xbf58476d1ce4e5b9;
}

/** Whether a state is at a node, and has the set that is written at the place of another. */
function isSame(state: i32, other: i32, node: i32): bool {
  const words = effects.words;
  let difference = i32x4.splat(graph.nodes[state] ^ node);
  for (let word = 0; word < words; word += 4) {
    const part = v128.and(graph.sets.four(state * words + word), effects.everyone.four(word));
    difference = v128.or(difference, v128.xor(part, graph.sets.four(other * words + word)));
  }
  return !v128.any_true(difference);
}
