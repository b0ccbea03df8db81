import type { Payoffs } from "@atsg/core";
import { threatOf } from "@atsg/core/shift";
import { type Floor, NOTHING, threatsOn } from "../floor/floor.js";
import { type FloorRules, namedFloor } from "./floor-game.js";
import { type Intrusion, roomOf, wholePlaces } from "./intrusions.js";
import { checkedRoutes, type TeamPatrol } from "./team-patrols.js";

/** How one patrol against one intrusion ends. */
export interface PlayOut<R> {
  readonly ending: "capture" | "theft" | "nothing";
  /** The round in which it ends, counted from 1. */
  readonly round: number;
  /** The room that he enters in that round, or null for outside. */
  readonly room: R | null;
  /** The guards who catch him, counted from 0. */
  readonly guards: readonly number[];
  readonly payoffs: Payoffs;
}

/** Checks a route for each guard and an intrusion, and plays them against each other. */
export function playOut<R>(
  game: FloorRules<R>,
  routes: TeamPatrol<R>["routes"],
  intrusion: Intrusion<R>,
): PlayOut<R> {
  const named = namedFloor(game);
  const entered = wholePlaces(named, intrusion);
  const play = playOn(named.floor, checkedRoutes(named, routes, "routes"), entered);
  return { ...play, room: roomOf(named, entered[play.round - 1]) };
}

/** Plays legal routes against the places of a whole attack. */
export function playOn(
  floor: Floor,
  routes: TeamPatrol<number>["routes"],
  entered: readonly number[],
): Omit<PlayOut<number>, "room"> {
  for (const [played, place] of entered.entries()) {
    const threats = threatsOn(floor, entered[played - 1] ?? floor.attackerStart, place);
    const guards = [...routes.keys()].filter(
      (guard) => threatOf(threats, routes[guard][played], routes[guard][played + 1]) > 0,
    );
    const { capture, theft } = floor.places[place];
    if (guards.length > 0) return { ending: "capture", round: played + 1, guards, payoffs: capture };
    if (theft) return { ending: "theft", round: played + 1, guards, payoffs: theft };
  }
  return { ending: "nothing", round: entered.length, guards: [], payoffs: NOTHING };
}
