import type { Payoffs } from "./game/payoffs.js";

/**
 * Perceived payoffs this close, relative to the follower's scale, are a tie. An optimal commitment
 * sits exactly on a tie, so this must exceed the error of an LP solution, which is about 1e-10.
 */
export const TIE_TOLERANCE = 1e-9;

/** A value this close to a proven bound, relative to the leader's scale, is called optimal. */
export const OPTIMALITY_TOLERANCE = 1e-7;

/** How far probabilities may sum from one: enough for thirds typed with six digits. */
export const SUM_TOLERANCE = 1e-5;

/** A probability below this is rounding error. */
export const NEGLIGIBLE = 1e-14;

/** The least scale, as a share of the payoffs' size, that keeps a tie wider than rounding error. */
const LEAST_SCALE = 1e-5;

/** The leader's scale is at most this many typical payoffs, so that one prohibitive penalty does not blur the rest. */
const MOST_SPREAD = 1000;

/** The unit that tolerances are relative to: the range of each player's payoffs, and never zero. */
export function payoffScale(leader: readonly number[], follower: readonly number[]): Payoffs {
  return {
    leader: scaleOf(leader, MOST_SPREAD * typicalSize(leader)),
    follower: scaleOf(follower, Infinity),
  };
}

function scaleOf(payoffs: readonly number[], cap: number): number {
  const low = payoffs.reduce((least, payoff) => Math.min(least, payoff));
  const high = payoffs.reduce((most, payoff) => Math.max(most, payoff));
  return Math.max(Math.min(high - low, cap), LEAST_SCALE * Math.max(high, -low)) || 1;
}

/** The lower median of the distinct sizes other than 0. */
function typicalSize(payoffs: readonly number[]): number {
  const sizes = new Float64Array(payoffs).map(Math.abs).sort();
  const distinct = sizes.filter((size, index) => size > (sizes[index - 1] ?? 0));
  return distinct[(distinct.length - 1) >> 1] ?? 0;
}
