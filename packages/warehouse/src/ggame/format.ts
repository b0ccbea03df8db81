import type { WarehouseGame } from "../game.js";
import { FORMAT_VERSION, type Ggame } from "./schema.js";

/** The text of a .ggame file, which `parseWarehouse` reads back to an equal layout. */
export function formatWarehouse({ layout }: WarehouseGame): string {
  const { rooms, defenderStart } = layout;
  const attacks = rooms.flatMap(({ attack }, room) => (attack ? [{ room, ...attack }] : []));
  const additions = {
    ...(defenderStart !== 0 && { defenderStart }),
    ...(rooms.some(({ name }) => name) && { vertexNames: rooms.map(({ name }) => name ?? null) }),
    ...(rooms.some(({ position }) => position) && {
      vertexPositions: rooms.map(({ position }) => position ?? null),
    }),
  };
  const file: Omit<Ggame, "graphConfig"> = {
    rounds: layout.rounds,
    defenderUnitCount: layout.guards ?? 1,
    targets: attacks.map(({ room }) => room),
    spawn: layout.attackerStart,
    vertexDefenderRewards: rooms.map(({ interception }) => interception.leader),
    vertexAttackerPenalties: rooms.map(({ interception }) => interception.follower),
    targetDefenderPenalties: attacks.map(({ leader }) => leader),
    targetAttackerRewards: attacks.map(({ follower }) => follower),
    ...(Object.keys(additions).length > 0 && { formatVersion: FORMAT_VERSION, ...additions }),
    ...(layout.id !== undefined && { id: layout.id }),
  };
  // One key, or one room's edges, to a line: a file that people can edit.
  const edges = rooms
    .map(({ exits }, from) => exits.map((to) => `{"from": ${from}, "to": ${to}}`).join(", "))
    .filter((line) => line !== "")
    .map((line) => `\n      ${line}`);
  const graph = `{\n    "vertexCount": ${rooms.length},\n    "edges": [${edges.join(",")}\n    ]\n  }`;
  const entries = Object.entries(file).map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`);
  return `{\n  "graphConfig": ${graph},\n${entries.join(",\n")}\n}\n`;
}
