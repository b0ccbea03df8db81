import { InputError } from "@atsg/core";
import {
  attackOf,
  formatWarehouse,
  generateWarehouse,
  layoutWarnings,
  parseWarehouse,
  type Patrol,
  patrolsOf,
  riskOf,
  type Route,
  type WarehouseGame,
  warehouseGame,
  withRoomNames,
} from "@atsg/warehouse";
import { counted, formatRoute } from "../../wording/numbers.js";
import type { KindAdapter, OpenedGame } from "../kind.js";
import { type TeamTerms, teamTerms } from "../team/terms.js";
import { type Naming, patrolsText, safetyText } from "../team/text.js";
import { warehouseArena } from "./arena.js";
import { warehouseFacts } from "./facts.js";

/** The fields that a Warehouse Game with one guard adds to a solution. */
export interface WarehouseTerms {
  readonly patrols: readonly Patrol[];
  readonly attack: Route;
}

/** The fields that a Warehouse Game with several guards adds to a solution. */
export interface WarehouseTeamTerms extends TeamTerms<number> {
  readonly attack: Route;
}

/** Warehouse Games: the defender's guards and one attacker walk a floor plan. */
export const warehouse: KindAdapter<WarehouseGame, WarehouseTerms | WarehouseTeamTerms> = {
  read({ text }, options) {
    if (options.leader === 2)
      throw new InputError("--leader 2 does not apply: in a Warehouse Game the defender leads");
    const warnings: string[] = [];
    const parsed = parseWarehouse(text, { onWarning: (warning) => warnings.push(warning) });
    const { rounds = parsed.layout.rounds, guards = parsed.layout.guards } = options;
    const isAsFiled = options.rounds === undefined && options.guards === undefined;
    const game = isAsFiled ? parsed : warehouseGame({ ...parsed.layout, rounds, guards });
    const { id = "", rooms } = game.layout;
    const team = hasTeam(game) ? `, ${guards} guards` : "";
    const names = rooms.map(({ name }, room) => name || String(room));
    return {
      game,
      title: id,
      players: { leader: "defender", follower: "attacker" },
      playersAreRoles: true,
      bestPayoff: rooms.reduce(
        (best, room) => Math.max(best, room.interception.leader, room.attack?.leader ?? 0),
        0,
      ),
      size: `${counted(rooms.length, "room")}, ${counted(rounds, "round")}${team}`,
      details: { rounds, guards, rooms: rooms.some(({ name }) => name) ? names : undefined },
      warnings: [...warnings, ...layoutWarnings(game.layout)],
    };
  },
  write: ({ game }) => formatWarehouse(game),
  withNames: ({ game }) => withRoomNames(game),
  generate: ({ guards, ...options }) => {
    const { layout } = generateWarehouse({ height: options.width, ...options });
    return formatWarehouse(warehouseGame({ ...layout, guards }));
  },
  facts: warehouseFacts,
  // A floor plan is the same game however its file is laid out, and whatever it or its rooms are called.
  identity({ game }) {
    const { rooms, defenderStart, attackerStart, rounds, guards } = game.layout;
    const rules = rooms.map(({ exits, interception, attack }) => [exits, interception, attack]);
    return [rules, defenderStart, attackerStart, rounds, ...(hasTeam(game) ? [guards] : [])];
  },
  terms: ({ game }, answer) => ({
    ...(hasTeam(game) ? teamTerms<number>(game, answer) : { patrols: patrolsOf(game, answer.strategy) }),
    attack: attackOf(game, answer.reply),
  }),
  risk: ({ game }, { strategy, reply }) => riskOf(game, strategy, reply),
  strategyText(opened, terms, whole) {
    if ("risk" in terms) return patrolsText(terms.patrols, namingOf(opened), whole);
    const names = opened.details?.rooms;
    return [
      {
        type: "list",
        heading: "Patrols",
        noun: "patrol",
        columns: ["Probability", "Route, from the start"],
        align: "rl",
        rows: terms.patrols.map(({ probability, route }) => [{ probability }, formatRoute(route, names)]),
      },
    ];
  },
  replyText(opened, terms) {
    const { attack: route } = terms;
    if (!("risk" in terms))
      return [
        { type: "text", heading: "Expected attack", lines: [formatRoute(route, opened.details?.rooms)] },
      ];
    // To enter a target is to strike, and it ends his route.
    const end = { room: route[route.length - 1], round: route.length - 1 };
    const strikes = opened.game.layout.rooms[end.room].attack !== undefined;
    return safetyText(terms, { route, ...(strikes && { strike: end }) }, namingOf(opened));
  },
  leaderPayoffs: ({ game: { layout } }) => [
    0,
    ...layout.rooms.flatMap(({ interception, attack }) => [interception.leader, attack?.leader ?? 0]),
  ],
  arena: warehouseArena,
  readTerms: async ({ game }, file) => (await import("./patrols.js")).readPatrols(game, file),
  startFrom: async ({ game }, file) => (await import("./patrols.js")).warehouseStart(game, file),
  readReply: async ({ game }, file) => (await import("./attack.js")).readAttack(game, file),
  readRota: async (opened, text, warn) => (await import("./rota.js")).readWarehouseRota(opened, text, warn),
  sampler: async (file, random) => (await import("./patrols.js")).patrolSampler(file, random),
};

const hasTeam = ({ layout: { guards = 1 } }: WarehouseGame): boolean => guards > 1;

function namingOf({ details }: OpenedGame): Naming<number> {
  return { nameOf: (room) => details?.rooms?.[room] ?? String(room) };
}
