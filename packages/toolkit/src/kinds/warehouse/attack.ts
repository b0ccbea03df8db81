import { InputError, type Reply } from "@atsg/core";
import { attackOf, type WarehouseGame } from "@atsg/warehouse";
import { z } from "zod";
import { checkShape } from "../../reading/shape.js";
import type { SolutionFile } from "../kind.js";
import { room } from "../team/patrols.js";
import { roomNumber } from "./patrols.js";

const shape = z.object({ attack: z.array(room, "a list of rooms").nullish() });

/** The reply that a file's `attack` describes. The route must be whole, even if he was caught on the way. */
export function readAttack(game: WarehouseGame, file: SolutionFile): Reply | undefined {
  const { attack } = checkShape(shape, file);
  if (!attack) return undefined;
  const { attackerStart, rooms, rounds } = game.layout;
  const route = attack.map((given, step) => roomNumber(game, given, `attack[${step}]`));
  if (route[0] !== attackerStart)
    throw new InputError(`attack must begin in room ${attackerStart}, where the attacker starts`);
  const moves = route.slice(1, rounds + 1).map((to, round) => {
    const from = route[round];
    if (to !== from && !rooms[from].exits.includes(to))
      throw new InputError(
        `attack[${round + 1}] is an illegal move: no door leads from room ${from} to room ${to}`,
      );
    return [route.slice(0, round + 1).join("-"), String(to)] as const;
  });
  const reply = Object.fromEntries(moves);
  const { length } = attackOf(game, reply);
  if (route.length === length) return reply;
  throw new InputError(
    `attack ${route.length < length ? "stops too early" : "goes on too long"}: it must end when he enters a target, ` +
      `or after round ${rounds}, even if he was caught before`,
  );
}
