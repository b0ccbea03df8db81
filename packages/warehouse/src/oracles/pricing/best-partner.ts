import type { Pair, Plan } from "@atsg/core/solver";
import { replyThrough } from "../../floor/floor.js";
import type { Board } from "../board.js";
import { type Worth, worthOf } from "../rules.js";
import { pairOf } from "./pairs.js";
import type { Region } from "./region.js";

/** One patrol with the attack of a region that is worth the most against it. `worths` are by place. */
export function bestPartner(board: Board, region: Region, plan: Plan, worths: readonly Worth[]): Pair {
  const { size, rounds, firstMove, destination, ends, starts } = board.his;
  const team = board.movesOf(plan);
  // By round and the place that he stands in before it: the most that is still to come, and the step that gets it.
  const values = new Float64Array((rounds + 1) * size);
  const choices = new Int32Array(rounds * size);
  for (let round = rounds - 1; round >= 0; round--) {
    for (let from = 0; from < size; from++) {
      if (round === 0 ? from !== starts[0] : !region[(round - 1) * size + from] || ends[from]) continue;
      let most = -Infinity;
      for (let step = firstMove[from]; step < firstMove[from + 1]; step++) {
        const place = destination[step];
        if (!region[round * size + place]) continue;
        const met = board.teamMeets(team, round, step);
        const worth = worthOf(
          worths[place],
          met,
          board.teamSeen(team, round, step, met),
          board.mass(team[round]),
        );
        const total = worth + (met ? 0 : values[(round + 1) * size + place]);
        if (total <= most) continue;
        most = total;
        choices[round * size + from] = step;
      }
      values[round * size + from] = most;
    }
  }
  const steps = [];
  for (let round = 0, place = starts[0]; round < rounds && !ends[place]; round++) {
    steps.push(choices[round * size + place]);
    place = destination[steps[round]];
  }
  return pairOf(
    board,
    plan,
    replyThrough(
      board.floor,
      steps.map((step) => destination[step]),
    ),
    steps,
  );
}
