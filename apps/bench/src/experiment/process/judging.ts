// Finds what a strategy is worth against a run's follower, when no built-in method has solved for that very follower.
import { alphaRange, evaluate, type Follower, followerRange, guarantee, type Strategy } from "@atsg/core";
import { type Catalog, followerOf, type Problem, termsOf } from "@atsg/toolkit";
import type { Outcome } from "../results/result.js";
import { asksForGuarantee, type Attacker } from "../settings/attacker.js";

/** Throws an `InputError` if the model takes no range of α. */
export function modelOf(
  { follower: { name, alpha, alphaRange: range } }: Attacker,
  catalog: Catalog,
): Follower {
  const model = (each: number): Follower => followerOf({ name, alpha: each }, catalog);
  return range ? alphaRange(...range, model) : model(alpha);
}

/** The follower and the slack as a solver takes them. */
export function optionsOf(
  { game, catalog }: Problem,
  attacker: Attacker,
): { follower: Follower; slack?: number } {
  const { slack } = attacker;
  const amount = typeof slack === "string" ? (parseFloat(slack) / 100) * followerRange(game) : slack;
  return { follower: modelOf(attacker, catalog), ...(amount !== undefined && { slack: amount }) };
}

/** The fields of a result that follow from its strategy. There is no bound, since nothing was proved about this follower. */
export function judge(
  problem: Problem,
  strategy: Strategy,
  attacker: Attacker,
): Omit<Outcome, "status" | "seconds" | "statistics"> {
  const options = optionsOf(problem, attacker);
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
