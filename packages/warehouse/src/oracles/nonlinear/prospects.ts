import type { Payoffs } from "@atsg/core";
import type { Rules } from "../../rules.js";
import type { Stop, Stops } from "./stops.js";

/**
 * For one stop, by the attacker's room: the most and the least that he could still collect from it, for each unit of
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
  rules: Rules,
  stops: Stops,
  view: "seen" | "real",
  worth: (payoffs: Payoffs) => number,
  known?: Prospects,
): Prospects {
  const { rooms, moves, rounds } = rules;
  const size = rooms.length;
  const caught = Float64Array.from(rooms, ({ interception }) => worth(interception));
  const struck = Float64Array.from(rooms, ({ attack }) => (attack ? worth(attack) : 0));
  const isTarget = Uint8Array.from(rooms, ({ attack }) => Number(attack !== undefined));
  const nothing = { most: new Float64Array(size), least: new Float64Array(size) };
  // By the room that he enters in this round.
  const high = new Float64Array(size);
  const low = new Float64Array(size);

  const prospectOf = (stop: Stop, ahead: readonly Stop[], later: readonly Prospect[]): Prospect => {
    if (stop[view].every((weight) => weight === 0)) return nothing;
    high.fill(0);
    low.fill(0);
    stop.next.forEach((place, action) => {
      const weight = stop[view][action];
      const hers = ahead[place].room;
      const { most, least } = later[place];
      for (let room = 0; room < size; room++) {
        high[room] += weight * (room === hers ? caught[room] : isTarget[room] ? struck[room] : most[room]);
        low[room] += weight * (room === hers ? caught[room] : isTarget[room] ? struck[room] : least[room]);
      }
    });
    const most = high.slice();
    const least = low.slice();
    for (let from = 0; from < size; from++) {
      const exits = moves[from];
      for (let action = 1; action < exits.length; action++) {
        if (high[exits[action]] > most[from]) most[from] = high[exits[action]];
        if (low[exits[action]] < least[from]) least[from] = low[exits[action]];
      }
    }
    return { most, least };
  };

  const prospects: (readonly Prospect[])[] = [];
  prospects[rounds] = stops[rounds].map(() => nothing);
  for (let round = rounds - 1; round >= 0; round--) {
    prospects[round] = stops[round].map(
      (stop, place) => known?.[round][place] ?? prospectOf(stop, stops[round + 1], prospects[round + 1]),
    );
  }
  return prospects;
}
