import { InputError, TooLargeError } from "@atsg/core";
import { samplerOf } from "../answer/sampling.js";
import { builtIn, type Catalog } from "../catalog/catalog.js";
import type { Draw, SolutionFile } from "../kinds/kind.js";
import type { SolutionRecord } from "../solve/record.js";
import { formatCount } from "../wording/numbers.js";
import type { Shift } from "./shift.js";

/** A rota is held in memory whole. This is far more than anyone hands out. */
const MOST_NIGHTS = 10_000;

/** What each guard does on each night. */
export interface Rota {
  /** The site's name, or else that of its file. It may be empty. */
  readonly title: string;
  /** Each night has a shift for each guard, in the same order. */
  readonly nights: readonly { readonly shifts: readonly Shift[] }[];
}

/** Draws each night afresh from a solution. It needs no game file. Without a seed, the draws cannot be predicted. */
export async function rotaOf(
  solution: SolutionFile | SolutionRecord,
  { nights, seed }: { readonly nights: number; readonly seed?: number },
  catalog: Catalog = builtIn,
): Promise<Rota> {
  const file = solution as SolutionFile;
  return rotaFrom(file, nights, await samplerOf(file, { seed }, catalog));
}

/** The rota of a solution's draws, for a caller who needs the draws too. `drawFor` is asked once for each night, counted from 0. */
export function rotaFrom(file: SolutionFile, nights: number, drawFor: (night: number) => Draw): Rota {
  if (!(Number.isInteger(nights) && nights >= 1))
    throw new InputError(`the number of nights is ${nights}, but must be a whole number of at least 1`);
  if (nights > MOST_NIGHTS) throw new TooLargeError(`a rota may have ${formatCount(MOST_NIGHTS)} nights`);
  const { title, name = "" } = file.game ?? {};
  return {
    title: title || name.replace(/^.*[/\\]/, ""),
    nights: Array.from({ length: nights }, (_, night) => {
      const { shifts } = drawFor(night);
      if (shifts) return { shifts };
      throw new InputError("a rota needs the patrols of a site or a Warehouse Game, or a table's coverage");
    }),
  };
}
