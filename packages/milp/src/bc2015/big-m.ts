import { mostCollected } from "../programs/cheap-bound.js";
import type { PayoffTable } from "../programs/payoff-table.js";

/**
 * M of eq. 17 for each of the follower's sequences: how much better than its last action another one at
 * that infoset can seem, under any commitment.
 */
export function bigM({ leader, follower, pairs }: PayoffTable): Float64Array {
  const most = Float64Array.from(pairs, (own) => mostCollected(leader, own.sequences, own.perceived));
  const least = Float64Array.from(
    pairs,
    (own) =>
      -mostCollected(
        leader,
        own.sequences,
        own.perceived.map((payoff) => -payoff),
      ),
  );
  const slack = new Float64Array(follower.sequenceCount);
  for (const { first, parent, actions } of follower.infosets.toReversed()) {
    const end = first + actions.length;
    const [highest, second = -Infinity] = most.slice(first, end).sort().reverse();
    for (let sequence = first; sequence < end; sequence++) {
      slack[sequence] = Math.max(0, (most[sequence] === highest ? second : highest) - least[sequence]);
    }
    most[parent] += highest;
    least[parent] += least.subarray(first, end).reduce((best, value) => Math.max(best, value));
  }
  return slack;
}
