// Manned posts tie a guard each in every round. The breaks and the other checks must fit into the time of the rest.
import type { Distances } from "../distances.js";
import { breaksOf, type Clash, type Duty, type Roster, roundsText } from "./duty.js";
import type { Stop } from "./itinerary.js";

/** Each check is compared with every other, so only this many of the most frequent are. */
const MOST_CHECKS = 50;

/** Something for a guard to do away from the posts. */
type Errand = Required<Stop>;

export function tooFewGuards(roster: Roster, distances: Distances): Clash | undefined {
  const { rounds, guards } = roster;
  const checks = roster.checks
    .map((check, index) => ({ ...check, duty: { kind: "check", index } as const }))
    .filter(({ every }) => every <= rounds)
    .sort((a, b) => a.every - b.every);
  const posts = checks.filter(({ every }) => every === 1);
  const visited = checks.slice(posts.length);
  const breaks = breaksOf(roster);
  const spare = guards.length - posts.length;
  const clash = (reason: string, ...others: readonly { readonly duty: Duty }[]): Clash => ({
    duties: [...posts, ...others].map(({ duty }) => duty),
    reason,
  });

  if (spare < 0) return clash(`each needs a guard of its own, and the site has ${guards.length}`);
  const [errand] = [...breaks, ...visited];
  if (spare === 0) return errand && clash("no guard is left to take over a post", errand);

  const byDeadline = breaks.toSorted((a, b) => a.latest + a.takes - (b.latest + b.takes));
  for (const from of posts.length > 0 ? new Set(breaks.map(({ earliest }) => earliest)) : []) {
    const later = byDeadline.filter(({ earliest }) => earliest >= from);
    let needed = 0;
    for (const [index, { latest, takes }] of later.entries()) {
      if ((needed += takes) > spare * (latest + takes - from))
        return clash(
          `only ${spare} at a time can be away, and the breaks do not fit in their hours`,
          ...later.slice(0, index + 1),
        );
    }
  }
  const visits = visited.reduce((sum, { every }) => sum + Math.floor(rounds / every), 0);
  if (visits > spare * rounds)
    return clash(
      `they take ${visits} visits, and the guards have ${roundsText(spare * rounds)} for them`,
      ...visited,
    );
  if (spare > 1) return undefined;

  // One guard at a time is away. If he takes over a post in the round in which its guard steps out, the errand gains a round.
  const walk = (from: number, to: number): number => Math.max(1, distances.from(from)[to] - posts.length);
  const frequent = visited.slice(0, MOST_CHECKS);
  // A check needs a visit in the middle of the shift too.
  const middleVisits = frequent.map(({ duty, room, every }): Errand => {
    const earliest = 1 + Math.floor((rounds - every) / 2);
    return { duty, room, takes: 1, earliest, latest: earliest + every - 1 };
  });
  for (const check of frequent) {
    for (const other of [...breaks, ...middleVisits]) {
      if (other.duty === check.duty) continue;
      const [out, back] = [walk(check.room, other.room), walk(other.room, check.room)];
      const absence = (begin: number): number =>
        Math.min(rounds, begin + other.takes + back - 2) - Math.max(1, begin - out + 1) + 1;
      // The shift's ends cut an absence short, so it is shortest at one end of the errand's hours.
      const least = Math.min(absence(other.earliest), absence(other.latest));
      if (least >= check.every)
        return clash(
          `the only guard who is free to go is then away from a check for at least ${roundsText(least)}`,
          check,
          other,
        );
    }
  }
  if (posts.length === 0) return undefined;
  const nearest = (steps: Float64Array): number =>
    Math.max(1, Math.min(...posts.map(({ room }) => steps[room])));
  const follows = (one: Errand, other: Errand): boolean =>
    one.earliest +
      one.takes -
      1 +
      nearest(distances.from(one.room)) +
      nearest(distances.to(other.room)) -
      1 <=
    other.latest;
  for (const [index, one] of breaks.entries()) {
    const other = breaks
      .slice(index + 1)
      .find((each) => each.duty.guard !== one.duty.guard && !follows(one, each) && !follows(each, one));
    if (other)
      return clash("neither guard can be back from his break in time to let the other go", one, other);
  }
  return undefined;
}
