// A cost that no plan avoids. The thief draws one of the costliest targets, and goes for it by a shortest way in the
// middle of its hours. Each guard is credited with his best route against that, as if every meeting were a new capture.
import { range } from "../arrays.js";
import { FIELD, type Found, foundIn, strikeOf } from "../attacks/list.js";
import { searchAttacks } from "../attacks/search.js";
import { type Graph, moveOf, sightsOf } from "../graph.js";
import type { Kernel } from "../kernel.js";
import type { Roster } from "../nights/roster.js";
import { stakeOf } from "../thief.js";

/** The bound is tried with at most this many numbers of targets. */
const TRIES = 12;

/** `roster` may be any plan: the search for the shortest ways is told that guards see nothing. */
export function leastCost(kernel: Kernel, roster: Roster): number {
  const { graph } = kernel;
  const { tables, rounds } = graph;
  const strikes = tables.targets.flatMap(({ between, takes }, target) => {
    const [first, last] = [Math.max(1, between[0]), Math.min(between[1], rounds - takes + 1)];
    const round = Math.max(first, Math.min(last, Math.ceil((rounds - takes) / 2)));
    return first <= last && stakeOf(tables, target) > 0 ? [strikeOf(rounds, target, round)] : [];
  });
  const sights = sightsOf(
    Array.from(graph.guard.to, () => new Map()),
    [],
  );
  const passes = [{ seed: 1, impatience: 0.001, whim: 0, strikes, width: 1, depth: 1 }];
  const stake = ({ words }: Found): number => stakeOf(tables, words[FIELD.target]);
  const attacks = foundIn(searchAttacks(kernel, { roster, sights, passes }).found).sort(
    (one, other) => stake(other) - stake(one),
  );
  const counts = new Set(range(TRIES).map((index) => Math.ceil((attacks.length * (index + 1)) / TRIES)));
  const costs = [...counts].filter(Boolean).map((count) => {
    // Drawn in inverse proportion to its stake, each attack is worth the same to her.
    const drawn = attacks.slice(0, count);
    const worth = 1 / drawn.reduce((sum, attack) => sum + 1 / stake(attack), 0);
    return worth * (count - graph.guards * mostCaptures(graph, drawn)) - tables.capture.leader;
  });
  return Math.max(0, ...costs);
}

/** The highest sum of chances of capture that one guard can collect from these attacks, starting anywhere. */
function mostCaptures(graph: Graph, attacks: readonly Found[]): number {
  const { guard, spots } = graph;
  const first = Math.min(...attacks.map(({ words }) => words[FIELD.first]));
  const last = Math.max(...attacks.map(({ words }) => words[FIELD.last]));
  let sums = new Float64Array(spots);
  for (let round = first; round <= last; round++) {
    const [atSpot, byMove, next] = [spots, guard.to.length, spots].map((length) => new Float64Array(length));
    for (const { words } of attacks) {
      if (round < words[FIELD.first] || round > words[FIELD.last]) continue;
      for (const { from, to, chance } of graph.threats[words[FIELD.moves + round - words[FIELD.first]]]) {
        if (from === undefined) atSpot[to] += chance;
        else byMove[moveOf(guard, from, to)] += chance;
      }
    }
    guard.to.forEach((to, move) => {
      next[to] = Math.max(next[to], sums[guard.from[move]] + atSpot[to] + byMove[move]);
    });
    sums = next;
  }
  return sums.reduce((most, sum) => Math.max(most, sum));
}
