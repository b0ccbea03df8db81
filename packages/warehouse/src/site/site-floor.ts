import { InputError, TooLargeError } from "@atsg/core";
import { MAX_ROUNDS } from "../check-layout.js";
import { type Floor, NOTHING, OUTSIDE, type Place } from "../floor/floor.js";
import { spotsOf } from "../shift/spots.js";
import { thiefMovesOn } from "../shift/tables.js";
import { hasPlainRules } from "./rules-used.js";
import type { Site } from "./site.js";

/** A name with one of these characters is quoted, so that no two routes get the same infoset name. */
const RESERVED = /[>+"()]/;

/** The most rounds that the thefts of all targets may take together. Each is a place that the attacker can be in. */
const MAX_THEFT_ROUNDS = 100_000;

/** A room's name in infosets and actions. */
export function roomLabel(name: string): string {
  return RESERVED.test(name) ? JSON.stringify(name) : name;
}

/** Whether a site is a floor, which the fast oracles can solve. */
export function fitsFloor(site: Site): boolean {
  return hasPlainRules(site) && !pastFloorLimit(site);
}

/** The limit of a floor that a site is past, if any. */
export function pastFloorLimit({ rooms, rounds }: Site): TooLargeError | undefined {
  const theftRounds = rooms.reduce(
    (sum, { target }) => sum + (target && target.takes <= rounds ? target.takes : 0),
    0,
  );
  const [what, count, limit] =
    rounds > MAX_ROUNDS
      ? ["the shift takes", rounds, MAX_ROUNDS]
      : ["the thefts take", theftRounds, MAX_THEFT_ROUNDS];
  if (count <= limit) return undefined;
  return new TooLargeError(
    `${what} ${count.toLocaleString("en")} rounds in all, but the limit for every method but reroute is ` +
      `${limit.toLocaleString("en")}; use reroute, or longer rounds`,
  );
}

/**
 * A site's plain rules. His places are the rooms, then the outside, then one for each round of each theft.
 * The site must have been checked.
 */
export function siteFloor(site: Site): Floor {
  if (!hasPlainRules(site)) {
    throw new InputError(
      "this needs a site with plain rules, and this one has walks, exits, hours, chances of capture or duties; " +
        "work with its nights and attacks instead",
    );
  }
  const tooLarge = pastFloorLimit(site);
  if (tooLarge) throw tooLarge;
  const { rooms, rounds, guards, capture } = site;
  const spots = spotsOf(site);
  const { indexOf, moves } = spots;
  const thiefMoves = thiefMovesOn(site, spots);
  const indexed = (names: readonly string[]): number[] => names.map((name) => indexOf.get(name)!);
  const labels = rooms.map(({ name }) => roomLabel(name));
  // Subtracting from 0 keeps a payoff of nothing from being -0.
  const caught = { leader: capture.reward, follower: 0 - capture.penalty };
  const outside = rooms.length;

  const thefts: Place[] = [];
  const strikeAt = new Map<number, number>();
  rooms.forEach(({ target }, room) => {
    if (!target || target.takes > rounds) return;
    strikeAt.set(room, outside + 1 + thefts.length);
    for (let left = target.takes - 1; left >= 0; left--) {
      thefts.push({
        room,
        label: `${labels[room]} (strike)`,
        next: left > 0 ? [outside + 2 + thefts.length] : [],
        threats: left > 0 ? [thiefMoves[room][0].threats] : [],
        deadline: rounds - left,
        capture: caught,
        theft: left > 0 ? undefined : { leader: 0 - target.loss, follower: target.gain },
        strikes: left === target.takes - 1,
      });
    }
  });
  const deadlineIn = (room: number): number => thefts[strikeAt.get(room)! - outside - 1].deadline;
  // Each of his moves into a target can also be made as a strike.
  const stepsFrom = (spot: number): Pick<Place, "next" | "threats"> => {
    const plain = thiefMoves[spot];
    const strikes = plain
      .filter(({ to }) => strikeAt.has(to))
      .sort((one, other) => deadlineIn(other.to) - deadlineIn(one.to));
    return {
      next: [...plain.map(({ to }) => to), ...strikes.map(({ to }) => strikeAt.get(to)!)],
      threats: [...plain, ...strikes].map(({ threats }) => threats),
    };
  };
  const places: Place[] = [
    ...labels.map((label, room) => ({
      room,
      label,
      ...stepsFrom(room),
      deadline: rounds,
      capture: caught,
    })),
    {
      room: OUTSIDE,
      label: "(outside)",
      ...stepsFrom(outside),
      deadline: rounds,
      capture: NOTHING,
    },
    ...thefts,
  ];
  return {
    rounds,
    labels,
    moves,
    ...(typeof guards === "number" ? { guards } : { guards: guards.length, starts: indexed(guards) }),
    places,
    attackerStart: outside,
    separators: { rounds: " > ", guards: " + " },
  };
}
