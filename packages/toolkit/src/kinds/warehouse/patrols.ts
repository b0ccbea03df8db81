// Reads the `patrols` of a solution file.
import { InputError, type Random, type Strategy } from "@atsg/core";
import { patrolStrategy, type WarehouseGame } from "@atsg/warehouse";
import { z } from "zod";
import { lottery } from "../../answer/lottery.js";
import { checkShape, share } from "../../reading/shape.js";
import { shiftOf } from "../../rota/shift.js";
import { formatRoute } from "../../wording/numbers.js";
import type { Draw, SolutionFile } from "../kind.js";
import { forLargerTeam } from "../team/larger-team.js";
import { hasRoutes } from "../team/recognise.js";
import { agreedStrategy, readTeamPatrols, room } from "../team/patrols.js";
import { roomName, teamSampler } from "../team/sampler.js";

const patrol = z.object(
  { probability: share, route: z.array(room, "a list of rooms") },
  "a probability and a route",
);
const shape = z.object({ patrols: z.array(patrol, "a list of patrols") });

/** Returns a function that draws one of a file's patrols. */
export function patrolSampler(file: SolutionFile, random: Random): () => Draw {
  if (hasRoutes(file.patrols)) return teamSampler(file, random);
  const draws = checkShape(shape, file).patrols.map(({ route, probability }) => {
    const shifts = [shiftOf(route.map((room) => roomName(room, file)))];
    return [{ value: route, text: formatRoute(route, file.game?.rooms), shifts }, probability] as const;
  });
  return lottery(draws, "patrols", random);
}

/** The strategy that a file's patrols describe. */
export function readPatrols(warehouse: WarehouseGame, file: SolutionFile): Strategy {
  if (hasRoutes(file.patrols) || (warehouse.layout.guards ?? 1) > 1)
    return readTeamPatrols<number>(warehouse, file, (room, place) => roomNumber(warehouse, room, place));
  const { patrols } = checkShape(shape, file);
  const numbered = patrols.map(({ probability, route }, patrol) => ({
    probability,
    route: route.map((room, step) => roomNumber(warehouse, room, `patrols[${patrol}].route[${step}]`)),
  }));
  const fromPatrols = patrolStrategy(warehouse, numbered);
  const asTeam = numbered.map(({ probability, route }) => ({ probability, routes: [route] }));
  return agreedStrategy<number>(warehouse, file, asTeam) ?? fromPatrols;
}

/** The same for the patrols of a team that may be smaller. */
export function warehouseStart(warehouse: WarehouseGame, file: SolutionFile): Strategy {
  return readPatrols(warehouse, forLargerTeam(file, warehouse.layout.guards ?? 1));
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
