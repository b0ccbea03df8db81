import type { Site } from "../site/site.js";
import { reversed, spotsOf, stepsFrom } from "./spots.js";

/** The earliest rounds in which a thief who meets nobody can do each thing, or Infinity. They may be past the shift's end. */
export interface QuickestTheft {
  readonly room: string;
  readonly arrival: number;
  readonly strike: number;
  /** The round in which he succeeds: that of the theft's end, or of his escape if the site has exits. */
  readonly end: number;
}

/** For each target of a site, in the order of the rooms, how soon it can be taken. */
export function quickestThefts(site: Site): QuickestTheft[] {
  const { moves, indexOf } = spotsOf(site);
  const numbers = (names: readonly string[]): number[] => names.map((name) => indexOf.get(name)!);
  const waysIn = stepsFrom(moves, numbers(site.entrances));
  const waysOut = site.exits && stepsFrom(reversed(moves), numbers(site.exits));
  return site.rooms.flatMap(({ name, target }, room) => {
    if (!target) return [];
    const [arrival, [first, last]] = [1 + waysIn[room], target.between ?? [1, Infinity]];
    const strike = arrival > last ? Infinity : Math.max(arrival, first);
    // The round in which he strikes is the first of the theft.
    return { room: name, arrival, strike, end: strike + target.takes - 1 + (waysOut?.[room] ?? 0) };
  });
}
