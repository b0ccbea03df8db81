import { formatAmount, roundPromise } from "@atsg/toolkit/wording";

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
  return formatFigure(roundPromise(amount, towards));
}
