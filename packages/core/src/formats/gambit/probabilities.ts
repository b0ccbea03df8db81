import { shortFraction } from "../numbers.js";

type Fraction = readonly [numerator: bigint, denominator: bigint];

/** How far a probability, as typed, may be from the one meant: its last digit, if it has three decimals or more. */
export function roundingOf(text: string): number {
  const decimals = /^0?\.(\d{3,})$/.exec(text)?.[1].length;
  return decimals ? 10 ** -decimals : 0;
}

/** Probabilities that were rounded when typed, such as 0.333333, scaled to sum to 1. Others stay to the last bit. */
export function normalized(probabilities: readonly number[]): readonly number[] {
  const sum = probabilities.reduce((total, probability) => total + probability, 0);
  const isRounded = Math.abs(sum - 1) > probabilities.length * Number.EPSILON;
  return isRounded ? probabilities.map((probability) => probability / sum) : probabilities;
}

/**
 * A chance node's probabilities as fractions that sum to exactly 1, as Gambit reads numbers exactly.
 * The largest takes up the rounding error.
 */
export function formatProbabilities(probabilities: readonly number[]): string[] {
  const fractions = normalized(probabilities).map(fractionOf);
  const largest = probabilities.reduce(
    (best, share, index) => (share > probabilities[best] ? index : best),
    0,
  );
  fractions[largest] = fractions.filter((_, index) => index !== largest).reduce(subtract, [1n, 1n]);
  return fractions.map(([numerator, denominator]) =>
    denominator === 1n ? `${numerator}` : `${numerator}/${denominator}`,
  );
}

function fractionOf(probability: number): Fraction {
  const short = shortFraction(probability);
  if (short) return [BigInt(short[0]), BigInt(short[1])];
  const [mantissa, exponent] = probability.toExponential().split("e");
  const digits = mantissa.replace(".", "");
  return [BigInt(digits), 10n ** BigInt(digits.length - 1 - Number(exponent))];
}

function subtract([a, b]: Fraction, [c, d]: Fraction): Fraction {
  const [numerator, denominator] = [a * d - c * b, b * d];
  let [divisor, rest] = [denominator, numerator];
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  return [numerator / divisor, denominator / divisor];
}
