import { Ascent } from "./ascent.js";

/**
 * Some options of the leader, such as pure strategies. They are to be mixed so that the follower prefers no rival to
 * the target.
 */
export interface Options {
  /** By option, the leader's payoff against the target. Payoffs and leads should be scaled to about 1. */
  readonly payoffs: readonly number[];
  /** By rival and then by option, how much more the follower expects of the target than of that rival. */
  readonly leads: readonly (readonly number[])[];
}

/** A mix of options, with a weight for each rival: what it costs the leader to gain a unit of lead over it. */
export interface Balance {
  readonly shares: readonly number[];
  readonly weights: readonly number[];
  /** No mix of these options that keeps every lead at 0 or more pays the leader more. */
  readonly bound: number;
}

/** The mix is settled when no rival is ahead by more than this. */
const SETTLED = 2e-11;

/** Each rival's leads are divided by their largest, but never by less than this, which would magnify rounding error. */
const LEAST_LEAD = 1e-4;

/**
 * The penalty for a rival's being ahead starts soft, which makes the climb easy. It then stiffens, to close the last
 * gap.
 */
const STIFFNESS = { first: 10, growth: 4, most: 1e5 };

/** The weights settle in a handful of updates, unless no mix is feasible and they grow for ever. */
const MAX_UPDATES = 24;

/**
 * Solves a small linear program without an LP solver, by the method of multipliers. It maximises the leader's payoff
 * less a penalty for each rival that is ahead, raises the weights of those rivals, and repeats until none is ahead. It
 * gives up as soon as the weights show that no such mix pays more than `floor`.
 */
export function balance(options: Options, start: Omit<Balance, "bound">, floor: number): Balance {
  const sizes = options.leads.map((row) =>
    row.reduce((most, lead) => Math.max(most, Math.abs(lead)), LEAST_LEAD),
  );
  const ascent = new Ascent(
    options.payoffs,
    options.leads.map((row, rival) => row.map((lead) => lead / sizes[rival])),
    start.shares,
  );
  let weights = start.weights.map((weight, rival) => weight * sizes[rival]);
  let stiffness = STIFFNESS.first;
  let bound = Infinity;
  for (let update = 0; update < MAX_UPDATES && bound > floor; update++) {
    bound = ascent.climb(weights, stiffness);
    const settled = weights.every(
      (weight, rival) => Math.abs(ascent.pressure[rival] - weight) * sizes[rival] <= SETTLED * stiffness,
    );
    weights = Array.from(ascent.pressure);
    if (settled) break;
    stiffness = Math.min(stiffness * STIFFNESS.growth, STIFFNESS.most);
  }
  return {
    shares: Array.from(ascent.shares),
    weights: weights.map((weight, rival) => weight / sizes[rival]),
    bound,
  };
}
