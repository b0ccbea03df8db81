// The loops of `StateGraph`. The states of the layer at hand are numbered from `first` up to `end`.
import { CHECKED, Ints, Records } from "../../core/kernels/block";
import { BundleRow, collect } from "./bundles";
import { larger } from "./extremes";
import { Graph } from "./tables";

/** Numbers the arcs that leave a layer, from `arcs` on. Returns the number after the last. */
export function numberArcs(graph: Graph, round: i32, first: i32, end: i32, arcs: i32, degrees: Ints): i32 {
  const effects = graph.effects;
  const walk = effects.walk;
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
  graph: Graph,
  round: i32,
  first: i32,
  end: i32,
  capacity: i32,
  rows: Records<BundleRow>,
  bounds: Ints,
  table: Ints,
  bits: i32,
): i32 {
  const effects = graph.effects;
  const walk = effects.walk;
  const words = effects.words;
  const everyone = effects.everyone;
  const kept = effects.kept;
  const nodes = graph.nodes;
  const sets = graph.sets;
  const collected = graph.collected;
  const gain = graph.gain;
  const slots = round * walk.moves;
  if (CHECKED)
    assert(graph.firstArc[end] - graph.firstArc[first] < 1 << bits, "the hash table must keep a free entry");
  // State 0 is a start, and so stands for a free entry.
  table.clear(1 << bits);
  let count = end;
  for (let from = first; from < end; from++) {
    const firstArc = graph.firstArc[from];
    const degree = graph.firstArc[from + 1] - firstArc;
    if (count + degree > capacity) return -1;
    const firstMove = walk.firstMove[nodes[from]];
    for (let action = 0; action < degree; action += 4)
      collect(rows, bounds, firstMove + action, sets.from(from * words), gain.from(firstArc + action));

    for (let action = 0; action < degree; action++) {
      const node = walk.destination[firstMove + action];
      // The set is written where a new state would have it.
      let hash = <u64>(node + 1) * 0x9e3779b97f4a7c15;
      for (let word = 0; word < words; word += 4) {
        const keeps = v128.and(
          kept.vector((slots + firstMove + action) * words + word),
          everyone.vector(word),
        );
        const part = v128.and(sets.vector(from * words + word), keeps);
        sets.setVector(count * words + word, part);
        hash = mixed(mixed(hash, i64x2.extract_lane(part, 0)), i64x2.extract_lane(part, 1));
      }
      let entry = <i32>(hash >>> (64 - bits));
      let to = table[entry];
      while (to !== 0 && !isSame(sets, everyone, words, nodes[to] ^ node, to, count))
        to = table[(entry = (entry + 1) & ((1 << bits) - 1))];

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
export function walkBack(graph: Graph, count: i32): void {
  const value = graph.value;
  const gain = graph.gain;
  const head = graph.head;
  for (let state = count - 1; state >= 0; state--) {
    const end = graph.firstArc[state + 1];
    let most = graph.firstArc[state] === end && graph.collected[state] > -Infinity ? 0.0 : -Infinity;
    for (let arc = graph.firstArc[state]; arc < end; arc++) {
      if (CHECKED) assert(head[arc] > state && head[arc] < count, "an arc must lead to a later state");
      most = larger(most, gain[arc] + value[head[arc]]);
    }
    if (CHECKED) assert(!isNaN(most), "a state must have a value");
    value[state] = most;
  }
}

/**
 * Keeps the states through which some route collects more than `least`, and the starts. One other state of each layer stays as
 * a dropped one, to which all the arcs into the rest then lead. `layers` is rewritten, and `numbers` has space for one by state.
 */
export function keepRoutesAbove(graph: Graph, least: f64, rounds: i32, layers: Ints, numbers: Ints): void {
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

/** Whether two states have the same set. `nodes` has the bits in which their nodes differ, and must be 0. */
function isSame(sets: Ints, everyone: Ints, words: i32, nodes: i32, state: i32, other: i32): bool {
  let difference = i32x4.splat(nodes);
  for (let word = 0; word < words; word += 4) {
    const part = v128.and(sets.vector(state * words + word), everyone.vector(word));
    difference = v128.or(difference, v128.xor(part, sets.vector(other * words + word)));
  }
  return !v128.any_true(difference);
}
