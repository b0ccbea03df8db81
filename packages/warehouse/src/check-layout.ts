import { InputError, type Payoffs, TooLargeError } from "@atsg/core";
import { MAX_PAYOFF } from "@atsg/core/solver";
import type { Layout, Room } from "./layout.js";

/** A grid of 100 × 100. */
export const MAX_ROOMS = 10_000;

/** Ten times the side of the largest grid. */
export const MAX_ROUNDS = 1_000;

/** Far more than patrol one building. */
export const MAX_GUARDS = 100;

/** Names a value in a message. Finding a line in a file is slow, so it is done only for a fault. */
type Place = string | (() => string);

const named = (place: Place): string => (typeof place === "string" ? place : place());

/** Refuses a layout on which the rules make no sense, or that is past the limits. */
export function checkLayout({ rooms, rounds, defenderStart, attackerStart, guards = 1 }: Layout): void {
  checkCount("the number of rooms", rooms.length, MAX_ROOMS);
  checkCount("rounds", rounds, MAX_ROUNDS);
  checkCount("the number of guards", guards, MAX_GUARDS);
  checkVertex("defenderStart", defenderStart, rooms.length);
  checkVertex("attackerStart", attackerStart, rooms.length);
  rooms.forEach((room, index) => checkRoom(room, index, rooms.length));
}

export function checkCount(place: Place, count: number, limit: number): void {
  if (!Number.isInteger(count) || count < 1) {
    throw new InputError(`${named(place)} is ${count}, but must be a whole number, at least 1`);
  }
  if (count > limit) {
    throw new TooLargeError(
      `${named(place)} is ${count}, but the limit for every method is ${limit.toLocaleString("en")}; ` +
        "easg and o2uct cope best with a coarser game near that limit",
    );
  }
}

export function checkVertex(place: Place, vertex: number, count: number): void {
  if (Number.isInteger(vertex) && vertex >= 0 && vertex < count) return;
  throw new InputError(`${named(place)} is ${vertex}, but vertices run from 0 to ${count - 1}`);
}

export function checkPayoff(place: Place, payoff: number): void {
  if (Number.isFinite(payoff) && Math.abs(payoff) <= MAX_PAYOFF) return;
  throw new InputError(`${named(place)} is ${payoff}, but must be a number within ±${MAX_PAYOFF}`);
}

function checkRoom({ exits, interception, attack, position }: Room, index: number, count: number): void {
  const place = `rooms[${index}]`;
  exits.forEach((exit, slot) => checkVertex(`${place}.exits[${slot}]`, exit, count));
  if (exits.includes(index)) {
    throw new InputError(`${place}.exits lists the room itself; leave it out, as staying is always allowed`);
  }
  if (new Set(exits).size < exits.length) throw new InputError(`${place}.exits lists a room twice`);
  checkPayoffs(`${place}.interception`, interception);
  if (attack) checkPayoffs(`${place}.attack`, attack);
  if (position && !(Number.isFinite(position.x) && Number.isFinite(position.y))) {
    throw new InputError(
      `${place}.position is (${position.x}, ${position.y}), but must be two finite numbers`,
    );
  }
}

function checkPayoffs(place: string, payoffs: Payoffs | undefined): void {
  if (!payoffs) throw new InputError(`${place} is missing`);
  checkPayoff(`${place}.leader`, payoffs.leader);
  checkPayoff(`${place}.follower`, payoffs.follower);
}
