import type { OutcomeTable, Plan } from "@atsg/core/solver";
import { NOTHING } from "../../floor/floor.js";
import type { Board, LoneRounds } from "../board.js";

/** The table's parts, which share one buffer. */
type Parts = Record<keyof OutcomeTable, Float64Array>;

/** Plays each of some attacks against each of some patrols. */
export function outcomeTable(board: Board, replies: readonly Plan[], plans: readonly Plan[]): OutcomeTable {
  const size = replies.length * plans.length;
  const all = new Float64Array(3 * size);
  const [leader, follower, perceived] = [0, 1, 2].map((part) => all.subarray(part * size, (part + 1) * size));
  const table = { leader, follower, perceived };
  const teams = plans.map((plan) => board.movesOf(plan));
  const { loneRounds } = board;
  const { rounds } = board.floor;
  const moves = new Int32Array(loneRounds ? rounds * plans.length : 0);
  if (loneRounds) teams.forEach((team, index) => moves.set(team, index * rounds));
  replies.forEach((reply, index) => {
    const steps = board.stepsOf(reply);
    let at = index * plans.length;
    if (loneRounds) return playAlone(board, loneRounds, steps, moves, table, at);
    for (const team of teams)
      ({ leader: leader[at], follower: follower[at], perceived: perceived[at++] } = board.play(team, steps));
  });
  return table;
}

/** `Board.play` for the moves of one lone guard after another. It writes their outcomes from `at` on. */
function playAlone(
  board: Board,
  { perceived: amounts, met }: LoneRounds,
  steps: readonly number[],
  moves: Int32Array,
  table: Parts,
  at: number,
): void {
  const { leader, follower, perceived } = table;
  const { rounds, places } = board.floor;
  const rows = steps.map((step) => step * board.hers.origin.length);
  const captures = steps.map((step) => places[board.his.destination[step]].capture);
  const escape = places[board.his.destination[steps[steps.length - 1]]]?.theft ?? NOTHING;
  for (let first = 0; first < moves.length; first += rounds, at++) {
    let sum = 0;
    let payoffs = escape;
    for (let round = 0; round < rows.length; round++) {
      const cell = rows[round] + moves[first + round];
      sum += amounts[cell];
      if (met[cell] === 0) continue;
      payoffs = captures[round];
      break;
    }
    leader[at] = payoffs.leader;
    follower[at] = payoffs.follower;
    perceived[at] = sum;
  }
}
