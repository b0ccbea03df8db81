// What a run assumes of the follower: one α or a range of them, and how much he may err.
import { InputError } from "@atsg/core";
import type { FollowerSettings } from "@atsg/toolkit";

/** One α, or the two ends of a range. */
export type Alpha = number | readonly [low: number, high: number];

/** An amount of the follower's payoff, or a percentage of the range of his payoffs, such as "1%". */
export type Slack = number | `${number}%`;

/** With a range or a slack, a strategy is judged by its guarantee. `follower.alpha` is then the middle of the range. */
export interface Attacker {
  readonly follower: FollowerSettings & { readonly alphaRange?: readonly [low: number, high: number] };
  readonly slack?: Slack;
}

export function attackerOf(name: string, alpha: Alpha, slack?: Slack): Attacker {
  if (typeof alpha === "number") return { follower: { name, alpha }, slack };
  return { follower: { name, alpha: (alpha[0] + alpha[1]) / 2, alphaRange: alpha }, slack };
}

export const asksForGuarantee = ({ follower, slack }: Attacker): boolean =>
  follower.alphaRange !== undefined || slack !== undefined;

export const formatAlpha = (alpha: Alpha): string =>
  typeof alpha === "number" ? `${alpha}` : alpha.join("..");

const numberIn = (text: string): number =>
  /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim().replace(/^\+/, "")) ? Number(text) : NaN;

/** Reads "0.1" or "0.05..0.2". */
export function parseAlpha(text: string): Alpha {
  const ends = text.includes("...") ? [NaN] : text.split("..").map(numberIn);
  if (ends.length > 2 || !ends.every((end) => end <= 1)) {
    throw new InputError("Expected a number from 0 to 1, or a range of them such as 0.05..0.2.");
  }
  const [low, high] = ends;
  if (low > high) throw new InputError(`A range must rise: write ${high}..${low}.`);
  return ends.length === 1 ? low : [low, high];
}

/** Reads "0.001" or "1%". */
export function parseSlack(text: string): Slack {
  const amount = numberIn(text.replace(/%\s*$/, ""));
  if (!Number.isFinite(amount))
    throw new InputError("Expected a number of at least 0, or a percentage such as 1%.");
  return text.includes("%") ? `${amount}%` : amount;
}
