import { type Game, InputError, type Solution, type Solver, TooLargeError } from "@atsg/core";
import { followerIn, Run } from "@atsg/core/solver";
import { quantalAscent } from "./ascent/quantal-ascent.js";
import type { BranchPriceOptions } from "./branch-price/branch-price.js";
import { bestCoverage } from "./coverage/best-coverage.js";

/** Plans against a follower who has an appeal of his own, or a λ. `exact` solves for followers who have neither. */
export async function againstOtherFollower(
  game: Game,
  options: BranchPriceOptions,
  exact: Solver,
): Promise<Solution> {
  const { gap = 0 } = options;
  if (!(gap >= 0)) throw new InputError(`the gap is ${gap}, but must be at least 0`);
  const view = game.oracles?.(followerIn(options)).coverageView;
  const start = (method: string): Run => new Run(method, game, options, { choices: true });
  if (view) return bestCoverage(start("coverage"), view, gap);
  try {
    // Threads that assist a search are started for its follower, and the starts of a climb have others.
    const alone = { ...options, assistants: undefined, spareAssistants: undefined };
    return await quantalAscent(start("quantal-ascent"), game, exact, alone);
  } catch (error) {
    if (!(error instanceof TooLargeError)) throw error;
    throw new TooLargeError(
      `a plan for a lambda needs sums over all the follower's replies, and here they cannot be had: ${error.message}. ` +
        "A slack also allows for his mistakes",
    );
  }
}
