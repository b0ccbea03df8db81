// Reads a team's `patrols` from a solution file.
import { InputError, type Strategy } from "@atsg/core";
import { SUM_TOLERANCE } from "@atsg/core/solver";
import { type FloorGame, type TeamPatrol, teamPatrolsOf, teamStrategy } from "@atsg/warehouse";
import { z } from "zod";
import { checkShape, share } from "../../reading/shape.js";
import type { SolutionFile } from "../kind.js";

/** A room as a file gives it. */
export const room = z.union([z.int().min(0), z.string()], "a room's number or name");

/** Finds the room that a file means. `place` says where the file names it. */
export type RoomFinder<Room> = (given: number | string, place: string) => Room;

const route = z.array(room, "a list of rooms").min(2);
const patrol = z.object(
  { probability: share, routes: z.array(route, "a list with a route for each guard").min(1) },
  "a probability and routes",
);
const shape = z.object({ patrols: z.array(patrol, "a list of patrols") });

/** The strategy that a file's patrols describe. */
export function readTeamPatrols<Room>(
  game: FloorGame<Room>,
  file: SolutionFile,
  find: RoomFinder<Room>,
): Strategy {
  const patrols = patrolsIn(file).map(({ probability, routes }, patrol) => ({
    probability,
    routes: routes.map((route, guard) =>
      route.map((room, step) => find(room, `patrols[${patrol}].routes[${guard}][${step}]`)),
    ),
  }));
  const strategy = teamStrategy(game, patrols);
  return agreedStrategy(game, file, patrols) ?? strategy;
}

/** A file's `strategy`, if it has one. It must agree with the patrols, or an edit to either would go unseen. */
export function agreedStrategy<Room>(
  game: FloorGame<Room>,
  { strategy }: SolutionFile,
  patrols: readonly TeamPatrol<Room>[],
): Strategy | undefined {
  if (!strategy) return undefined;
  const differences = new Map<string, number>();
  const add = ({ routes, probability }: TeamPatrol<Room>, sign: number): void => {
    const key = JSON.stringify(routes);
    differences.set(key, (differences.get(key) ?? 0) + sign * probability);
  };
  for (const patrol of patrols) add(patrol, 1);
  for (const patrol of teamPatrolsOf(game, strategy)) add(patrol, -1);
  if ([...differences.values()].every((difference) => Math.abs(difference) <= SUM_TOLERANCE)) return strategy;
  throw new InputError(
    '"patrols" and "strategy" describe different strategies; remove the one that is not meant',
  );
}

function patrolsIn(file: SolutionFile): readonly TeamPatrol<number | string>[] {
  return checkShape(shape, asTeam(file)).patrols;
}

/** A file's patrols, still unchecked. A lone guard's patrol may have a `route` in place of `routes`. */
export function asTeam({ patrols }: SolutionFile): { patrols: unknown } {
  const withRoutes = (patrol: { route?: unknown } | null): unknown =>
    patrol?.route ? { routes: [patrol.route], ...patrol } : patrol;
  return { patrols: Array.isArray(patrols) ? patrols.map(withRoutes) : patrols };
}
