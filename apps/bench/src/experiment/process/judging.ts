// Finds what a strategy is worth against a run's follower, when no built-in method has solved for that very follower.
import { evaluate, guarantee, type Strategy } from "@atsg/core";
import { asksForGuarantee, type Attacker, attackerOptions, type Problem, termsOf } from "@atsg/toolkit";
import type { Outcome } from "../results/result.js";

/** The fields of a result that follow from its strategy. There is no bound, since nothing was proved about this follower. */
export function judge(
  problem: Problem,
  strategy: Strategy,
  attacker: Attacker,
): Omit<Outcome, "status" | "seconds" | "statistics"> {
  const options = attackerOptions(problem, attacker);
  const { leaderValue, followerValue, perceivedFollowerValue, reply } = evaluate(problem.game, strategy, {
    follower: options.follower,
  });
  return {
    leaderValue,
    followerValue,
    perceivedFollowerValue,
    guarantee: asksForGuarantee(attacker) ? guarantee(problem.game, strategy, options).guarantee : undefined,
    upperBound: null,
    gap: null,
    ...termsOf(problem, { strategy, reply }, attacker.follower),
    strategy,
    reply,
  };
}
