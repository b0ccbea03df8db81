// A column of the LP: one patrol, one attack, and their outcome.
import type { Pair, Plan } from "@atsg/core/solver";
import type { Board } from "../tables/board.js";

/** A plan against a reply. The reply is cut short where he is caught, as the rest of it changes nothing. */
export function pairOf(board: Board, plan: Plan, reply: Plan, steps = board.stepsOf(reply)): Pair {
  const team = board.movesOf(plan);
  const caught = board.captureRound(team, steps);
  const { leader, follower, perceived } = board.play(team, steps);
  return { plan, reply: caught < 0 ? reply : reply.slice(0, caught + 1), leader, follower, perceived };
}
