import type { Payoffs } from "@atsg/core";
import type { Floor, Place } from "./floor/floor.js";
import { layoutThreatsIn } from "./shift/tables.js";

/** One vertex of a floor plan. */
export interface Room {
  /** The other rooms that can be entered from here, each once. */
  readonly exits: readonly number[];
  /** What the defender (leader) and the attacker (follower) get if they end a round here together. */
  readonly interception: Payoffs;
  /** Makes this room a target: what they get if the attacker ends a round here alone. */
  readonly attack?: Payoffs;
  readonly name?: string;
  /** Where to draw it. */
  readonly position?: { readonly x: number; readonly y: number };
}

/** All that defines a Warehouse Game. Rooms are referred to by their index. */
export interface Layout {
  readonly rooms: readonly Room[];
  readonly defenderStart: number;
  readonly attackerStart: number;
  readonly rounds: number;
  /** The defender's units, which all begin at `defenderStart`. 1 unless given. */
  readonly guards?: number;
  readonly id?: string;
}

/** The rooms that a player is in after each round, the start first. */
export type Route = readonly number[];

/** By room, where each action leads: action 0 stays, and the others follow the exits. */
function movesOf(layout: Layout): number[][] {
  return layout.rooms.map(({ exits }, room) => [room, ...exits]);
}

/** A layout's rules. His places are the rooms, and he must strike on entering a target. */
export function layoutFloor(layout: Layout): Floor {
  const { rooms, rounds, guards = 1, defenderStart, attackerStart } = layout;
  const moves = movesOf(layout);
  const threatsIn = rooms.map((_, room) => layoutThreatsIn(room));
  const places = rooms.map(({ interception, attack }, room): Place => ({
    room,
    label: String(room),
    next: moves[room],
    threats: moves[room].map((to) => threatsIn[to]),
    deadline: rounds,
    capture: interception,
    theft: attack,
    strikes: attack !== undefined,
  }));
  // To start on a target is no theft, so such a start is a place of its own.
  const startsOnTarget = places[attackerStart].strikes;
  if (startsOnTarget) places.push({ ...places[attackerStart], theft: undefined, strikes: false });
  return {
    rounds,
    labels: rooms.map((_, room) => String(room)),
    moves,
    guards,
    starts: new Array<number>(guards).fill(defenderStart),
    places,
    attackerStart: startsOnTarget ? rooms.length : attackerStart,
    separators: { rounds: "-", guards: "+" },
  };
}
