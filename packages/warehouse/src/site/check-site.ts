import { InputError } from "@atsg/core";
import { MAX_PAYOFF } from "@atsg/core/solver";
import { checkCount, MAX_GUARDS, MAX_ROOMS } from "../check-layout.js";
import { MAX_SITE_ROUNDS } from "./limits.js";
import type { Site, SiteRoom } from "./site.js";

/** Refuses a site on which the rules make no sense, or that is past the limits. */
export function checkSite({ rooms, rounds, entrances, guards, capture }: Site): void {
  checkCount("the number of rooms", rooms.length, MAX_ROOMS);
  checkCount("rounds", rounds, MAX_SITE_ROUNDS);
  checkCount("the number of guards", typeof guards === "number" ? guards : guards.length, MAX_GUARDS);
  const names = rooms.map(({ name }) => name);
  const unnamed = names.findIndex((name) => typeof name !== "string" || name === "");
  if (unnamed >= 0) throw new InputError(`rooms[${unnamed}] needs a name, as text`);
  checkDistinct("rooms", names);

  const known = new Set(names);
  const checkKnown = (place: string, listed: readonly string[]): void => {
    const unknown = listed.findIndex((name) => !known.has(name));
    if (unknown >= 0)
      throw new InputError(`${place}: the site has no room ${JSON.stringify(listed[unknown])}`);
  };
  if (entrances.length === 0) throw new InputError("entrances is empty, but the attacker needs a way in");
  checkKnown("entrances", entrances);
  checkDistinct("entrances", entrances);
  if (typeof guards !== "number") checkKnown("guards", guards);
  checkAmount("capture.reward", capture.reward);
  checkAmount("capture.penalty", capture.penalty);
  for (const room of rooms) {
    checkKnown(`the exits of ${JSON.stringify(room.name)}`, room.exits);
    checkRoom(room);
  }
}

function checkRoom({ name, exits, target, position }: SiteRoom): void {
  const room = JSON.stringify(name);
  if (exits.includes(name)) {
    throw new InputError(
      `the exits of ${room} list the room itself; leave it out, as staying is always allowed`,
    );
  }
  checkDistinct(`the exits of ${room}`, exits);
  if (target) {
    checkAmount(`the loss at ${room}`, target.loss);
    checkAmount(`the gain at ${room}`, target.gain);
    checkCount(`the number of rounds that a theft takes at ${room}`, target.takes, Infinity);
  }
  if (position && !(Number.isFinite(position.x) && Number.isFinite(position.y))) {
    throw new InputError(
      `the position of ${room} is (${position.x}, ${position.y}), but must be two finite numbers`,
    );
  }
}

function checkDistinct(place: string, names: readonly string[]): void {
  const seen = new Set<string>();
  const repeated = names.find((name) => seen.size === seen.add(name).size);
  if (repeated !== undefined) throw new InputError(`${place}: ${JSON.stringify(repeated)} is listed twice`);
}

function checkAmount(place: string, amount: number): void {
  if (typeof amount === "number" && amount >= 0 && amount <= MAX_PAYOFF) return;
  throw new InputError(`${place} is ${amount}, but must be an amount from 0 to ${MAX_PAYOFF}`);
}
