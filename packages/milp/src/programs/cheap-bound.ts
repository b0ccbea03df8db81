import type { SequenceForm, SequenceTree } from "@atsg/core/solver";
import type { PayoffTable } from "./payoff-table.js";

/** The leader's best payoff at any leaf that chance allows, which no strategy can beat. */
export function bestLeaf({ leaves }: SequenceForm): number {
  const best = (most: number, payoff: number, leaf: number): number =>
    leaves.chance[leaf] > 0 ? Math.max(most, payoff) : most;
  return leaves.leaderPayoff.reduce(best, -Infinity);
}

/**
 * What the leader would get if the follower helped her, and she could choose her strategy anew for each of
 * his sequences. It needs no LP, and weighs a rare prize by its chance, which `bestLeaf` does not.
 */
export function helpedBound({ leader, follower, pairs }: PayoffTable): number {
  const most = Float64Array.from(pairs, (own) => mostCollected(leader, own.sequences, own.leader));
  for (const { first, parent, actions } of follower.infosets.toReversed()) {
    most[parent] += most.subarray(first, first + actions.length).reduce((a, b) => Math.max(a, b));
  }
  return most[0];
}

/** The most that a pure strategy of the leader's collects, if each of these sequences pays its amount. */
export function mostCollected(
  leader: SequenceTree,
  sequences: readonly number[],
  amounts: readonly number[],
): number {
  const gains = new Map<number, number>();
  const above = new Set<number>();
  sequences.forEach((sequence, k) => {
    if (amounts[k] === 0) return;
    gains.set(sequence, amounts[k]);
    let index = leader.infosetOf[sequence];
    for (; index >= 0 && !above.has(index); index = leader.infosetOf[leader.infosets[index].parent]) {
      above.add(index);
    }
  });
  for (const index of Int32Array.from(above).sort().reverse()) {
    const { first, parent, actions } = leader.infosets[index];
    const best = actions.reduce(
      (most, _, action) => Math.max(most, gains.get(first + action) ?? 0),
      -Infinity,
    );
    gains.set(parent, (gains.get(parent) ?? 0) + best);
  }
  return gains.get(0) ?? 0;
}
