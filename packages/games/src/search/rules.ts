import type { Payoffs } from "@atsg/core";
import { successorsOf } from "../field/graph.js";
import type { SearchSetup } from "./setup.js";

/** Where each of the defender's units stands. */
export type Team = readonly number[];

/** The marks in the names of her actions and infosets. See `teamName`. */
export const UNIT = "+";
export const TRACK = "*";

export const CAUGHT: Payoffs = { leader: 1, follower: -1 };
export const OUT_OF_TIME: Payoffs = { leader: 0, follower: 0 };

/** The rules of a Search game for one round, as both its tree and its oracles read them. */
export class SearchRules {
  /** By vertex, where the attacker can go. */
  readonly exits: readonly (readonly number[])[];
  /** By unit and vertex, where the unit can go. */
  readonly unitExits: readonly (readonly (readonly number[])[])[];
  /** By vertex, the payoffs if he gets there uncaught and it is a target. */
  readonly prizes: readonly (Payoffs | undefined)[];
  /** The vertices that hold tracks and that a unit may enter. Other tracks are never seen. */
  private readonly watched: ReadonlySet<number>;

  constructor(readonly setup: SearchSetup) {
    const zones = setup.defenderVertices.map((zone) => new Set(zone));
    const payoffs = new Map(setup.targets.map(({ position, payoff }) => [position, payoff]));
    this.exits = successorsOf(setup.graphConfig);
    this.unitExits = zones.map((zone) => this.exits.map((exits) => exits.filter((exit) => zone.has(exit))));
    this.prizes = this.exits.map((_, vertex) =>
      payoffs.has(vertex) ? { leader: -1, follower: payoffs.get(vertex)! } : undefined,
    );
    this.watched = new Set(setup.trackVertices.filter((vertex) => zones.some((zone) => zone.has(vertex))));
  }

  /** The team's joint moves. */
  movesOf(team: Team): Team[] {
    return team.reduce<Team[]>(
      (moves, vertex, unit) =>
        moves.flatMap((move) => this.unitExits[unit][vertex].map((exit) => [...move, exit])),
      [[]],
    );
  }

  /** The payoffs if he is caught or reaches a target, when the team makes a move and he goes `from` → `to`. */
  ending(team: Team, move: Team, from: number, to: number): Payoffs | undefined {
    return team.some((vertex, unit) => catches(vertex, move[unit], from, to)) ? CAUGHT : this.prizes[to];
  }

  /** The vertices that hold a track, in rising order, once he has gone `from` → `to`. */
  tracksAfter(tracks: readonly number[], from: number, to: number): readonly number[] {
    if (from === to)
      return this.setup.coveringUpTracksPossible ? tracks.filter((vertex) => vertex !== to) : tracks;
    return this.watched.has(to) && !tracks.includes(to) ? [...tracks, to].sort((a, b) => a - b) : tracks;
  }
}

/** A unit catches him if it ends the round in his vertex, or swaps vertices with him. */
export function catches(unitFrom: number, unitTo: number, from: number, to: number): boolean {
  return unitTo === to || (unitTo === from && unitFrom === to);
}

/** What the defender sees after a round: bit u is set if unit u stands on a track. */
export function sighting(team: Team, tracks: readonly number[]): number {
  return team.reduce((seen, vertex, unit) => (tracks.includes(vertex) ? seen | (1 << unit) : seen), 0);
}

/**
 * The name of the team's move, such as "3+9". With a sighting it is one step in the name of her
 * infoset, where a star marks a unit that stands on a track: "14+15 > 3*+9 > 2+9".
 */
export function teamName(team: Team, seen = 0): string {
  return team.map((vertex, unit) => (seen & (1 << unit) ? vertex + TRACK : vertex)).join(UNIT);
}
