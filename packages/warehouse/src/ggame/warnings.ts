import type { JsonPath } from "@atsg/core/json";
import { distancesFrom } from "../distances.js";
import { doorsOf } from "../door-list.js";
import type { Layout } from "../layout.js";
import type { Ggame } from "./schema.js";

/** For each list of payoffs, the sign that is expected, and what the other sign would mean. */
const SIGNS = [
  ["vertexDefenderRewards", 1, "the defender loses by catching the attacker"],
  ["vertexAttackerPenalties", -1, "the attacker gains by being caught"],
  ["targetDefenderPenalties", -1, "the defender gains from an attack"],
  ["targetAttackerRewards", 1, "the attacker loses by attacking"],
] as const;

/** What is legal in a .ggame file, but unlikely to be meant. */
export function fileWarnings(file: Ggame, layout: Layout, place: (path: JsonPath) => string): string[] {
  const warnings = SIGNS.flatMap(([key, sign, meaning]) => {
    const index = file[key].findIndex((payoff) => payoff * sign < 0);
    if (index < 0) return [];
    const [found, remedy] =
      sign < 0 ? ["positive", "a loss takes a minus sign"] : ["negative", "a reward takes no minus sign"];
    return `${place([key, index])} is ${file[key][index]}, which is ${found}, so ${meaning}; ${remedy}`;
  });
  const doors = doorsOf(layout);
  if (doors.length > 0 && doors.every(({ oneWay }) => oneWay)) {
    warnings.push('every door is one-way; if they open both ways, put "isDirected": false in graphConfig');
  }
  return warnings;
}

/** Warns if a Warehouse Game has too few rounds or doors for any attack. Ask again after changing its rounds. */
export function layoutWarnings({ rooms, attackerStart, rounds }: Layout): string[] {
  const distances = distancesFrom(rooms, attackerStart);
  const canAttack = rooms.some(({ attack }, room) => attack && distances[room] <= rounds);
  return canAttack ? [] : ["the attacker cannot reach a target before the game ends"];
}
