// A robust plan must keep its guarantee as it is printed. So no promise is rounded up, and rounded shares say that they are.
import type { Problem } from "../problem/problem.js";
import { formatValue } from "./numbers.js";
import type { Cell, Section } from "./section.js";

/** A difference below this share of a number is rounding error. */
const NOISE = 1e-14;

/** The decimals of a percentage: those that any share is shown with, and the most that `NOISE` leaves meaningful. */
const DECIMALS = { least: 2, most: 12 };

/**
 * The most decimals that a percentage is shown with. Patrols and posts are drawn by the program, but the plan for
 * another game may be copied by hand, and solvers round it to this many.
 */
export const MOST_SHOWN = { drawn: 4, copied: 8 };

/** Later digits of a computed value are rounding error. */
const TRUSTED_DIGITS = 13;

/** What must be said below the shares of a robust plan if they are not exact. */
export const ROUNDED_SHARES =
  "These shares are rounded. The guarantee is for the exact ones, which the saved plan holds and a rota is drawn from.";

/** An amount with the digits that `formatAmount` shows. A guarantee is rounded down, and an upper bound up. */
export function roundPromise(amount: number, towards: "down" | "up" | "nearest"): number {
  if (Math.abs(amount) < NOISE) return 0;
  const size = Math.floor(Math.log10(Math.abs(amount)));
  const lastDigit = 10 ** (size < 12 ? Math.min(0, size - 3) : size - 3);
  const round = { down: Math.floor, up: Math.ceil, nearest: Math.round }[towards];
  return Number(
    (lastDigit * round(Number((amount / lastDigit).toPrecision(TRUSTED_DIGITS)))).toPrecision(TRUSTED_DIGITS),
  );
}

/** An upper bound, unless it says no more than that the leader cannot get more than her best payoff. */
export function tellingBound(
  { bestPayoff = Infinity }: Problem,
  bound: number | null | undefined,
): number | undefined {
  if (bound === null || bound === undefined) return undefined;
  return roundPromise(bound, "up") < bestPayoff ? bound : undefined;
}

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

/** The decimals that show a robust plan's shares exactly, or nothing if that would take too many. */
export function shareDecimals({ kind }: Problem, probabilities: readonly number[]): number | undefined {
  const decimals = exactDecimals(probabilities);
  return decimals <= MOST_SHOWN[kind.speaksOfThieves ? "drawn" : "copied"] ? decimals : undefined;
}

/** The same section, with all its rows to be shown. Its probabilities are exact, or else a note follows it. */
export function inFull(problem: Problem, section: Section): Section[] {
  if (section.type !== "table" && section.type !== "list") return [section];
  const shares = section.rows.flat().flatMap((cell) => (typeof cell === "string" ? [] : [cell.probability]));
  const decimals = shareDecimals(problem, shares);
  if (decimals === undefined)
    return [
      { ...section, whole: true },
      { type: "text", lines: [ROUNDED_SHARES] },
    ];
  const exact = (cell: Cell): Cell => (typeof cell === "string" ? cell : { ...cell, decimals });
  return [{ ...section, rows: section.rows.map((row) => row.map(exact)), whole: true }];
}
