// The rules that sites with plain rules and Warehouse Games share, as two graphs of moves and the table of captures.
import type { Payoffs } from "@atsg/core";
import { type Threat, threatOf } from "@atsg/core/shift";

/** The room of a place that is in no room. */
export const OUTSIDE = -1;

export const NOTHING: Payoffs = { leader: 0, follower: 0 };

/** Where the attacker is after a round and what he is doing there: outside, in a room, or part-way through a theft. */
export interface Place {
  readonly room: number;
  /** The name of the action that enters this place. */
  readonly label: string;
  /** The places that he can enter from here, in falling order of their `deadline`. The first is staying put. */
  readonly next: readonly number[];
  /** For each of the `next` places, the guards' moves that catch him on the way there, from ../shift/tables.ts. Every chance is 1. */
  readonly threats: readonly (readonly Threat[])[];
  /** He can enter this place only while fewer rounds than this have been played. */
  readonly deadline: number;
  /** The payoffs if he is caught on entering it. */
  readonly capture: Payoffs;
  /** If given, entering it uncaught ends the game with these payoffs. */
  readonly theft?: Payoffs;
  /** Whether entering it begins a theft. */
  readonly strikes?: boolean;
}

/**
 * The rules that sites and Warehouse Games share. Each guard walks the graph of rooms and the attacker walks the
 * graph of places, all at once and unseen. Rooms and places are referred to by their index.
 */
export interface Floor {
  readonly rounds: number;
  /** By room, its name in infosets and actions. */
  readonly labels: readonly string[];
  /** By room, where each move of a guard leads. The first move stays. */
  readonly moves: readonly (readonly number[])[];
  readonly guards: number;
  /** Each guard's room before round 1, unless the plan chooses them. */
  readonly starts?: readonly number[];
  readonly places: readonly Place[];
  readonly attackerStart: number;
  /** What joins the rounds of a route in the name of an infoset, and what joins the guards' rooms in one round. */
  readonly separators: { readonly rounds: string; readonly guards: string };
}

/** The guards' moves that catch the attacker as he goes from one place to another. */
export function threatsOn({ places }: Floor, from: number, to: number): readonly Threat[] {
  return places[from].threats[places[from].next.indexOf(to)];
}

/** The payoffs, if the game ends in a round in which the guards and the attacker move like this. */
export function ending(
  floor: Floor,
  from: readonly number[],
  to: readonly number[],
  hisFrom: number,
  hisTo: number,
): Payoffs | undefined {
  const { capture, theft } = floor.places[hisTo];
  const threats = threatsOn(floor, hisFrom, hisTo);
  return to.some((room, guard) => threatOf(threats, from[guard], room) > 0) ? capture : theft;
}

/** The places that the attacker can enter from a place, once `played` rounds are over. */
export function openTo({ places }: Floor, place: number, played: number): readonly number[] {
  const { next } = places[place];
  const closed = next.findIndex((other) => places[other].deadline <= played);
  return closed < 0 ? next : next.slice(0, closed);
}

/** The places that he enters under a reply, round by round. */
export function placesAlong({ places, attackerStart }: Floor, reply: readonly number[]): number[] {
  const entered = [];
  for (let round = 0, place = attackerStart; round < reply.length; round++)
    entered.push((place = places[place].next[reply[round]]));
  return entered;
}

/** The reply that enters these places. */
export function replyThrough({ places, attackerStart }: Floor, entered: readonly number[]): number[] {
  return entered.map((place, round) => places[entered[round - 1] ?? attackerStart].next.indexOf(place));
}
