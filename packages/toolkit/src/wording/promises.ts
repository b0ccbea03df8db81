// A robust plan must keep its guarantee as it is printed. So its shares lose no digit, and no promise is rounded up.
import { formatValue } from "./numbers.js";
import type { Cell, Section } from "./section.js";

/** A difference below this share of a number is rounding error. */
const NOISE = 1e-14;

/** The decimals of a percentage: those that any share is shown with, and the most that `NOISE` leaves meaningful. */
const DECIMALS = { least: 2, most: 12 };

/** A guarantee as `formatValue` shows it, but rounded down. */
export const formatGuarantee = (value: number): string => roundedTowards(-1, value);

/** An upper bound as `formatValue` shows it, but rounded up. */
export const formatBound = (value: number): string => roundedTowards(1, value);

function roundedTowards(direction: 1 | -1, value: number): string {
  const text = formatValue(value);
  const shown = Number(text.replaceAll(",", ""));
  if (direction * (value - shown) <= NOISE * Math.max(1, Math.abs(value))) return text;
  const [, decimals = "", exponent = "0"] = /(?:\.(\d+))?(?:e(.+))?$/.exec(text)!;
  return formatValue(shown + direction * 10 ** (Number(exponent) - decimals.length));
}

/** How many decimals these probabilities need as percentages, so that none of them is rounded. */
export function exactDecimals(probabilities: readonly number[]): number {
  let decimals = DECIMALS.least;
  const isExact = (share: number): boolean => Math.abs(share - Number(share.toFixed(decimals + 2))) <= NOISE;
  while (decimals < DECIMALS.most && !probabilities.every(isExact)) decimals++;
  return decimals;
}

/** The same section, with all its rows to be shown and all the digits of its probabilities. */
export function inFull(section: Section): Section {
  if (section.type !== "table" && section.type !== "list") return section;
  const shares = section.rows.flat().flatMap((cell) => (typeof cell === "string" ? [] : [cell.probability]));
  const decimals = exactDecimals(shares);
  const exact = (cell: Cell): Cell => (typeof cell === "string" ? cell : { ...cell, decimals });
  return { ...section, rows: section.rows.map((row) => row.map(exact)), whole: true };
}
