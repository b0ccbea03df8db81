import type { Payoffs } from "./game/payoffs.js";

/**
 * Two replies tie if their perceived payoffs differ by less than this share of what is at stake between them.
 * An optimal commitment sits exactly on a tie, so this must exceed the error of an LP solution.
 */
export const TIE_TOLERANCE = 1e-9;

/** A value this close to a proven bound, relative to the leader's payoffs, is called optimal. */
export const OPTIMALITY_TOLERANCE = 1e-7;

/** How much rounding can change a sum of doubles, as a share of the sizes of its terms. */
export const ROUNDING = 6e-15;

/** A stake counts as at most this many of the follower's smallest payoff, so that no tie can hide that payoff. */
const MOST_STAKE = 1e4;

/** The leader's value is judged against at most this many of her smallest payoff, unless the value itself is larger. */
const MOST_UNIT = 100;

/**
 * By how much the perceived payoffs b of two replies j and k may differ and still tie. With p the probability
 * of each pure strategy i of the leader, `stake` is Σ p·|b(i,j) − b(i,k)| and `size` is Σ p·(|b(i,j)| + |b(i,k)|).
 * `leastPayoff` is the follower's smallest payoff in the game, by `leastSize`.
 */
export function tieWidth(stake: number, size: number, leastPayoff = Infinity): number {
  return TIE_TOLERANCE * Math.min(stake, MOST_STAKE * leastPayoff) + ROUNDING * size;
}

/** How far a bound may lie above the leader's value for that value to count as optimal. */
export function optimalityWidth(value: number, scale: number, leastPayoff = Infinity): number {
  return OPTIMALITY_TOLERANCE * Math.min(scale, Math.max(2 * Math.abs(value), MOST_UNIT * leastPayoff));
}

/** A value of the leader's, or 0 if it is only what rounding leaves where her payoffs cancel. */
export function withoutResidue(
  value: number,
  { scale, leastPayoffs }: { readonly scale: Payoffs; readonly leastPayoffs?: Payoffs },
): number {
  const size = Math.min(scale.leader, MOST_UNIT * (leastPayoffs?.leader ?? Infinity));
  return Math.abs(value) <= ROUNDING * size ? 0 : value;
}

/** The smallest size among some payoffs, each weighted by its chance, leaving out zeros. Infinity if all are zero. */
export function leastSize(payoffs: ArrayLike<number>, chances?: ArrayLike<number>): number {
  let [least, most] = [Infinity, 0];
  for (let index = 0; index < payoffs.length; index++) most = Math.max(most, Math.abs(payoffs[index]));
  for (let index = 0; index < payoffs.length; index++) {
    const size = Math.abs(payoffs[index]);
    // A payoff such as 0.1 + 0.2 − 0.3 is a zero that rounding has spoilt.
    if (size < Math.min(SPOILT_ZERO, ROUNDING * most)) continue;
    least = Math.min(least, size * (chances?.[index] ?? 1) || Infinity);
  }
  return least;
}

/** What is left when sums of everyday numbers cancel is smaller than this. */
const SPOILT_ZERO = 1e-13;

/** How far probabilities may sum from one: enough for thirds typed with six digits. */
export const SUM_TOLERANCE = 1e-5;

/** A probability below this is rounding error. */
export const NEGLIGIBLE = 1e-14;

/** The least scale, as a share of the payoffs' size. A smaller one would magnify their rounding error. */
const LEAST_SCALE = 1e-5;

/** The leader's scale is at most this many typical payoffs, so that one prohibitive penalty does not blur the rest. */
const MOST_SPREAD = 1000;

/** The unit in which solvers count each player's payoffs: their range, and never zero. */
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
