// How numbers, lists and routes read. They are the same in the terminal and on a page.
import { isolated } from "./isolated.js";

/** Counts from this size up are shown to two digits, since they may be estimates. */
const EXACT_COUNT = 1e10;

/** Values from this size up are written with an exponent. */
const HUGE = 1e12;

/** Below this, a payoff is taken for rounding error. */
const NOISE = 1e-14;

/** A value to six decimals. From 1,000 up it reads as an amount of money, and a tiny or a huge one has an exponent. */
export function formatValue(value: number): string {
  const size = Math.abs(value);
  if (size < NOISE) return (0).toFixed(6);
  if (size < 1e-4 || size >= HUGE) return value.toExponential(5);
  if (size < 1000) return value.toFixed(6);
  const decimals = size < 100_000 ? 2 : 0;
  return value.toLocaleString("en", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

/** An amount of money: whole from 1,000 up, as in "179,845", and to four digits below that, as in "32.78". */
export function formatAmount(amount: number): string {
  const size = Math.abs(amount);
  if (size < NOISE) return "0";
  if (size < 1e-4 || size >= HUGE) return amount.toExponential(3);
  return amount.toLocaleString(
    "en",
    size < 1000 ? { maximumSignificantDigits: 4 } : { maximumFractionDigits: 0 },
  );
}

/** A percentage that never rounds a possible event to 0% or an uncertain one to 100%. */
export function formatShare(probability: number, decimals = 2): string {
  const step = 10 ** -decimals;
  const percent = 100 * probability;
  if (probability > NOISE && percent < step / 2) return `<${step.toFixed(decimals)}%`;
  if (probability < 1 - NOISE && percent >= 100 - step / 2) return `>${(100 - step).toFixed(decimals)}%`;
  return `${percent.toFixed(decimals)}%`;
}

/** A duration, such as "0.27 s". */
export function formatSeconds(seconds: number): string {
  return `${seconds.toFixed(seconds < 1 ? 2 : 1)} s`;
}

/** "1 room", "2 rooms". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** A route, by the rooms' names where they have any. */
export function formatRoute(route: readonly (number | string)[], names: readonly string[] = []): string {
  return route
    .map((room) => isolated(typeof room === "number" ? (names[room] ?? String(room)) : room))
    .join(" → ");
}

/** A count with its thousands marked, or roughly if it is huge. */
export function formatCount(value: number): string {
  if (value < EXACT_COUNT) return value.toLocaleString("en");
  return Number.isFinite(value) ? `about ${value.toExponential(1)}` : "over 1e+308";
}

/** A number to six significant digits at most, without trailing zeros. */
export function formatShort(value: number): string {
  return String(Number(value.toPrecision(6)));
}

/** Items in a sentence: "a, b or c". */
export function listed(items: readonly string[], conjunction = "or"): string {
  return items.length > 1
    ? `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`
    : items.join("");
}

/** A slack, or another small amount: to six significant digits at most, with its thousands marked. */
export function formatSlack(amount: number): string {
  const plain = amount >= 1e-7 && amount < HUGE;
  return plain ? amount.toLocaleString("en", { maximumSignificantDigits: 6 }) : formatShort(amount);
}
