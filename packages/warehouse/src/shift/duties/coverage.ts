// Checks that the guards' own duties keep them from. Each guard is taken to be wherever his own duties allow.
import type { Distances } from "../distances.js";
import { type Clash, type Duty, type Roster } from "./duty.js";
import type { Leg } from "./itinerary.js";

/** Rounds in which a guard can be on duty in a room, during one leg of his night. */
interface Presence {
  readonly first: number;
  readonly last: number;
  readonly leg: Leg;
}

const stretchText = (first: number, last: number): string =>
  first === last ? `round ${first}` : `rounds ${first} to ${last}`;

/** `legs` has each guard's. */
export function uncoveredCheck(
  roster: Roster,
  legs: readonly (readonly Leg[])[],
  distances: Distances,
): Clash | undefined {
  const { rounds, checks } = roster;
  const presences = (guard: number, room: number): Presence[] =>
    legs[guard].flatMap((leg) => {
      const { from, to, leaves, arrives } = leg;
      const there = from.room === undefined ? 0 : distances.from(from.room)[room];
      const back = to.room === undefined ? 0 : distances.to(to.room)[room];
      const [first, last] = [
        leaves + Math.max(1, there),
        arrives - Math.max(to.duty?.kind === "break" ? 1 : 0, back),
      ];
      return first <= last ? { first, last, leg } : [];
    });

  /** The duty that keeps a guard from some rooms in a round: the one that he comes from too late, or else must leave for. */
  const keeper = (guard: number, rooms: readonly number[], round: number): Duty | undefined => {
    const near = rooms.flatMap((room) => presences(guard, room));
    const away = ({ first, last }: Presence): number => Math.max(first - round, round - last);
    if (near.length === 0) return legs[guard].flatMap(({ from, to }) => from.duty ?? to.duty ?? [])[0];
    const { first, leg } = near.reduce((best, each) => (away(each) < away(best) ? each : best));
    return first > round ? leg.from.duty : leg.to.duty;
  };
  const everyone = [...legs.keys()];

  for (const [index, { room, every }] of checks.entries()) {
    const times = everyone.flatMap((guard) => presences(guard, room)).sort((a, b) => a.first - b.first);
    let covered = 0;
    for (const { first, last } of [...times, { first: rounds + 1, last: rounds + 1 }]) {
      if (first - covered > every) {
        const middle = Math.floor((covered + first) / 2);
        return {
          duties: [
            { kind: "check", index },
            ...everyone.flatMap((guard) => keeper(guard, [room], middle) ?? []),
          ],
          reason: `no guard on duty can be there in ${stretchText(covered + 1, first - 1)}`,
        };
      }
      covered = Math.max(covered, last);
    }
  }

  // Each manned post needs a guard of its own in every round.
  const posts = [...checks.keys()].filter((index) => checks[index].every === 1);
  if (posts.length < 2) return undefined;
  const rooms = posts.map((index) => checks[index].room);
  const canMan = everyone.map((guard) => {
    const can = new Uint8Array(rounds + 1);
    for (const room of rooms)
      for (const { first, last } of presences(guard, room)) can.fill(1, first, last + 1);
    return can;
  });
  for (let round = 1; round <= rounds; round++) {
    const absent = everyone.filter((guard) => !canMan[guard][round]);
    if (everyone.length - absent.length >= posts.length) continue;
    return {
      duties: [
        ...posts.map((index) => ({ kind: "check", index }) as const),
        ...absent.flatMap((guard) => keeper(guard, rooms, round) ?? []),
      ],
      reason: `in round ${round} the posts need ${posts.length} guards, and ${everyone.length - absent.length} can be at one`,
    };
  }
  return undefined;
}
