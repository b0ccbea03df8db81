import type { Pair, Plan } from "@atsg/core/solver";
import { replyThrough } from "../../floor/floor.js";
import type { Board } from "../board.js";
import { type Worth, worthOf } from "../rules.js";
import { pairOf } from "./pairs.js";
import { bestAttack, type Region } from "./region.js";

/** One patrol with the attack of a region that is worth the most against it. `worths` are by place. */
export function bestPartner(board: Board, region: Region, plan: Plan, worths: readonly Worth[]): Pair {
  const { destination } = board.his;
  const team = board.movesOf(plan);
  const { steps } = bestAttack(board.his, region, (round, step, later) => {
    const met = board.teamMeets(team, round, step);
    const seen = board.teamSeen(team, round, step, met);
    return worthOf(worths[destination[step]], met, seen, board.mass(team[round])) + (met ? 0 : later);
  });
  const places = steps.map((step) => destination[step]);
  return pairOf(board, plan, replyThrough(board.floor, places), steps);
}
