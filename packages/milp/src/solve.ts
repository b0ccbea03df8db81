import { type Game, type Solution, type Solver, TooLargeError } from "@atsg/core";
import { countPlans, oraclesOf, seeksGuarantee, sequenceForm } from "@atsg/core/solver";
import { branchPrice, type BranchPriceOptions } from "./branch-price/branch-price.js";
import { c2016 } from "./c2016/c2016.js";
import { requireLinear } from "./lp-run.js";

/**
 * Without a game's own oracles, branch-price may need an LP for each reply. Replies are few if they do not
 * multiply across infosets, so that they number less than this plus the follower's sequences.
 */
const FEW_REPLIES = 64;

/** Up to this many replies, branch-price is still worth its time where c2016's program is too large. */
const MAX_REPLIES = 100_000;

/**
 * The exact equilibrium by the method that suits the game, which the solution names: branch-price if the game
 * brings oracles or the follower has few pure replies, and else c2016. Throws a `TooLargeError` if neither copes.
 * Only branch-price stops early at a `gap`.
 */
export const solve: Solver<BranchPriceOptions> = async (game, options = {}) => {
  requireLinear("an exact method", options.follower);
  if (game.oracles || seeksGuarantee(options)) return branchPrice(game, options);
  const started = performance.now();
  const spent = (): number => (performance.now() - started) / 1000;
  /** Runs a method on what is left of the time limit. */
  const attempt = async (method: Solver<BranchPriceOptions>, on: Game): Promise<Solution> => {
    const { timeLimit } = options;
    const left = timeLimit !== undefined && timeLimit > 0 ? Math.max(0, timeLimit - spent()) : timeLimit;
    return { ...(await method(on, { ...options, timeLimit: left })), seconds: spent() };
  };
  const form = sequenceForm(game);
  const replies = countPlans(form.follower);
  if (replies > FEW_REPLIES + form.follower.sequenceCount) {
    try {
      return await attempt(c2016, game);
    } catch (error) {
      if (!(error instanceof TooLargeError) || replies > MAX_REPLIES) throw error;
    }
  }
  return attempt(branchPrice, { root: game.root, oracles: (follower) => oraclesOf(game, follower, form) });
};
