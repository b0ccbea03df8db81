import { type Game, type Solution, type Solver, TooLargeError } from "@atsg/core";
import { countPlans, followerIn, oraclesOf, seeksGuarantee, sequenceForm } from "@atsg/core/solver";
import { branchPrice, type BranchPriceOptions } from "./branch-price/branch-price.js";
import { c2016 } from "./c2016/c2016.js";
import { constantSum, isConstantSum } from "./constant-sum.js";
import { requireLinear } from "./lp-run.js";

/**
 * With chance, branch-price may need an LP for each reply. Replies are few if they do not multiply across
 * infosets, so that they number less than this plus the follower's sequences.
 */
const FEW_REPLIES = 64;

/** Up to this many replies, branch-price can be expected to finish a game with chance that is too large for c2016. */
const MANY_REPLIES = 100_000;

/** With more replies it may never finish. It then gets this many seconds, unless the caller has set a time limit. */
const LAST_RESORT_SECONDS = 60;

const CUT_SHORT =
  `this game has chance and is too large for a proof to be likely, so the search stopped after ` +
  `${LAST_RESORT_SECONDS} s; give a time limit to search for longer`;

/**
 * Solves a game by the exact method that suits it, which the solution names. A constant-sum game against a rational
 * follower takes one LP, and a tree with chance and many replies takes c2016. Every other game, and every search for
 * a guarantee, takes branch-price. Throws a `TooLargeError` if the game is too large even for a first bound.
 */
export const solve: Solver<BranchPriceOptions> = async (game, options = {}) => {
  const follower = followerIn(options);
  requireLinear("an exact method", follower);
  if (game.oracles) return branchPrice(game, options);
  const started = performance.now();
  const spent = (): number => (performance.now() - started) / 1000;
  /** Runs a method on what is left of a time limit. */
  const attempt = async (
    method: typeof solve,
    on: Game,
    timeLimit = options.timeLimit,
  ): Promise<Solution> => {
    const left = timeLimit !== undefined && timeLimit > 0 ? Math.max(0, timeLimit - spent()) : timeLimit;
    return { ...(await method(on, { ...options, timeLimit: left })), seconds: spent() };
  };
  const form = sequenceForm(game);
  const expanded: Game = { root: game.root, oracles: (model) => oraclesOf(game, model, form) };
  if (seeksGuarantee(options)) return attempt(branchPrice, expanded);

  const replies = countPlans(form.follower);
  const hasChance = form.leaves.chance.some((chance) => chance !== 1);
  const suitsC2016 = hasChance && replies > FEW_REPLIES + form.follower.sequenceCount;
  for (const method of [isConstantSum(form, follower) && constantSum, suitsC2016 && c2016]) {
    try {
      if (method) return await attempt(method, game);
    } catch (error) {
      if (!(error instanceof TooLargeError)) throw error;
    }
  }
  if (!hasChance || replies <= MANY_REPLIES || options.timeLimit !== undefined)
    return attempt(branchPrice, expanded);
  const solution = await attempt(branchPrice, expanded, LAST_RESORT_SECONDS);
  return solution.status === "time-limit" ? { ...solution, status: "feasible", caveat: CUT_SHORT } : solution;
};
