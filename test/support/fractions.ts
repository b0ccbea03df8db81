// Exact arithmetic on fractions, each a pair `{ top, bottom }` of BigInts in lowest terms with `bottom` above 0.

function gcd(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

export function fraction(top, bottom = 1n) {
  const common = bottom < 0n ? -gcd(top, bottom) : gcd(top, bottom);
  return { top: top / common, bottom: bottom / common };
}

/** A number as it is printed, which is what a user wrote: 0.1 is one tenth, and not the nearest double. */
export function exactly(number) {
  const [digits, exponent] = number.toExponential().split("e");
  const [whole, decimals = ""] = digits.split(".");
  const power = BigInt(exponent) - BigInt(decimals.length);
  const top = BigInt(whole + decimals);
  return power < 0n ? fraction(top, 10n ** -power) : fraction(top * 10n ** power);
}

export function toNumber({ top, bottom }) {
  const shift = Math.max(0, 25 + String(bottom).length - String(top).length);
  return Number(`${(top * 10n ** BigInt(shift)) / bottom}e-${shift}`);
}

export const ZERO = fraction(0n);
export const ONE = fraction(1n);

export const plus = (a, b) => fraction(a.top * b.bottom + b.top * a.bottom, a.bottom * b.bottom);
export const minus = (a, b) => fraction(a.top * b.bottom - b.top * a.bottom, a.bottom * b.bottom);
export const times = (a, b) => fraction(a.top * b.top, a.bottom * b.bottom);
export const over = (a, b) => fraction(a.top * b.bottom, a.bottom * b.top);
export const abs = (a) => (a.top < 0n ? { top: -a.top, bottom: a.bottom } : a);
export const sum = (all) => all.reduce(plus, ZERO);
export const isBelow = (a, b) => a.top * b.bottom < b.top * a.bottom;
export const largest = (all) => all.reduce((a, b) => (isBelow(a, b) ? b : a));
export const smallest = (all) => all.reduce((a, b) => (isBelow(b, a) ? b : a));

/** The same fractions, all multiplied by one positive number that makes them whole. */
export function asWholeNumbers(all) {
  const multiple = all.reduce((least, { bottom }) => (least / gcd(least, bottom)) * bottom, 1n);
  return all.map(({ top, bottom }) => top * (multiple / bottom));
}
