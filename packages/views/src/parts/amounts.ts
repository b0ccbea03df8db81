import { formatAmount } from "@atsg/toolkit/wording";

/** Later digits of a computed value are rounding error. */
const TRUSTED_DIGITS = 13;

/** An amount in a few characters, for a label in a picture: "0.25", "100", "2.5M". */
export function formatBrief(amount: number, digits = 3): string {
  const size = Math.abs(amount);
  const notation = size !== 0 && (size < 1e-4 || size >= 1e15) ? "scientific" : "compact";
  const text = size.toLocaleString("en", { notation, maximumSignificantDigits: digits }).replace("E", "e");
  return amount < 0 ? `−${text}` : text;
}

/** An amount with sensible digits and a true minus sign: "−32.78", "179,845". */
export function formatFigure(amount: number): string {
  return formatAmount(amount).replace(/^-/, "−");
}

/** The same for a promise: a guarantee is rounded down, and an upper bound up. */
export function formatPromise(amount: number, towards: "down" | "up"): string {
  const lastDigit = 10 ** Math.min(0, Math.floor(Math.log10(Math.abs(amount) || 1)) - 3);
  const steps = Number((amount / lastDigit).toPrecision(TRUSTED_DIGITS));
  return formatFigure(lastDigit * (towards === "down" ? Math.floor(steps) : Math.ceil(steps)));
}
