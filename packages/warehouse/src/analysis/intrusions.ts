import { InputError, type Reply } from "@atsg/core";
import { buildPlan } from "@atsg/core/solver";
import { type Floor, openTo, OUTSIDE, placesAlong, replyThrough } from "../floor/floor.js";
import { AttackerInfoset } from "../floor/infosets.js";
import { isList, quoted } from "../given-values.js";
import { type FloorRules, type NamedFloor, namedFloor } from "./floor-game.js";

/** What the attacker does, unless he is caught first. */
export interface Intrusion<R> {
  /** His start and then his room after each round, with null for outside. It ends with a theft or the last round. */
  readonly route: readonly (R | null)[];
  /** Where he strikes, and in which round, counted from 1. */
  readonly strike?: { readonly room: R; readonly round: number };
}

/** One thing that the attacker can do in a round. */
export interface IntruderMove<R> {
  /** The room that he is in afterwards, or null for outside. */
  readonly room: R | null;
  /** Whether he begins a theft with this move. */
  readonly strikes: boolean;
}

/** The attacker's route and strike under a reply. */
export function intrusionOf<R>(game: FloorRules<R>, reply: Reply): Intrusion<R> {
  const named = namedFloor(game);
  return intrusionThrough(named, placesUnder(named.floor, reply));
}

/** Checks an intrusion and turns it into a reply. If its route stops early, he stays where it stops. */
export function intrusionReply<R>(game: FloorRules<R>, intrusion: Intrusion<R>): Reply {
  const named = namedFloor(game);
  const plan = replyThrough(named.floor, wholePlaces(named, intrusion));
  const entries: [string, string][] = [];
  buildPlan([new AttackerInfoset(named.floor)], ({ name, actions }, round) => {
    entries.push([name, actions[plan[round]]]);
    return plan[round];
  });
  return Object.fromEntries(entries);
}

/** What the attacker can do next after the beginning of an intrusion. There is nothing once it is over. */
export function intruderMoves<R>(game: FloorRules<R>, soFar: Intrusion<R>): IntruderMove<R>[] {
  const named = namedFloor(game);
  return nextPlaces(named.floor, checkedPlaces(named, soFar)).map((place) => ({
    room: roomOf(named, place),
    strikes: named.floor.places[place].strikes === true,
  }));
}

/** The places that he enters under a reply. */
export function placesUnder(floor: Floor, reply: Reply): number[] {
  const plan = buildPlan([new AttackerInfoset(floor)], ({ name, actions }) => {
    // The tree has no infoset where he is sure to have been caught, so a reply need not name one. He stays.
    const action = Object.hasOwn(reply, name) ? actions.indexOf(reply[name]) : 0;
    if (action < 0)
      throw new InputError(`the reply goes from ${name} to room ${reply[name]}, but there is no such door`);
    return action;
  });
  return placesAlong(floor, plan);
}

export function intrusionThrough<R>(named: NamedFloor<R>, entered: readonly number[]): Intrusion<R> {
  const { places, attackerStart } = named.floor;
  const route = [attackerStart, ...entered].map((place) => roomOf(named, place));
  const round = 1 + entered.findIndex((place) => places[place].strikes);
  return round > 0 ? { route, strike: { room: route[round]!, round } } : { route };
}

/** The places that an intrusion enters, and then those of staying put until the game is over. */
export function wholePlaces<R>(named: NamedFloor<R>, intrusion: Intrusion<R>): number[] {
  const entered = checkedPlaces(named, intrusion);
  for (let next; (next = nextPlaces(named.floor, entered)).length > 0;) entered.push(next[0]);
  return entered;
}

export function roomOf<R>({ floor, rooms }: NamedFloor<R>, place: number): R | null {
  const { room } = floor.places[place];
  return room === OUTSIDE ? null : rooms[room];
}

function nextPlaces(floor: Floor, entered: readonly number[]): readonly number[] {
  const place = entered.at(-1) ?? floor.attackerStart;
  return entered.length === floor.rounds || floor.places[place].theft
    ? []
    : openTo(floor, place, entered.length);
}

function checkedPlaces<R>(named: NamedFloor<R>, intrusion: Intrusion<R>): number[] {
  const { floor } = named;
  if (!isList(intrusion?.route))
    throw new InputError("an attack needs a route: a list of rooms, with null for outside");
  const { route, strike } = intrusion;
  const shown = (room: R | null): string => (room === null ? "outside (null)" : quoted(room));
  const start = roomOf(named, floor.attackerStart);
  if (route.length > 0 && route[0] !== start) {
    throw new InputError(`the attack's route[0] is ${shown(route[0])}, but his start is ${shown(start)}`);
  }
  if (
    strike &&
    !(Number.isInteger(strike.round) && strike.round > 0 && route[strike.round] === strike.room)
  ) {
    throw new InputError(
      `the attack strikes at ${quoted(strike.room)} in round ${strike.round}, but its route is not there after that round`,
    );
  }
  const entered: number[] = [];
  for (let round = 1; round < route.length; round++) {
    const at = `the attack's route[${round}]`;
    const next = nextPlaces(floor, entered);
    if (next.length === 0)
      throw new InputError(`${at} is one too many: the attack is over after round ${round - 1}`);
    const there = next.filter((place) => roomOf(named, place) === route[round]);
    if (there.length === 0) {
      const reachable = [...new Set(next.map((place) => shown(roomOf(named, place))))].join(", ");
      throw new InputError(`${at} is an illegal move: he can reach ${reachable}, not ${shown(route[round])}`);
    }
    // Where entering a target is a strike in itself, there is only one such place.
    const place = strike?.round === round ? there.find((other) => floor.places[other].strikes) : there[0];
    if (place === undefined) {
      throw new InputError(
        `the attack cannot strike at ${shown(route[round])} in round ${round}: ` +
          `it is no target, or the theft would not end by round ${floor.rounds}`,
      );
    }
    entered.push(place);
  }
  return entered;
}
