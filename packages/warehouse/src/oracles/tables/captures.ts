// Turns a floor's table of threats into the flat arrays that the oracles and their kernel read.
import type { Threat } from "@atsg/core/shift";
import type { Floor } from "../../floor/floor.js";
import type { Walk } from "./walk.js";

/** Stands for no room, or no move. */
export const NONE = -1;

/**
 * Which moves of a guard catch the attacker. The dynamic programs are fast because plain rules give the table a narrow
 * shape. All steps into one place are caught by every move that ends in one *catching room*. Besides, a step may
 * have one *catching move*, which begins in that room.
 */
export interface Captures {
  /** By place, its catching room. */
  readonly catchingRoomAt: Int32Array;
  /** By step: its catching room, its catching move, and the room in which that move begins. */
  readonly catchingRoom: Int32Array;
  readonly catchingMove: Int32Array;
  readonly catchingFrom: Int32Array;
}

/** Reads the captures off a floor's threats. It throws if they have any other shape, so that no rule is silently lost. */
export function capturesOf({ places }: Floor, hers: Walk, his: Walk): Captures {
  const rows = places.flatMap(({ threats }) => threats);
  const catchingRoom = Int32Array.from(rows, (row) => row.find(({ from }) => from === undefined)?.to ?? NONE);
  const catchingRoomAt = new Int32Array(his.size).fill(NONE);
  his.destination.forEach((place, step) => (catchingRoomAt[place] = catchingRoom[step]));

  const moveOf = new Map(
    Array.from(hers.origin, (from, move) => [from * hers.size + hers.destination[move], move]),
  );
  const catchingMove = Int32Array.from(rows, (row, step) => {
    if (!hasShape(row, catchingRoomAt[his.destination[step]]))
      throw new Error("the oracles of a floor were given a rule of capture that is not plain");
    const threat = row.find(({ from }) => from !== undefined);
    return threat ? moveOf.get(threat.from! * hers.size + threat.to)! : NONE;
  });
  const catchingFrom = catchingMove.map((move) => (move === NONE ? NONE : hers.origin[move]));
  return { catchingRoomAt, catchingRoom, catchingMove, catchingFrom };
}

function hasShape(row: readonly Threat[], room: number): boolean {
  const rooms = row.filter(
    ({ from, to, chance }) => chance === 1 && from === undefined && to === room,
  ).length;
  const moves = row.filter(({ from, to, chance }) => chance === 1 && from === room && to !== room).length;
  return rooms === Number(room !== NONE) && moves <= rooms && rooms + moves === row.length;
}
