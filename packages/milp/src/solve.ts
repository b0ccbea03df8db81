import { type Game, type Progress, type Solution, type Solver } from "@atsg/core";
import { countPlans, followerIn, oraclesOf, seeksGuarantee, sequenceForm } from "@atsg/core/solver";
import { branchPrice, type BranchPriceOptions } from "./branch-price/branch-price.js";
import { c2016 } from "./c2016/c2016.js";
import { constantSum, isConstantSum } from "./constant-sum.js";
import { requireLinear } from "./lp-run.js";
import { bestOfBoth, firstDecisive, progressAfter } from "./several-methods.js";

/**
 * With chance, branch-price may need an LP for each reply. Replies are few if they do not multiply across
 * infosets, so that they number less than this plus the follower's sequences.
 */
const FEW_REPLIES = 64;

/** Up to this many replies, branch-price can be expected to finish a game with chance that is too large for c2016. */
const MANY_REPLIES = 100_000;

/** A method that may never finish gets this many seconds, unless the caller has set a time limit. */
const LAST_RESORT_SECONDS = 60;

/**
 * From this many leaves on, the first LP of c2016 can take minutes, and until then it has next to nothing to show.
 * So branch-price goes first, for some seconds or a share of the time limit, to find a fair strategy and a bound.
 */
const HEAD_START = { leaves: 500, seconds: 1, share: 0.1 };

const CUT_SHORT =
  `this game has chance and is too large for a proof to be likely, so the search stopped after ` +
  `${LAST_RESORT_SECONDS} s; give a time limit to search for longer`;

/**
 * Solves a game by the exact method that suits it, which the solution names. A constant-sum game against a rational
 * follower takes one LP, and a tree with chance and many replies takes c2016. Every other game, and every search for
 * a guarantee, takes branch-price. Throws a `TooLargeError` if the game is too large even for a first bound.
 * It also takes a follower with an `appeal` or a λ: with a bound on a target table, and elsewhere by local search.
 */
export const solve: Solver<BranchPriceOptions> = async (game, options = {}) => {
  const follower = followerIn(options);
  if (follower.appeal || follower.quantal)
    return (await import("./other-followers.js")).againstOtherFollower(game, options, solve);
  requireLinear("an exact method", follower);
  if (game.oracles) return branchPrice(game, options);
  const started = performance.now();
  const spent = (): number => (performance.now() - started) / 1000;
  /** Runs a method on what is left of a time limit. */
  const attempt = (method: typeof solve, on: Game, timeLimit = options.timeLimit): Promise<Solution> => {
    const left = timeLimit !== undefined && timeLimit > 0 ? Math.max(0, timeLimit - spent()) : timeLimit;
    return method(on, { ...options, timeLimit: left });
  };
  const form = sequenceForm(game);
  const expanded: Game = { root: game.root, oracles: (model) => oraclesOf(game, model, form) };
  const replies = countPlans(form.follower);
  const hasChance = form.leaves.chance.some((chance) => chance !== 1);
  const isEquilibrium = !seeksGuarantee(options);
  const suitsC2016 = isEquilibrium && replies > FEW_REPLIES + form.follower.sequenceCount;
  const lastResortLimit = options.timeLimit ?? LAST_RESORT_SECONDS;

  const byBranchPrice = async (): Promise<Solution> => {
    if (!hasChance || replies <= MANY_REPLIES || options.timeLimit !== undefined)
      return attempt(branchPrice, expanded);
    const solution = await attempt(branchPrice, expanded, lastResortLimit);
    return solution.status === "time-limit"
      ? { ...solution, status: "feasible", caveat: CUT_SHORT }
      : solution;
  };
  const byC2016 = async (): Promise<Solution> => {
    if (form.leaves.count < HEAD_START.leaves) return attempt(c2016, game);
    const seconds = Math.min(HEAD_START.seconds, HEAD_START.share * (options.timeLimit ?? Infinity));
    const first = await attempt(branchPrice, expanded, spent() + seconds);
    if (first.status !== "time-limit" && first.caveat === undefined) return first;
    const onProgress = (progress: Progress): void => options.onProgress?.(progressAfter(first, progress));
    return bestOfBoth(first, await attempt((on, rest) => c2016(on, { ...rest, onProgress }), game));
  };
  const choices = [
    isEquilibrium && isConstantSum(form, follower) && (() => attempt(constantSum, game)),
    suitsC2016 && hasChance && byC2016,
    byBranchPrice,
    suitsC2016 && !hasChance && (() => attempt(c2016, game, lastResortLimit)),
  ];
  return { ...(await firstDecisive(choices.filter((choice) => choice !== false))), seconds: spent() };
};
