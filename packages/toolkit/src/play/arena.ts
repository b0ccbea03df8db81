import type { Night, ShiftTables } from "@atsg/core/shift";
import {
  type FloorRules,
  type Intrusion,
  type PlayRules,
  playRulesOf,
  type TeamPatrol,
} from "@atsg/warehouse";

/** What a game's files call a room: its name on a site, and its number in a Warehouse Game. */
export type RoomId = string | number;

/** A room as the attacker sees it. The amounts are his payoffs. */
export interface ArenaRoom {
  readonly id: RoomId;
  readonly name: string;
  /** What he gets if he is caught here. */
  readonly caught: number;
  /** Only for a target: what a theft brings him, and the rounds that it takes. */
  readonly theft?: { readonly gain: number; readonly takes: number };
}

/**
 * A game on a floor plan as plain data, which can be played without any solver. Rooms are referred to by their index.
 * The numbers past the last room are the points of walks that take several rounds.
 */
export interface Arena {
  readonly rules: FloorRules<RoomId>;
  readonly rounds: number;
  readonly rooms: readonly ArenaRoom[];
  /** Where the attacker begins, or null for outside. */
  readonly start: number | null;
  /** Whether he is caught when he and a guard swap rooms. */
  readonly catchesInDoors: boolean;
  /** Whether he may be in a target's room without a theft. If not, his route says all that he does. */
  readonly choosesToStrike: boolean;
}

/** The attacker's route, or its beginning, and where he strikes. */
export type Attack = Intrusion<number>;

/** A route and the breaks of each guard, and how often the team walks them. */
export type Patrol = TeamPatrol<number> & Partial<Pick<Night, "breaks">>;

const compiled = new WeakMap<Arena["rules"], PlayRules>();

export function rulesOf({ rules }: Arena): PlayRules {
  if (!compiled.has(rules)) compiled.set(rules, playRulesOf(rules));
  return compiled.get(rules)!;
}

/** The game's moves, targets, exits and chances of capture. A play reads its rules from these alone. */
export const tablesOf = (arena: Arena): ShiftTables => rulesOf(arena).tables;

/** The same attack with each room called something else. */
export function renamed<From, To>(
  { route, strike }: Intrusion<From>,
  rename: (room: From) => To | null,
): Intrusion<To> {
  return {
    route: route.map((room) => (room === null ? null : rename(room))),
    ...(strike && { strike: { ...strike, room: rename(strike.room)! } }),
  };
}
