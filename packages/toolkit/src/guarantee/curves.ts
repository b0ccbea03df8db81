// Evaluates some strategies at many values of α and of the slack, for as long as there is time.
import { guarantee, type Strategy } from "@atsg/core";
import { readStrategy } from "@atsg/core/solver";
import { followerOf } from "../catalog/catalog.js";
import type { Problem } from "../problem/problem.js";
import type { SolutionRecord } from "../solve/record.js";
import { remembering, timedGame, unlessTooDear } from "./timed-game.js";

/** The α that are tried run from 0 to twice the highest that was assumed, but at least to this. */
const LEAST_TOP_ALPHA = 0.4;

/** The slacks run from 10 to this power of the follower's range, which is 0.01%, up to all of it. */
const LEAST_SLACK_POWER = -4;

/** How often the steps along each axis are halved, from four at first. A slack takes many more replies than an α. */
const HALVINGS = { alpha: 4, slack: 2 };

/** Milliseconds of work between turns of the event loop, in which an abort can arrive. */
const SLICE = 50;

/** What some strategies are worth. `values` and `guarantees` have a list for each strategy. */
export interface Curves {
  /** The true α at which the plans are evaluated, rising. */
  readonly alphas: readonly number[];
  /** The slacks at which they are evaluated, rising, in the follower's payoffs. */
  readonly slacks: readonly number[];
  /** The follower's highest payoff less his lowest. It is the last of the `slacks`. */
  readonly followerRange: number;
  readonly values: readonly (readonly number[])[];
  readonly guarantees: readonly (readonly number[])[];
}

/**
 * The curves around the α and the slack of a solution. They are filled in from coarse to fine, so that running out of
 * time only makes them coarser. Gives nothing if it is stopped, or if there is no time even for the coarsest.
 */
export async function curvesOf(
  problem: Problem,
  { follower: assumed, slack }: SolutionRecord,
  strategies: readonly Strategy[],
  { seconds, signal }: { readonly seconds: number; readonly signal?: AbortSignal },
): Promise<Curves | undefined> {
  const game = timedGame(problem.game, seconds);
  const follower = followerOf(assumed, problem.catalog);
  const followerRange = unlessTooDear(() => game.oracles(follower).scale.follower);
  if (!followerRange) return undefined;

  const valuesAt = (alpha: number): number[] => {
    const oracles = game.oracles(followerOf({ name: assumed.name, alpha }, problem.catalog));
    return strategies.map((strategy) => oracles.bestReply(readStrategy(oracles.leader, strategy)).leader);
  };
  const games = strategies.map(() => remembering(game));
  const guaranteesAt = (amount: number): number[] =>
    strategies.map(
      (strategy, plan) => guarantee(games[plan], strategy, { follower, slack: amount }).guarantee,
    );
  let turned = performance.now();
  /** Adds points to an axis. Returns false once there is no more time. */
  const extend = async (axis: Axis, points: readonly number[], at: typeof valuesAt): Promise<boolean> => {
    for (const point of points.filter((each) => !axis.has(each))) {
      if (performance.now() - turned > SLICE) {
        await new Promise((resolve) => setTimeout(resolve));
        turned = performance.now();
      }
      const figures = signal?.aborted ? undefined : unlessTooDear(() => at(point));
      if (!figures) return false;
      axis.set(point, figures);
    }
    return true;
  };

  const ownAlphas = [assumed.alpha, ...(assumed.alphaRange ?? [])];
  const ownSlacks = slack && slack < followerRange ? [slack] : [];
  const top = Math.min(1, Math.max(LEAST_TOP_ALPHA, 2 * Math.max(...ownAlphas)));
  const byAlpha: Axis = new Map();
  const bySlack: Axis = new Map();
  for (let level = 0; level <= HALVINGS.alpha; level++) {
    const alphas = spread(level, (share) => share * top);
    const slacks = spread(
      Math.min(level, HALVINGS.slack),
      (share) => followerRange * 10 ** (LEAST_SLACK_POWER * (1 - share)),
    );
    const whole =
      (await extend(byAlpha, [...ownAlphas, ...alphas], valuesAt)) &&
      (await extend(bySlack, [...ownSlacks, ...slacks], guaranteesAt));
    if (signal?.aborted || (!whole && level === 0)) return undefined;
    if (!whole) break;
  }
  const [alphas, slacks] = [byAlpha, bySlack].map((axis) =>
    [...axis.keys()].sort((one, other) => one - other),
  );
  return {
    alphas,
    slacks,
    followerRange,
    values: strategies.map((_, plan) => alphas.map((alpha) => byAlpha.get(alpha)![plan])),
    guarantees: strategies.map((_, plan) => slacks.map((amount) => bySlack.get(amount)![plan])),
  };
}

/** For each point of an axis, a figure for each strategy. */
type Axis = Map<number, readonly number[]>;

/** The points at four even steps along an axis, with the steps halved so many times. */
function spread(halvings: number, pointAt: (share: number) => number): number[] {
  const steps = 4 * 2 ** halvings;
  // Without its rounding error, a point is equal to the solution's own α or slack where it should be.
  return Array.from({ length: steps + 1 }, (_, step) => Number(pointAt(step / steps).toPrecision(14)));
}
