import { seededRandom } from "@atsg/core";
import { checkCount, MAX_GUARDS, MAX_ROOMS, MAX_ROUNDS } from "../check-layout.js";
import { distancesFrom } from "../distances.js";
import type { Site, SiteRoom } from "../site/site.js";
import { drawInteger, drawItem } from "./draw.js";
import { drawFloorPlan } from "./floor-plan.js";

/** The share of the rooms that are targets, and the share that are entrances. */
const TARGET_SHARE = 0.25;
const ENTRANCE_SHARE = 0.25;

/** What `generateSite` makes. The same options give the same site. */
export interface GenerateSiteOptions {
  readonly seed: number;
  readonly rooms: number;
  readonly rounds: number;
  readonly guards: number;
}

/** A random building on a grid, with entrances in its outer walls and targets that take up to three rounds. */
export function generateSite({ seed, rooms: count, rounds, guards }: GenerateSiteOptions): Site {
  checkCount("the number of rooms", count, MAX_ROOMS);
  checkCount("rounds", rounds, MAX_ROUNDS);
  checkCount("the number of guards", guards, MAX_GUARDS);
  const random = seededRandom(seed);
  const width = Math.ceil(Math.sqrt(count));
  const height = Math.ceil(count / width);
  const { doors, entrance } = drawFloorPlan(random, width, height);

  // The grid may have a few cells too many. Leaving out those farthest from the entrance keeps the rest connected.
  const distances = distancesFrom(
    doors.map((exits) => ({ exits })),
    entrance,
  );
  const cells = [...doors.keys()]
    .sort((a, b) => distances[a] - distances[b])
    .slice(0, count)
    .sort((a, b) => a - b);
  const names = new Map(cells.map((cell, room) => [cell, `room ${room + 1}`]));
  const positionOf = (cell: number): { x: number; y: number } => ({
    x: cell % width,
    y: Math.floor(cell / width),
  });
  const isOuter = (cell: number): boolean => {
    const { x, y } = positionOf(cell);
    return x === 0 || y === 0 || x === width - 1 || y === height - 1;
  };
  const drawSome = (share: number, from: readonly number[]): Set<number> => {
    const drawn = new Set<number>();
    while (drawn.size < Math.min(from.length, Math.ceil(share * count))) drawn.add(drawItem(random, from));
    return drawn;
  };
  const entrances = drawSome(ENTRANCE_SHARE, cells.filter(isOuter));
  const inner = cells.filter((cell) => !entrances.has(cell));
  const targets = drawSome(TARGET_SHARE, inner.length > 0 ? inner : cells);

  const rooms = cells.map((cell): SiteRoom => {
    const room = {
      name: names.get(cell)!,
      exits: doors[cell].toSorted((a, b) => a - b).flatMap((door) => names.get(door) ?? []),
      position: positionOf(cell),
    };
    if (!targets.has(cell)) return room;
    const loss = drawInteger(random, 20, 100);
    const gain = Math.round((loss * drawInteger(random, 50, 125)) / 100);
    return { ...room, target: { loss, gain, takes: drawInteger(random, 1, Math.min(3, rounds)) } };
  });
  return {
    name: `Generated site (${count} rooms, seed ${seed})`,
    rounds,
    rooms,
    entrances: cells.filter((cell) => entrances.has(cell)).map((cell) => names.get(cell)!),
    guards,
    capture: { reward: 10, penalty: 10 },
  };
}
