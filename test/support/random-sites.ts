import { seededRandom } from "@atsg/core";
import { siteGame, warehouseGame } from "@atsg/warehouse";
import fc from "fast-check";
import { randomWarehouses } from "./random-layouts.js";

/** Names that could be mistaken for the separators and markers in the name of an infoset. */
const NAMES = ["hall", "a > b", "a", "b", "(outside)", "a + b"];

/** Small sites of no particular style: one-way doors, fixed and free starts, thefts that take too long, payoffs of 0. */
export const randomSites = ({ maxRounds, maxGuards, maxRooms = 4 }) =>
  fc.nat().map((seed) => {
    const random = seededRandom(seed);
    const below = (count) => Math.floor(random() * count);
    const names = NAMES.slice(0, 2 + below(maxRooms - 1));
    const twoWay = names.map(() => names.map(() => random() < 0.5));
    const rooms = names.map((name, room) => ({
      name,
      exits: names
        .filter((_, to) => to !== room && (twoWay[Math.min(room, to)][Math.max(room, to)] || random() < 0.2))
        .slice(0, 2),
      ...(random() < 0.7 && { target: { loss: below(9), gain: below(9), takes: 1 + below(below(3) + 1) } }),
    }));
    const guards = 1 + below(maxGuards);
    return siteGame({
      rounds: Math.max(1, maxRounds - below(2) - (guards > 2 ? 1 : 0)),
      rooms,
      entrances: names.filter((_, room) => room === 0 || random() < 0.6),
      guards: random() < 0.4 ? guards : Array.from({ length: guards }, () => names[below(names.length)]),
      capture: { reward: below(4), penalty: below(4) },
    });
  });

/** Small sites and Warehouse Games with teams, whose trees have at most `maxNodes` nodes. */
export const randomTeamGames = (maxNodes) =>
  fc
    .oneof(
      { weight: 3, arbitrary: randomSites({ maxRounds: 3, maxGuards: 3 }) },
      fc
        .tuple(randomWarehouses(3), fc.integer({ min: 2, max: 3 }))
        .map(([{ layout }, guards]) => warehouseGame({ ...layout, guards })),
    )
    .filter((game) => game.nodeCount() <= maxNodes);
