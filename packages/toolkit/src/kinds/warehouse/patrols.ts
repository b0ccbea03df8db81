// Reads the `patrols` of a solution file.
import { InputError, type Random, type Strategy } from "@atsg/core";
import { SUM_TOLERANCE } from "@atsg/core/solver";
import { type Patrol, patrolsOf, patrolStrategy, type WarehouseGame } from "@atsg/warehouse";
import { z } from "zod";
import { lottery } from "../../answer/lottery.js";
import { checkShape, share } from "../../reading/shape.js";
import { formatRoute } from "../../wording/numbers.js";
import type { Draw, SolutionFile } from "../kind.js";

/** A room as a file gives it. */
export const room = z.union([z.int().min(0), z.string()], "a room's number or name");
const patrol = z.object(
  { probability: share, route: z.array(room, "a list of rooms") },
  "a probability and a route",
);
const shape = z.object({ patrols: z.array(patrol, "a list of patrols") });

/** Returns a function that draws one of a file's patrols. */
export function patrolSampler(file: SolutionFile, random: Random): () => Draw {
  const draws = checkShape(shape, file).patrols.map(
    ({ route, probability }) =>
      [{ value: route, text: formatRoute(route, file.game?.rooms) }, probability] as const,
  );
  return lottery(draws, "patrols", random);
}

/** The strategy that a file's patrols describe. If the file has a `strategy` too they must agree, or an edit to one would go unseen. */
export function readPatrols(warehouse: WarehouseGame, file: SolutionFile): Strategy {
  const { patrols } = checkShape(shape, file);
  const { strategy } = file;
  const numbered = patrols.map(({ probability, route }, patrol) => ({
    probability,
    route: route.map((room, step) => roomNumber(warehouse, room, `patrols[${patrol}].route[${step}]`)),
  }));
  const fromPatrols = patrolStrategy(warehouse, numbered);
  if (!strategy) return fromPatrols;
  if (sameLottery(numbered, patrolsOf(warehouse, strategy))) return strategy;
  throw new InputError(
    '"patrols" and "strategy" describe different strategies; remove the one that is not meant',
  );
}

/** The number of a room that a file gives by its number or its name. */
export function roomNumber(
  { layout: { rooms } }: WarehouseGame,
  room: number | string,
  place: string,
): number {
  if (typeof room === "number") return room;
  const named = ({ name }: (typeof rooms)[number], index: number): boolean =>
    (name || String(index)) === room;
  const first = rooms.findIndex(named);
  if (first >= 0 && first === rooms.findLastIndex(named)) return first;
  const cause = first < 0 ? "no room has that name" : "several rooms have that name; give its number";
  throw new InputError(`${place} is ${JSON.stringify(room)}, but ${cause}`);
}

function sameLottery(one: readonly Patrol[], other: readonly Patrol[]): boolean {
  const differences = new Map<string, number>();
  const add = ({ route, probability }: Patrol, sign: number): void => {
    differences.set(route.join(), (differences.get(route.join()) ?? 0) + sign * probability);
  };
  for (const patrol of one) add(patrol, 1);
  for (const patrol of other) add(patrol, -1);
  return [...differences.values()].every((difference) => Math.abs(difference) <= SUM_TOLERANCE);
}
