// One guard's night: a route with its stays folded and timed.
import type { Site } from "@atsg/warehouse";
import { isolated } from "../wording/isolated.js";

/** The time of day at which round 1 begins, as "23:00", and the length of a round. */
export type Clock = NonNullable<Site["clock"]>;

/** What a guard does besides keeping watch. He mans a `post` where a room must be checked in every round. */
export type Activity = "walk" | "break" | "check" | "post";

type Rounds = readonly [first: number, last: number];

/** An unbroken time in one place, or on the way to it. */
export interface Stay {
  /** On a walk, this is where he is going. */
  readonly place: string;
  readonly activity?: Activity;
  /** For people: "23:10–23:25", or "rounds 3–5" without a clock. It is empty if the game has no rounds. */
  readonly when: string;
  /** The first and the last round that the guard spends there, counted from 1. */
  readonly rounds?: readonly [first: number, last: number];
  /** The times of day at which the first round begins and the last one ends. */
  readonly from?: string;
  readonly to?: string;
}

/** What one guard does in one night. */
export interface Shift {
  /** The guard's name, if the site gives one. */
  readonly name?: string;
  /** Where the guard stands when round 1 begins. */
  readonly start?: { readonly place: string; readonly time?: string };
  readonly stays: readonly Stay[];
}

/** What a shift shows besides the route. */
export interface ShiftDuties {
  readonly name?: string;
  readonly breaks?: readonly Rounds[];
  readonly checks?: readonly { readonly room: string; readonly every: number }[];
}

export const SECONDS_A_DAY = 24 * 60 * 60;

/** The shift of a guard whose route is a start and then a room for each round, or null for a round that ends on a walk. */
export function shiftOf(
  [start, ...rooms]: readonly (string | null)[],
  clock?: Clock,
  { name, breaks = [], checks = [] }: ShiftDuties = {},
): Shift {
  const breakIn = (round: number): number =>
    breaks.findIndex(([first, last]) => first <= round && round <= last);
  const activityIn = (round: number): Activity | undefined => {
    const room = rooms[round - 1];
    if (room === null) return "walk";
    if (breakIn(round) >= 0) return "break";
    const check = checks.find((each) => each.room === room);
    return check && (check.every === 1 ? "post" : "check");
  };
  // A break is a stay of its own, even if he is in its room before or after it.
  const kinds = rooms.map((room, index) => JSON.stringify([room, breakIn(index + 1)]));
  const stays = runsOf(kinds).map(({ first, count }): Stay => {
    const rounds = [first + 1, first + count] as const;
    const times = clock && { from: timeAfter(first, clock), to: timeAfter(first + count, clock) };
    const activity = activityIn(first + 1);
    const place = rooms[first] ?? rooms[first + count]!;
    return { place, ...(activity && { activity }), when: describeRounds(rounds, clock), rounds, ...times };
  });
  return {
    ...(name !== undefined && { name }),
    start: { place: start!, ...(clock && { time: timeAfter(0, clock) }) },
    stays,
  };
}

/** A route with each stay written once: "lobby → stairs ×3 → treasury". */
export function formatStays(route: readonly string[]): string {
  return runsOf(route)
    .map(({ place, count }) => isolated(place) + (count > 1 ? ` ×${count}` : ""))
    .join(" → ");
}

/** Some rounds in a row, as "23:10–23:25", or without a clock as "rounds 3–5". */
export function describeRounds([first, last]: readonly [number, number], clock?: Clock): string {
  if (clock) return `${timeAfter(first - 1, clock)}–${timeAfter(last, clock)}`;
  return first === last ? `round ${first}` : `rounds ${first}–${last}`;
}

function runsOf(places: readonly string[]): { place: string; first: number; count: number }[] {
  const firsts = [...places.keys()].filter((index) => places[index] !== places[index - 1]);
  return firsts.map((first, run) => ({
    place: places[first],
    first,
    count: (firsts[run + 1] ?? places.length) - first,
  }));
}

/** The seconds from the midnight before a shift begins until this many of its rounds are over. */
export function secondsAfter(rounds: number, { start, minutesPerRound }: Clock): number {
  const [hour, minute] = start.split(":").map(Number);
  return Math.round(60 * (60 * hour + minute + rounds * minutesPerRound));
}

/** The time of day when this many rounds are over. It has seconds only if a round is not whole minutes. */
export function timeAfter(rounds: number, clock: Clock): string {
  const seconds = secondsAfter(rounds, clock) % SECONDS_A_DAY;
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  if (!Number.isInteger(clock.minutesPerRound)) parts.push(seconds % 60);
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}
