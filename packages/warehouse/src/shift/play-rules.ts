import type { Payoffs } from "@atsg/core";
import type { ShiftTables } from "@atsg/core/shift";
import type { FloorRules } from "../analysis/floor-game.js";
import { type Layout, layoutFloor } from "../layout.js";
import { tablesOf } from "./tables.js";
import { ThiefRules, type ThiefState, type ThiefStep } from "./tree/thief.js";

/** A site or a Warehouse Game as tables, with what it takes to play the thief on them round by round. */
export interface PlayRules {
  readonly tables: ShiftTables;
  /** Where he is before round 1. */
  readonly start: ThiefState;
  /** What he can do in a round. The first step stays, unless he is on a walk. */
  steps(state: ThiefState, round: number): readonly ThiefStep[];
  /** What a capture at a spot brings each side. */
  captureAt(spot: number): Payoffs;
}

/** Compiles a game that has been checked. */
export function playRulesOf(game: FloorRules<unknown>): PlayRules {
  if ("site" in game) {
    const tables = tablesOf(game.site);
    const thief = new ThiefRules(tables);
    return { tables, start: thief.start, steps: thief.steps.bind(thief), captureAt: () => tables.capture };
  }
  const { rooms, attackerStart } = game.layout;
  const thief = new ThiefRules(layoutTables(game.layout));
  return {
    tables: thief.tables,
    start: { spot: attackerStart, left: 0 },
    // To end a round in a target is to strike.
    steps: (state, round) =>
      thief.tables.thiefMoves[state.spot].map((move) =>
        thief.steps(state, round).findLast((step) => step.move === move)!,
      ),
    captureAt: (spot) => rooms[spot].interception,
  };
}

/** A capture's payoffs differ from room to room here, so the tables' own `capture` is not used. */
function layoutTables(layout: Layout): ShiftTables {
  const { rounds, moves, starts = [] } = layoutFloor(layout);
  return {
    rounds,
    rooms: moves.length,
    guardMoves: moves,
    thiefMoves: moves.map((next) =>
      next.map((to) => ({ to, threats: [{ to, chance: 1, cause: "meeting" }] })),
    ),
    targets: layout.rooms.flatMap(({ attack }, room) =>
      attack ? { room, takes: 1, between: [1, rounds] as const, payoffs: attack } : [],
    ),
    capture: { leader: 0, follower: 0 },
    guards: starts.map((start) => ({ start, breaks: [] })),
    checks: [],
  };
}
