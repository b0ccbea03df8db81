import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { formatWarehouse, generateWarehouse, warehouseGame } from "@atsg/warehouse";
import { scratchFolder } from "../../../test/support/command.js";

/**
 * The rival plays Right while Up seems to have a probability of at most 1/3. So the firm plays Up with
 * probability p = (1/3 − α/2) / (1 − α) and earns 3 + p, or 1 + p if the rival plays Left after all.
 */
export const ENTRY = `NFG 1 R "Entry" { "Firm" "Rival" } { { "Up" "Down" } { "Left" "Right" } } ""
2 2  1 0  4 0  3 1`;

export const entryUp = (alpha) => (1 / 3 - alpha / 2) / (1 - alpha);

const room = (exits, name, attack?) => ({ exits, name, interception: { leader: 1, follower: -1 }, attack });

/** One round: defender (room 0) and attacker (room 3) are each one door from both targets. */
export const twoTargets = (names = []) =>
  formatWarehouse(
    warehouseGame({
      rooms: [
        room([1, 2], names[0]),
        room([0, 3], names[1], { leader: -4, follower: 5 }),
        room([0, 3], names[2], { leader: -1, follower: 3 }),
        room([1, 2], names[3]),
      ],
      defenderStart: 0,
      attackerStart: 3,
      rounds: 1,
    }),
  );

/** Columns of twelve rooms, of which the players can reach only the last three. */
export const farCorner = (count) =>
  formatWarehouse(
    warehouseGame({
      rooms: Array.from({ length: count }, (_, at) => ({
        ...room(at ? [at - 1] : [], undefined, at === count - 3 ? { leader: -1, follower: 1 } : undefined),
        position: { x: Math.floor(at / 12), y: at % 12 },
      })),
      defenderStart: count - 1,
      attackerStart: count - 2,
      rounds: 1,
    }),
  );

export const generated = (options) => formatWarehouse(generateWarehouse({ seed: 1, ...options }));

/** A scratch folder, as a function from a name, and optionally a text or an object to save, to the path. */
export function scratchFiles() {
  const folder = scratchFolder();
  return (name, content?) => {
    const path = join(folder, name);
    if (content !== undefined)
      writeFileSync(
        path,
        typeof content === "object" && !Buffer.isBuffer(content) ? JSON.stringify(content) : content,
      );
    return path;
  };
}
