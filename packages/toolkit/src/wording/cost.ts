// The words for one who plans guards: a thief, an attempt, and what it costs her, as a positive amount.
// Every `value` here is her payoff, so a cost is its negative.
import type { Status } from "@atsg/core";
import { formatAmount } from "./numbers.js";
import { roundPromise } from "./promises.js";

/** Whether a value is the least that she gets, and so is rounded against her, or is simply what she gets. */
export type Precision = "at most" | "exactly";

/** The subject of a sentence about the worst that any thief can do. */
export const WORST_THIEF = "Even a thief who knows this plan, and only wants to hurt you,";

/** A value as it is shown: to a few digits, and never better for her than a promise allows. */
export function shownValue(value: number, precision: Precision): number {
  return roundPromise(value, precision === "at most" ? "down" : "nearest");
}

/** What a value costs her, such as "35,652", or "gain of 5". */
export function formatCost(value: number, precision: Precision): string {
  const shown = shownValue(value, precision);
  return (shown > 0 ? "gain of " : "") + formatAmount(Math.abs(shown));
}

/** What a thief does to her, such as "costs you at most 35,652 an attempt on average". */
export function costClause(value: number, precision: Precision): string {
  const shown = shownValue(value, precision);
  if (shown === 0) return "costs you nothing";
  const [verb, limit] = shown < 0 ? ["costs", "at most "] : ["earns", "at least "];
  return `${verb} you ${precision === "at most" ? limit : ""}${formatAmount(Math.abs(shown))} an attempt on average`;
}

/** The same as a headline figure, which is never negative. */
export function costFigure(
  value: number,
  precision: Precision,
): [label: string, figure: string, remark: string] {
  const shown = shownValue(value, precision);
  const [noun, limit] = shown <= 0 ? ["Cost of", "at most, "] : ["Gain from", "at least, "];
  return [
    `${noun} an attempt`,
    formatAmount(Math.abs(shown)),
    `${precision === "at most" ? limit : ""}on average`,
  ];
}

/** A proven bound on her value, to follow "no plan" or "none": "costs less than 22.82". */
export function boundClause(bound: number): string {
  const shown = roundPromise(bound, "up");
  return shown <= 0 ? `costs less than ${formatAmount(0 - shown)}` : `earns more than ${formatAmount(shown)}`;
}

const UNPROVEN: Record<Exclude<Status, "optimal">, string> = {
  feasible: "This plan is not proven the best. A better one may exist",
  "time-limit": "The search ran out of time. A better plan may exist",
  interrupted: "The search was stopped. A better plan may exist",
};

/** Whether a better plan could exist, in a sentence or two. Give no `bound` that says nothing: see `tellingBound`. */
export function proofSentence(status: Status, bound?: number): string {
  if (status === "optimal") return "It is proven that no plan does better.";
  return `${UNPROVEN[status]}${bound === undefined ? "" : `, but none ${boundClause(bound)}`}.`;
}
