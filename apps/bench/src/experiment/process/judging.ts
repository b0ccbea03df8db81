// Finds what a strategy is worth against a run's follower, when no built-in method has solved for that very follower.
import { evaluate, guarantee, type Strategy } from "@atsg/core";
import {
  asksForGuarantee,
  type Attacker,
  attackerOptions,
  evaluateSolution,
  type Problem,
  type SolutionRecord,
  termsOf,
} from "@atsg/toolkit";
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

/** The same for a whole shift, whose plan is given by its patrols and judged by a search. */
export async function judgeShift(
  problem: Problem,
  record: SolutionRecord,
  { follower, slack }: Attacker,
): Promise<Omit<Outcome, "status" | "seconds" | "statistics">> {
  const { method, patrols } = record as SolutionRecord & { readonly patrols: unknown };
  const { worstFound, guarantee, leaderValue, followerValue, perceivedFollowerValue } =
    await evaluateSolution(problem, { method, patrols, follower }, { slack });
  const values = { worstFound, guarantee, leaderValue, followerValue, perceivedFollowerValue };
  return { ...values, ...{ patrols }, upperBound: null, gap: null, strategy: null, reply: null };
}
