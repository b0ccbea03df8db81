import { InputError, TooLargeError } from "@atsg/core";
import type { WarningOptions } from "@atsg/core/formats";
import { isRecord, type JsonPath, parseJson } from "@atsg/core/json";
import { checkCount, checkPayoff, checkVertex, MAX_GUARDS, MAX_ROOMS, MAX_ROUNDS } from "../check-layout.js";
import { type WarehouseGame, warehouseGame } from "../game.js";
import type { Layout, Room } from "../layout.js";
import { type Ggame, readGgame } from "./schema.js";
import { fileWarnings } from "./warnings.js";

/** Some published files hold the game under this key. */
const WRAPPER = "original_game";

/** Several times the largest layout. A syntax tree takes up to fifty times the memory of its text. */
const MAX_MEGABYTES = 16;

const VERTEX_PAYOFFS = ["vertexDefenderRewards", "vertexAttackerPenalties"] as const;
const TARGET_PAYOFFS = ["targetDefenderPenalties", "targetAttackerRewards"] as const;

/**
 * Reads the text of a .ggame file. An `InputError` gives the line, the key and the cause.
 * It warns of unknown keys, of payoffs with an unlikely sign, and if every door is one-way.
 */
export function parseWarehouse(text: string, { onWarning }: WarningOptions = {}): WarehouseGame {
  if (text.length > MAX_MEGABYTES * 2 ** 20) {
    throw new TooLargeError(
      `a .ggame file may have ${MAX_MEGABYTES} MB, and this one has more; branch-price, easg and o2uct take a layout with more doors from code`,
    );
  }
  const json = parseJson(text);
  const wrapped = isRecord(json.value) && !("graphConfig" in json.value) ? json.value[WRAPPER] : undefined;
  const place = (path: JsonPath): string => json.place(wrapped ? [WRAPPER, ...path] : path);
  const { file, warnings } = readGgame(wrapped || json.value, place);
  checkValues(file, place);
  const game = warehouseGame(layoutOf(file));
  for (const warning of [...warnings, ...fileWarnings(file, game.layout, place)]) onWarning?.(warning);
  return game;
}

function checkValues(file: Ggame, place: (path: JsonPath) => string): void {
  const { graphConfig, targets } = file;
  const { vertexCount, edges } = graphConfig;
  const at = (...path: JsonPath): (() => string) => place.bind(undefined, path);
  const checkLength = (key: string, list: readonly unknown[], count: number, what: string): void => {
    if (list.length === count) return;
    throw new InputError(
      `${place([key])} has ${list.length} entries, but needs ${count}: one for each ${what}`,
    );
  };

  checkCount(at("graphConfig", "vertexCount"), vertexCount, MAX_ROOMS);
  checkCount(at("rounds"), file.rounds, MAX_ROUNDS);
  checkCount(at("defenderUnitCount"), file.defenderUnitCount ?? 1, MAX_GUARDS);
  edges.forEach(({ from, to }, index) => {
    checkVertex(at("graphConfig", "edges", index, "from"), from, vertexCount);
    checkVertex(at("graphConfig", "edges", index, "to"), to, vertexCount);
  });
  checkVertex(at("spawn"), file.spawn, vertexCount);
  checkVertex(at("defenderStart"), file.defenderStart ?? 0, vertexCount);
  targets.forEach((target, index) => {
    checkVertex(at("targets", index), target, vertexCount);
    if (targets.indexOf(target) < index) {
      throw new InputError(`${place(["targets", index])} repeats the target ${target}`);
    }
  });
  for (const key of [...VERTEX_PAYOFFS, "vertexNames", "vertexPositions"] as const) {
    if (file[key]) checkLength(key, file[key], vertexCount, "vertex");
  }
  for (const key of TARGET_PAYOFFS) checkLength(key, file[key], targets.length, "target");
  for (const key of [...VERTEX_PAYOFFS, ...TARGET_PAYOFFS]) {
    file[key].forEach((payoff, index) => checkPayoff(at(key, index), payoff));
  }
}

function layoutOf(file: Ggame): Layout {
  const targetSlots = new Map(file.targets.map((target, slot) => [target, slot]));
  const rooms = exitsOf(file.graphConfig).map((exits, room): Room => {
    const slot = targetSlots.get(room);
    const name = file.vertexNames?.[room];
    const position = file.vertexPositions?.[room];
    return {
      exits,
      interception: {
        leader: file.vertexDefenderRewards[room],
        follower: file.vertexAttackerPenalties[room],
      },
      ...(slot !== undefined && {
        attack: { leader: file.targetDefenderPenalties[slot], follower: file.targetAttackerRewards[slot] },
      }),
      ...(name && { name }),
      ...(position && { position }),
    };
  });
  const { rounds, spawn, defenderStart, id } = file;
  const guards = file.defenderUnitCount ?? 1;
  return {
    rooms,
    defenderStart: defenderStart ?? 0,
    attackerStart: spawn,
    rounds,
    ...(guards > 1 && { guards }),
    ...(id !== undefined && id !== null && { id: String(id) }),
  };
}

/** A repeated edge or a loop adds no move. Counting it would change what an anchoring attacker expects of each move. */
function exitsOf({ vertexCount, edges, isDirected }: Ggame["graphConfig"]): number[][] {
  const exits = Array.from({ length: vertexCount }, () => new Set<number>());
  for (const { from, to } of edges) {
    if (from === to) continue;
    exits[from].add(to);
    if (isDirected === false) exits[to].add(from);
  }
  return exits.map((rooms) => [...rooms]);
}
