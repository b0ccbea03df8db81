import type { Game, GameNode } from "@atsg/core";
import type { WarehouseGame } from "../game.js";

/**
 * A Warehouse Game's tree in which each move has the name of the room that it enters, not its number.
 * It is meant for writing the game as a matrix that people will read.
 */
export function withRoomNames(game: WarehouseGame): Game {
  const given = game.layout.rooms.map(({ name }, room) => name || String(room));
  const uses = new Map<string, number>();
  for (const name of given) uses.set(name, (uses.get(name) ?? 0) + 1);
  const names = given.map((name, room) => (uses.get(name) === 1 ? name : `${name} #${room}`));
  const renamed = (node: GameNode): GameNode => {
    if (node.kind !== "decision") return node;
    // A team's move lists one room for each guard.
    const actions = node.actions.map((action) => action.replace(/\d+/g, (room) => names[Number(room)]));
    return { ...node, actions, child: (action) => renamed(node.child(action)) };
  };
  return { root: renamed(game.root) };
}
