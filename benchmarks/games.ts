// The games of the benchmarks that are not public ones. Each comes from a seed, so it is the same on every machine.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { seededRandom } from "@atsg/core";
import { formatEfg } from "@atsg/core/formats";
import {
  distancesFrom,
  formatWarehouse,
  generateSite,
  generateWarehouse,
  type WarehouseGame,
  warehouseGame,
} from "@atsg/warehouse";
import { formatSite } from "@atsg/warehouse/site-file";
import { blindGame, corridorGame } from "./grid-search.js";
import { leducPoker } from "./poker.js";
import { randomTree } from "./random-trees.js";

/** A square layout lasts this many rounds more than the attacker needs to the farthest target. */
const SPARE_ROUNDS = 2;

const seeds = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);

export function writeGames(folder: string): void {
  for (const [name, text] of games()) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

function* games(): Generator<[name: string, text: string]> {
  for (const seed of seeds(20))
    yield [`4x4/layout-${seed}.ggame`, formatWarehouse(generateWarehouse({ seed, rounds: 5 }))];
  for (const side of [6, 8, 13]) {
    for (const seed of seeds(5))
      yield [`${side}x${side}/layout-${seed}.ggame`, formatWarehouse(square(seed, side))];
  }
  for (const seed of seeds(10)) {
    yield [`two-rounds/blind-${seed}.efg`, formatEfg(blindGame(seed))];
    yield [`two-rounds/corridor-${seed}.ggame`, formatWarehouse(corridorGame(seed))];
  }
  // The museum has 14 rooms, so these reach ten times its size.
  for (const [rooms, rounds] of [
    [14, 12],
    [35, 16],
    [70, 20],
    [140, 28],
  ]) {
    yield [`sites/${rooms}-rooms.yaml`, formatSite(generateSite({ seed: 1, rooms, rounds, guards: 3 }))];
  }
  yield ["sites/60-rooms.yaml", formatSite(generateSite({ seed: 1, rooms: 60, rounds: 24, guards: 5 }))];
  for (const seed of seeds(12)) {
    const shape = { seed, depth: 7 + (seed % 3), hidden: 0.3 * (seed % 4) };
    yield [`trees/no-chance-${seed}.efg`, formatEfg(randomTree({ ...shape, chanceShare: 0 }))];
    yield [`trees/chance-${seed}.efg`, formatEfg(randomTree({ ...shape, chanceShare: 0.2 }))];
  }
  yield ["leduc.efg", formatEfg(leducPoker())];
  yield ["100-targets.csv", targetTable(100)];
}

function square(seed: number, side: number): WarehouseGame {
  // The generator keeps the targets within `rounds` of the attacker: here, the way across an open grid.
  const { layout } = generateWarehouse({ seed, rounds: 2 * (side - 1), width: side, height: side });
  const distances = distancesFrom(layout.rooms, layout.attackerStart);
  const farthest = Math.max(...distances.filter((_, room) => layout.rooms[room].attack));
  return warehouseGame({ ...layout, rounds: farthest + SPARE_ROUNDS });
}

/** Each reward and penalty is a whole number from 1 to 100. */
function targetTable(count: number): string {
  const random = seededRandom(1);
  const amount = (): number => 1 + Math.floor(100 * random());
  const rows = seeds(count).map((number) =>
    [`Target ${number}`, amount(), -amount(), -amount(), amount()].join(),
  );
  return ["target,defender covered,defender uncovered,attacker covered,attacker uncovered", ...rows, ""].join(
    "\n",
  );
}
