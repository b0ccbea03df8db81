import type { Risk } from "../kinds/kind.js";
import { formatAmount, formatShare } from "./numbers.js";

/** What comes of an attack, as labelled figures. */
export function riskRows({ expectedLoss, theft, capture }: Risk): [label: string, text: string][] {
  return [
    ["Expected loss", formatAmount(expectedLoss)],
    ["Chance of a theft", formatShare(theft)],
    ["Chance of a capture", formatShare(capture)],
  ];
}
