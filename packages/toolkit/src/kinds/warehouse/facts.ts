import type { Payoffs } from "@atsg/core";
import { distancesFrom, doorsOf, type WarehouseGame } from "@atsg/warehouse";
import { formatCount, formatShort } from "../../wording/numbers.js";
import type { KindFacts, OpenedGame } from "../kind.js";

/** Describes a Warehouse Game by its floor plan, since its tree is seldom small enough to walk. */
export function warehouseFacts({ game }: OpenedGame<WarehouseGame>): KindFacts {
  const { rooms, rounds, guards = 1, defenderStart, attackerStart } = game.layout;
  const [hers, his] = [defenderStart, attackerStart].map((start) => distancesFrom(rooms, start));
  const targets = rooms.flatMap(({ attack, interception }, room) =>
    attack ? [{ room, attack, interception, defenderDistance: hers[room], attackerDistance: his[room] }] : [],
  );
  const allDoors = doorsOf(game.layout);
  const [doors, oneWayDoors] = [allDoors.length, allDoors.filter(({ oneWay }) => oneWay).length];
  const nodeCount = game.nodeCount();

  const label = (room: number): string => {
    const { name } = rooms[room];
    return name && name !== String(room) ? `${room} (${name})` : String(room);
  };
  const columns = ["Target", "Attack pays", "Interception pays", "Moves from start"];
  const rows = [
    ["", ...Array<string>(3).fill("defender, attacker")],
    ...targets.map((target) => [
      label(target.room),
      pair(target.attack),
      pair(target.interception),
      `${moves(target.defenderDistance)}, ${moves(target.attackerDistance)}`,
    ]),
  ];
  return {
    data: {
      nodeCount,
      rounds,
      guards,
      roomCount: rooms.length,
      doors,
      oneWayDoors,
      defenderStart,
      attackerStart,
      targets,
    },
    summary: [
      ["Rounds", formatCount(rounds)],
      ...(guards > 1 ? [["Guards", formatCount(guards)] as const] : []),
      ["Rooms", formatCount(rooms.length)],
      ["Doors", formatCount(doors) + (oneWayDoors > 0 ? ` (${formatCount(oneWayDoors)} one-way)` : "")],
      ["Defender's start", label(defenderStart)],
      ["Attacker's start", label(attackerStart)],
      ["Nodes", formatCount(nodeCount)],
    ],
    sections: targets.length > 0 ? [{ type: "table", columns, align: "lr", rows }] : [],
  };
}

const pair = ({ leader, follower }: Payoffs): string => `${formatShort(leader)}, ${formatShort(follower)}`;

const moves = (distance: number): string => (Number.isFinite(distance) ? formatCount(distance) : "no way");
