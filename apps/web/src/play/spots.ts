// Where people are: a spot is a room, or a point of a walk between two rooms.
import { isOnDuty } from "@atsg/core/shift";
import { type Arena, type Patrol, tablesOf } from "@atsg/toolkit/play";
import { presenceAt } from "@atsg/views/floor";

/** A point of a walk, which is reached after `done` of the walk's `rounds`. */
export interface Walk {
  readonly from: number;
  readonly to: number;
  readonly done: number;
  readonly rounds: number;
}

const walks = new WeakMap<Arena, Map<number, Walk>>();

/** The walk that a spot is on. A room, and the outside, are on none. */
export function walkAt(arena: Arena, spot: number | null): Walk | undefined {
  if (!walks.has(arena)) walks.set(arena, walksOf(arena));
  return spot === null ? undefined : walks.get(arena)!.get(spot);
}

function walksOf(arena: Arena): Map<number, Walk> {
  const { rooms, guardMoves } = tablesOf(arena);
  const found = new Map<number, Walk>();
  for (let from = 0; from < rooms; from++) {
    for (let to of guardMoves[from]) {
      const points = [];
      for (; to >= rooms; to = guardMoves[to][0]) points.push(to);
      for (const [at, point] of points.entries())
        found.set(point, { from, to, done: at + 1, rounds: points.length + 1 });
    }
  }
  return found;
}

export const isResting = ({ routes, breaks = [] }: Patrol, guard: number, round: number): boolean =>
  !isOnDuty({ routes, breaks }, guard, round);

/** By spot, the chance that a guard on duty is there after a round. */
export function watchAt(patrols: readonly Patrol[], round: number): Map<number, number> {
  const onDuty = patrols.map((patrol) => ({
    probability: patrol.probability,
    routes: patrol.routes.filter((_, guard) => !isResting(patrol, guard, round)),
  }));
  return presenceAt(onDuty, round);
}
