// How an experiment's figures are rounded for people. results.jsonl and the CSV files keep every digit.

/** Two payoffs that differ by less than this share of their size differ only by rounding. */
export const ROUNDING = 1e-12;

/** A payoff to six digits, with its thousands marked: "0.004512" or "-5,666,667". */
export function formatMean(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e9 || (size < 1e-4 && size > ROUNDING)) return value.toExponential(3);
  const decimals = size < 1 ? 6 : Math.max(0, 5 - Math.floor(Math.log10(size)));
  return (size > ROUNDING ? value : 0).toLocaleString("en", {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
}

/** A gap or a deviation to three digits. It is 0 if it is only rounding in a payoff of the size `payoff`. */
export function formatDifference(difference: number, payoff = 0): string {
  if (difference <= ROUNDING * Math.max(Math.abs(payoff), 0.01)) return "0";
  if (difference < 1e-4 || difference >= 1e9) return difference.toExponential(1);
  return difference.toLocaleString("en", { maximumSignificantDigits: 3 });
}
