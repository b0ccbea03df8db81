import { InputError } from "@atsg/core";
import {
  attackOf,
  formatWarehouse,
  generateWarehouse,
  layoutWarnings,
  parseWarehouse,
  type Patrol,
  patrolsOf,
  type Route,
  type WarehouseGame,
  warehouseGame,
  withRoomNames,
} from "@atsg/warehouse";
import { counted, formatRoute } from "../../wording/numbers.js";
import type { KindAdapter } from "../kind.js";
import { warehouseFacts } from "./facts.js";

/** The fields that a Warehouse Game adds to a solution. */
export interface WarehouseTerms {
  readonly patrols: readonly Patrol[];
  readonly attack: Route;
}

/** Warehouse Games: one defender and one attacker walk a floor plan. */
export const warehouse: KindAdapter<WarehouseGame, WarehouseTerms> = {
  read({ text }, options) {
    if (options.leader === 2)
      throw new InputError("--leader 2 does not apply: in a Warehouse Game the defender leads");
    const warnings: string[] = [];
    const parsed = parseWarehouse(text, { onWarning: (warning) => warnings.push(warning) });
    const game =
      options.rounds === undefined ? parsed : warehouseGame({ ...parsed.layout, rounds: options.rounds });
    const { id = "", rooms, rounds } = game.layout;
    const names = rooms.map(({ name }, room) => name || String(room));
    return {
      game,
      title: id,
      players: { leader: "defender", follower: "attacker" },
      playersAreRoles: true,
      size: `${counted(rooms.length, "room")}, ${counted(rounds, "round")}`,
      details: { rounds, rooms: rooms.some(({ name }) => name) ? names : undefined },
      warnings: [...warnings, ...layoutWarnings(game.layout)],
    };
  },
  write: ({ game }) => formatWarehouse(game),
  withNames: ({ game }) => withRoomNames(game),
  generate: (options) => formatWarehouse(generateWarehouse({ height: options.width, ...options })),
  facts: warehouseFacts,
  // A floor plan is the same game however its file is laid out, and whatever it or its rooms are called.
  identity({ game }) {
    const { rooms, defenderStart, attackerStart, rounds } = game.layout;
    const rules = rooms.map(({ exits, interception, attack }) => [exits, interception, attack]);
    return [rules, defenderStart, attackerStart, rounds];
  },
  terms: ({ game }, { strategy, reply }) => ({
    patrols: patrolsOf(game, strategy),
    attack: attackOf(game, reply),
  }),
  strategyText: ({ details }, { patrols }) => [
    {
      type: "list",
      heading: "Patrols",
      noun: "patrol",
      columns: ["Probability", "Route, from the start"],
      align: "rl",
      rows: patrols.map(({ probability, route }) => [{ probability }, formatRoute(route, details?.rooms)]),
    },
  ],
  replyText: ({ details }, { attack }) => [
    { type: "text", heading: "Expected attack", lines: [formatRoute(attack, details?.rooms)] },
  ],
  readTerms: async ({ game }, file) => (await import("./patrols.js")).readPatrols(game, file),
  readReply: async ({ game }, file) => (await import("./attack.js")).readAttack(game, file),
  sampler: async (file, random) => (await import("./patrols.js")).patrolSampler(file, random),
};
