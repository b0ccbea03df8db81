import { anchoring, InputError } from "@atsg/core";
import { choosesOtherwise, followerOf } from "../catalog/catalog.js";
import { asksForGuarantee, type Attacker } from "../guarantee/attacker.js";
import type { Problem } from "../problem/problem.js";

/**
 * Refuses what has no meaning for a follower who values targets in his own way, or errs at random.
 * `method` is the one that is to plan against him, or that made the plan.
 */
export function checkChooser(problem: Problem, attacker: Attacker, method?: unknown): void {
  const { catalog, source, kind } = problem;
  if (!choosesOtherwise(attacker.follower, catalog)) return;
  const { name, appeal } = followerOf({ ...attacker.follower, alphaRange: undefined }, catalog);
  const isWholeShift = method === "reroute" || problem.adapter.shift?.(problem).isWholeShift;
  if (appeal && (isWholeShift || !problem.game.oracles?.(anchoring(0)).coverageView)) {
    throw new InputError(
      `${source.name}: the follower "${name}" judges a target by its coverage, reward and penalty, which only a target ` +
        `table has, and this is ${kind.noun}`,
    );
  }
  if (asksForGuarantee(attacker)) {
    throw new InputError(
      appeal
        ? `--slack and a range of --alpha are for a follower who seeks the best expected payoff, but "${name}" weighs payoffs in his own way; ` +
            "leave them out, or give --follower anchoring"
        : "--lambda says how the follower errs, and so do --slack and a range of --alpha; give one or the other",
    );
  }
  if (isWholeShift) {
    throw new InputError(
      `${source.name}: --lambda needs a sum over every route that the thief has, and a whole shift has far too many. ` +
        "To allow for his mistakes, give --slack instead",
    );
  }
}
