// Reads a team's `patrols` from a solution file.
import { InputError, type Random, type Strategy } from "@atsg/core";
import { SUM_TOLERANCE } from "@atsg/core/solver";
import { type FloorGame, type TeamPatrol, teamPatrolsOf, teamStrategy } from "@atsg/warehouse";
import { z } from "zod";
import { lottery } from "../../answer/lottery.js";
import { checkShape, share } from "../../reading/shape.js";
import { formatStays, shiftOf } from "../../rota/shift.js";
import type { Draw, SolutionFile } from "../kind.js";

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

/** Returns a function that draws one of a file's patrols, with a shift for each guard. */
export function teamSampler(file: SolutionFile, random: Random): () => Draw {
  const patrols = patrolsIn(file);
  const draws = patrols.map(({ probability, routes }, index) => {
    const [guards, length] = [patrols[0].routes.length, patrols[0].routes[0].length];
    if (routes.length !== guards || routes.some((route) => route.length !== length)) {
      throw new InputError(
        `patrols[${index}] does not match the first route: every patrol needs ${guards} routes of ${length} rooms`,
      );
    }
    const named = routes.map((route) => roomNames(route, file));
    const shifts = named.map((route) => shiftOf(route, file.game?.clock));
    return [
      { value: routes, text: named.map(formatStays).join(" | "), shifts, needsRota: true },
      probability,
    ] as const;
  });
  return lottery(draws, "patrols", random);
}

/** A route by the names that a solution records for its rooms. */
export function roomNames(route: readonly (number | string)[], { game }: SolutionFile): string[] {
  return route.map((room) => (typeof room === "number" ? (game?.rooms?.[room] ?? `room ${room}`) : room));
}

/** A lone guard's patrol may have a `route` in place of `routes`. */
function patrolsIn({ patrols }: SolutionFile): readonly TeamPatrol<number | string>[] {
  const asTeam = (patrol: { route?: unknown } | null): unknown =>
    patrol?.route ? { routes: [patrol.route], ...patrol } : patrol;
  return checkShape(shape, { patrols: Array.isArray(patrols) ? patrols.map(asTeam) : patrols }).patrols;
}
