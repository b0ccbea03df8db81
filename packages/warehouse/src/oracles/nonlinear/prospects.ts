// Bounds on what the rest of a route can yield, by a backward pass.
import type { Payoffs } from "@atsg/core";
import { openTo } from "../../floor/floor.js";
import { NONE } from "../tables/captures.js";
import type { Rules } from "../tables/rules.js";
import { makesMove, type Stop, type Stops } from "./stops.js";

/**
 * For one stop, by the attacker's place: the most and the least that he could still collect from it, for each unit of
 * weight on the stop, if he could watch the defender. He cannot watch her, so these bound what any route collects.
 */
export interface Prospect {
  readonly most: Float64Array;
  readonly least: Float64Array;
}

/** By round, the prospects of its stops. */
export type Prospects = readonly (readonly Prospect[])[];

/**
 * The prospects of all stops, if the defender moves by the weights that `view` names and the end of a play is worth
 * `worth` of its payoffs. `known` may hold those of each round's first stops, which are then not worked out again.
 */
export function prospectsOf(
  { floor, hers, his, catchingMove }: Rules,
  stops: Stops,
  view: "seen" | "real",
  worth: (payoffs: Payoffs) => number,
  known?: Prospects,
): Prospects {
  const { places, rounds } = floor;
  const size = places.length;
  const caught = Float64Array.from(places, ({ capture }) => worth(capture));
  const struck = Float64Array.from(places, ({ theft }) => (theft ? worth(theft) : 0));
  const ends = Uint8Array.from(places, ({ theft }) => Number(theft !== undefined));
  const nothing = { most: new Float64Array(size), least: new Float64Array(size) };
  // By the place that he enters in this round, leaving aside the catching moves.
  const high = new Float64Array(size);
  const low = new Float64Array(size);
  const prospects: (readonly Prospect[])[] = [];

  /** For a step to a place, whose catching move a guard can make. */
  const againstMove = (stop: Stop, round: number, move: number, to: number, side: keyof Prospect): number =>
    stop.next.reduce((sum, next, action) => {
      const after = stops[round + 1][next];
      const isCaught = after.meets[to] || makesMove(hers, move, stop, after);
      const value = isCaught ? caught[to] : ends[to] ? struck[to] : prospects[round + 1][next][side][to];
      return sum + stop[view][action] * value;
    }, 0);

  const prospectOf = (stop: Stop, round: number, steps: readonly (readonly number[])[]): Prospect => {
    if (stop[view].every((weight) => weight === 0)) return nothing;
    high.fill(0);
    low.fill(0);
    stop.next.forEach((next, action) => {
      const weight = stop[view][action];
      const { meets } = stops[round + 1][next];
      const { most, least } = prospects[round + 1][next];
      for (let to = 0; to < size; to++) {
        high[to] += weight * (meets[to] ? caught[to] : ends[to] ? struck[to] : most[to]);
        low[to] += weight * (meets[to] ? caught[to] : ends[to] ? struck[to] : least[to]);
      }
    });
    const [most, least] = [new Float64Array(size), new Float64Array(size)];
    for (let from = 0; from < size; from++) {
      const open = steps[from];
      for (let action = 0; action < open.length; action++) {
        const to = open[action];
        const move = stop.meets[to] ? catchingMove[his.firstMove[from] + action] : NONE;
        const up = move === NONE ? high[to] : againstMove(stop, round, move, to, "most");
        const down = move === NONE ? low[to] : againstMove(stop, round, move, to, "least");
        if (action === 0 || up > most[from]) most[from] = up;
        if (action === 0 || down < least[from]) least[from] = down;
      }
    }
    return { most, least };
  };

  prospects[rounds] = stops[rounds].map(() => nothing);
  for (let round = rounds - 1; round >= 0; round--) {
    const steps = places.map((_, place) => openTo(floor, place, round));
    prospects[round] = stops[round].map(
      (stop, index) => known?.[round][index] ?? prospectOf(stop, round, steps),
    );
  }
  return prospects;
}
