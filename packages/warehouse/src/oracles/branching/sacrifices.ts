// What the attacks of a region are worth against one patrol. `worths` are by place.
import type { Plan } from "@atsg/core/solver";
import type { Board } from "../tables/board.js";
import { type TeamMoves, type Worth, worthOf } from "../tables/rules.js";
import { type Region, walkBack } from "./region.js";

/** By cell of the region, the patrol's *sacrifice*: how much less than its best partner the best attack through that cell is worth. */
export function sacrificesOf(
  board: Board,
  region: Region,
  plan: Plan,
  worths: readonly Worth[],
): Float64Array {
  const { size, rounds, firstMove, destination, ends, starts } = board.his;
  const team = board.movesOf(plan);
  const { values } = walkBack(board.his, region, (round, step, later) =>
    worthFrom(board, team, worths, round, step, later),
  );
  // By rounds played and place, the most that a way there is worth: while he is free, and once he has been caught.
  const free = new Float64Array(values.length).fill(-Infinity);
  const caught = free.slice();
  free[starts[0]] = 0;
  for (let round = 0; round < rounds; round++) {
    for (let place = 0, from = round * size; place < size; place++, from++) {
      if (round === 0 ? place !== starts[0] : !region[from - size] || ends[place]) continue;
      for (let step = firstMove[place]; step < firstMove[place + 1]; step++) {
        const to = (round + 1) * size + destination[step];
        if (!region[to - size]) continue;
        const ways = board.teamMeets(team, round, step) ? caught : free;
        ways[to] = Math.max(ways[to], free[from] + worthFrom(board, team, worths, round, step, 0));
        caught[to] = Math.max(caught[to], caught[from]);
      }
    }
  }
  const sacrifices = new Float64Array(region.length);
  for (let cell = 0, at = size; cell < region.length; cell++, at++) {
    if (region[cell])
      sacrifices[cell] = Math.max(0, values[starts[0]] - Math.max(caught[at], free[at] + values[at]));
  }
  return sacrifices;
}

/** What an attack is worth from a step on, if the rounds after it are worth `later` to an attacker who is still free. */
function worthFrom(
  board: Board,
  team: TeamMoves,
  worths: readonly Worth[],
  round: number,
  step: number,
  later: number,
): number {
  const met = board.teamMeets(team, round, step);
  const seen = board.teamSeen(team, round, step, met);
  return worthOf(worths[board.his.destination[step]], met, seen, board.mass(team[round])) + (met ? 0 : later);
}
