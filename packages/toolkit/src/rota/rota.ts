import { InputError, TooLargeError } from "@atsg/core";
import { samplerOf } from "../answer/sampling.js";
import { builtIn, type Catalog } from "../catalog/catalog.js";
import type { Draw, GameDetails, SolutionFile } from "../kinds/kind.js";
import { FORMAT_VERSION } from "../problem/problem.js";
import type { SolutionRecord } from "../solve/record.js";
import { formatCount } from "../wording/numbers.js";
import { addDays, parseDate } from "./dates.js";
import type { Clock, Shift } from "./shift.js";

/** A rota is held in memory whole. This is far more than anyone hands out. */
const MOST = { nights: 10_000, stays: 2_000_000 };

/** What all the guards do in one night of a rota. */
export interface RotaNight {
  /** The date on which the shift begins, as "2027-03-14". */
  readonly date?: string;
  /** One for each guard, in the same order every night. */
  readonly shifts: readonly Shift[];
}

/** What each guard does on each night. It is plain data, which can be stored as JSON. */
export interface Rota {
  readonly formatVersion?: typeof FORMAT_VERSION;
  /** Tells this rota's sheets from those of any other, as "4821-0937". */
  readonly number?: string;
  /** The site's name, or else that of its file. It may be empty. */
  readonly title: string;
  readonly clock?: Clock;
  readonly coordinates?: GameDetails["coordinates"];
  readonly nights: readonly RotaNight[];
}

/** How a rota is dated and drawn. */
export interface RotaOptions {
  /** The date of the first night, in any form that `parseDate` reads. Without it, the nights are only counted. */
  readonly from?: string;
  /** The same solution, seed and date give the same rota and number. */
  readonly seed?: number;
}

/** Draws each night afresh from a solution. It needs no game file. Without a seed, the draws cannot be predicted. */
export async function rotaOf(
  solution: SolutionFile | SolutionRecord,
  { nights, ...options }: RotaOptions & { readonly nights: number },
  catalog: Catalog = builtIn,
): Promise<Rota> {
  const file = solution as SolutionFile;
  return rotaFrom(file, nights, await samplerOf(file, options, catalog), options);
}

/** The rota of a solution's draws, for a caller who needs the draws too. `drawFor` is asked once for each night, counted from 0. */
export function rotaFrom(
  file: SolutionFile,
  nights: number,
  drawFor: (night: number) => Draw,
  { from, seed }: RotaOptions = {},
): Rota {
  if (!(Number.isInteger(nights) && nights >= 1))
    throw new InputError(`the number of nights is ${nights}, but must be a whole number of at least 1`);
  if (nights > MOST.nights) throw new TooLargeError(`a rota may have ${formatCount(MOST.nights)} nights`);
  const { title, name = "", clock, coordinates } = file.game ?? {};
  const first = from === undefined ? undefined : parseDate(from);
  let stays = 0;
  const drawn = Array.from({ length: nights }, (_, night): RotaNight => {
    const { shifts } = drawFor(night);
    if (!shifts)
      throw new InputError("a rota needs the patrols of a site or a Warehouse Game, or a table's coverage");
    for (const shift of shifts) stays += shift.stays.length;
    if (stays > MOST.stays)
      throw new TooLargeError(
        `a rota may have ${formatCount(MOST.stays)} stays; draw fewer than ${formatCount(night)} nights`,
      );
    return { ...(first && { date: addDays(first, night) }), shifts };
  });
  return {
    formatVersion: FORMAT_VERSION,
    number: numberOf(drawn, seed),
    title: title || name.replace(/^.*[/\\]/, ""),
    ...(clock && { clock }),
    ...(coordinates && { coordinates }),
    nights: drawn,
  };
}

/**
 * Eight digits, from the FNV-1a hash of the nights. Without a seed they are random, since a thief who knows the plan
 * could otherwise work out the nights from a number that he has overheard.
 */
function numberOf(nights: readonly RotaNight[], seed: number | undefined): string {
  let hash = seed === undefined ? crypto.getRandomValues(new Uint32Array(1))[0] : 0x811c9dc5;
  for (const night of seed === undefined ? [] : nights) {
    const text = JSON.stringify(night);
    for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193) >>> 0;
  }
  return String(hash % 1e8)
    .padStart(8, "0")
    .replace(/^\d{4}/, "$&-");
}
