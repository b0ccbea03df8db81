// The cells on which the attacks of an LP's solution disagree, ranked for branching.
import type { ReplySpace } from "@atsg/core/solver";
import { placesAlong } from "../../floor/floor.js";
import type { Board } from "../tables/board.js";

/** The weight of mere disagreement beside correlation, in ranking the cells. */
const DISAGREEMENT_WEIGHT = 0.1;

export type Lottery = Parameters<ReplySpace["split"]>[1];

/** Where the attacks of a lottery over pairs go. */
export interface Disputes {
  /** By cell, the probability that the attack uses it. */
  readonly traffic: Float64Array;
  /** The cells on which the attacks disagree, from the one where the players' presence is most correlated. */
  readonly cells: readonly number[];
}

export function disputesIn(board: Board, lottery: Lottery): Disputes {
  const { floor } = board;
  const { size } = board.his;
  const [traffic, both] = [0, 0].map(() => new Float64Array(floor.rounds * size));
  // By round and room, the probability that a guard is there.
  const hers = new Float64Array(floor.rounds * board.hers.size);
  // By round, the probability of the pairs that count: once he is caught, his route says nothing.
  const known = new Float64Array(floor.rounds);
  for (const { pair, probability } of lottery) {
    const attack = placesAlong(floor, pair.reply);
    const routes = board.plans.routesOf(pair.plan);
    const rounds = board.his.ends[attack[attack.length - 1]] ? floor.rounds : attack.length;
    for (let round = 0; round < rounds; round++) {
      const guarded = new Set(routes.map((route) => route[round + 1]));
      known[round] += probability;
      for (const room of guarded) hers[round * board.hers.size + room] += probability;
      if (round >= attack.length) continue;
      traffic[round * size + attack[round]] += probability;
      if (guarded.has(board.catchingRoomAt[attack[round]])) both[round * size + attack[round]] += probability;
    }
  }
  const disputed: { cell: number; score: number }[] = [];
  traffic.forEach((there, cell) => {
    const round = Math.floor(cell / size);
    const disagreement = Math.min(there, known[round] - there);
    if (!(disagreement > 0)) return;
    const room = board.catchingRoomAt[cell % size];
    const guarded = room < 0 ? 0 : hers[round * board.hers.size + room];
    const correlation = Math.abs(both[cell] - (there * guarded) / known[round]);
    disputed.push({ cell, score: correlation + DISAGREEMENT_WEIGHT * disagreement });
  });
  return { traffic, cells: disputed.sort((one, other) => other.score - one.score).map(({ cell }) => cell) };
}
