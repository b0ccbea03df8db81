import type { WarehouseGame } from "@atsg/warehouse";
import type { Arena } from "../../play/arena.js";
import type { OpenedGame } from "../kind.js";

/** A Warehouse Game as the attacker sees it. */
export function warehouseArena({ game: { layout } }: OpenedGame<WarehouseGame>): Arena {
  return {
    rules: { layout },
    rounds: layout.rounds,
    rooms: layout.rooms.map(({ name, interception, attack }, room) => ({
      id: room,
      name: name || `room ${room}`,
      caught: interception.follower,
      ...(attack && { theft: { gain: attack.follower, takes: 1 } }),
    })),
    start: layout.attackerStart,
    catchesInDoors: false,
    choosesToStrike: false,
  };
}
