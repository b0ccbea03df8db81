import { MAX_PAYOFF } from "../sequence-form/sequence-form.js";

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const FRACTION = /^([+-]?\d+)\/(\d+)$/;

/** The most digits of a whole number that are sure to fit a double. */
const DOUBLE_DIGITS = 300;

/** A fraction with a larger denominator is no easier to read than its decimals. */
const MAX_DENOMINATOR = 100_000;

/** Decimals up to this long are written as they are. */
const SHORT_DECIMAL = 12;

/** An integer, a decimal with or without an exponent, or a fraction; NaN for any other text. */
export function parseNumber(text: string): number {
  if (DECIMAL.test(text)) return Number(text);
  // Word processors put a minus sign or a dash for a hyphen.
  if (/^[−–][\d.]/.test(text)) return -parseNumber(text.slice(1));
  const [, numerator, denominator] = FRACTION.exec(text) ?? [];
  if (!denominator || Number(denominator) === 0) return NaN;
  const excess = Math.max(0, Math.max(numerator.length, denominator.length) - DOUBLE_DIGITS);
  return Number(`${numerator}e-${excess}`) / Number(`${denominator}e-${excess}`);
}

/** Why a number cannot be a payoff, if it cannot. */
export function payoffFault(payoff: number): string | undefined {
  return Math.abs(payoff) <= MAX_PAYOFF ? undefined : `a payoff must be within ±${MAX_PAYOFF}`;
}

/** Text that `parseNumber` reads back exactly: "1/3" where a short fraction does, and else decimals. */
export function formatNumber(value: number): string {
  // Gambit refuses a plus sign in an exponent.
  const decimal = String(value).replace("e+", "e");
  if (decimal.length <= SHORT_DECIMAL) return decimal;
  const fraction = shortFraction(value);
  return fraction && fraction[1] > 1 ? fraction.join("/") : decimal;
}

/** The first convergent of the continued fraction that equals the value as a double. */
export function shortFraction(value: number): [numerator: number, denominator: number] | undefined {
  let [previous, denominator] = [0, 1];
  for (let rest = Math.abs(value) % 1; denominator <= MAX_DENOMINATOR; rest = (1 / rest) % 1) {
    const numerator = Math.round(value * denominator);
    if (numerator / denominator === value) return [numerator, denominator];
    [previous, denominator] = [denominator, Math.floor(1 / rest) * denominator + previous];
  }
  return undefined;
}
