import { TooLargeError } from "@atsg/core";
import { type Floor, NOTHING, OUTSIDE, type Place } from "../floor/floor.js";
import { hasPlainRules } from "./rules-used.js";
import type { Site } from "./site.js";

/** A name with one of these characters is quoted, so that no two routes get the same infoset name. */
const RESERVED = /[>+"()]/;

/**
 * A site's rules. His places are the rooms, then the outside, then one for each round of each theft.
 * The site must have been checked.
 */
export function siteFloor(site: Site): Floor {
  if (!hasPlainRules(site)) throw new TooLargeError("only the method reroute knows the rules of this site");
  const { rooms, rounds, entrances, guards, capture } = site;
  const indexOf = new Map(rooms.map(({ name }, room) => [name, room]));
  const indexed = (names: readonly string[]): number[] => names.map((name) => indexOf.get(name)!);
  const labels = rooms.map(({ name }) => (RESERVED.test(name) ? JSON.stringify(name) : name));
  const moves = rooms.map(({ exits }, room) => [room, ...indexed(exits)]);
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
        deadline: rounds - left,
        capture: caught,
        theft: left > 0 ? undefined : { leader: 0 - target.loss, follower: target.gain },
        strikes: left === target.takes - 1,
      });
    }
  });
  const deadlineOf = (strike: number): number => thefts[strike - outside - 1].deadline;
  const withStrikes = (reached: readonly number[]): number[] => [
    ...reached,
    ...reached
      .flatMap((room) => strikeAt.get(room) ?? [])
      .sort((one, other) => deadlineOf(other) - deadlineOf(one)),
  ];
  const places: Place[] = [
    ...labels.map((label, room) => ({
      room,
      label,
      next: withStrikes(moves[room]),
      deadline: rounds,
      capture: caught,
    })),
    {
      room: OUTSIDE,
      label: "(outside)",
      next: withStrikes([outside, ...indexed(entrances)]),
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
    swaps: true,
    separators: { rounds: " > ", guards: " + " },
  };
}
