// The weights that a linear follower sees on a guard's moves.
import type { Follower } from "@atsg/core";
import { perceivePure } from "@atsg/core/solver";

/** Two ways to compute one perceived weight may differ by this much through rounding. */
const ROUNDING = 1e-14;

/** Of a room with more moves than this, only the first and the last are tried on a follower. */
const FULLY_TRIED = 100;

/**
 * The α for which a linear follower sees infosets of these sizes just as eq. 10 says, or nothing if there is none.
 * Only such a follower's view of a team can be worked out without listing the team's joint moves.
 */
export function anchoringOf(follower: Follower, sizes: Iterable<number>): number | undefined {
  const alpha = 2 * perceivePure(follower, 2, 0)[1];
  for (const size of new Set([2, 3, ...sizes])) {
    for (let taken = 0; taken < size; taken += size > FULLY_TRIED ? size - 1 : 1) {
      const fits = (weight: number, action: number): boolean =>
        Math.abs(weight - (action === taken ? 1 - alpha : 0) - alpha / size) <= ROUNDING;
      if (!perceivePure(follower, size, taken).every(fits)) return undefined;
    }
  }
  return alpha;
}

/** What a follower makes of one move of a guard: the weights that he sees on the moves of its room, and their sum. */
export interface SeenMove {
  readonly weights: readonly number[];
  readonly mass: number;
}

/** How a follower sees each move, in the order of the rooms and their moves. */
export function seenMoves(follower: Follower, moves: readonly (readonly number[])[]): SeenMove[] {
  const seenAt = (size: number): SeenMove[] =>
    Array.from({ length: size }, (_, taken) => {
      const weights = perceivePure(follower, size, taken);
      const mass = weights.reduce((sum, weight) => sum + weight, 0);
      return { weights, mass: Math.abs(mass - 1) <= size * Number.EPSILON ? 1 : mass };
    });
  const bySize = new Map([...new Set(moves.map(({ length }) => length))].map((size) => [size, seenAt(size)]));
  return moves.flatMap(({ length }) => bySize.get(length)!);
}
