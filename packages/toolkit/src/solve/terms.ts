import type { Solution } from "@atsg/core";
import { followerOf } from "../catalog/catalog.js";
import type { FollowerSettings } from "../catalog/followers.js";
import type { Problem } from "../problem/problem.js";

/**
 * The fields that put a strategy and a reply in the game's own terms, such as `patrols` and `attack`.
 * Those that take a search are left out unless it ends within `timeLimit` seconds.
 */
export function termsOf(
  problem: Problem,
  answer: Pick<Solution, "strategy" | "reply"> & { readonly timeLimit?: number },
  follower: FollowerSettings,
): object {
  return problem.adapter.terms?.(problem, answer, followerOf(follower, problem.catalog)) ?? {};
}

/** Those of the terms that tell of the reply, such as `attack`. */
export function replyTermsOf(
  problem: Problem,
  answer: Pick<Solution, "strategy" | "reply"> & { readonly timeLimit?: number },
  follower: FollowerSettings,
): object {
  const terms = Object.entries(termsOf(problem, answer, follower));
  return Object.fromEntries(terms.filter(([field]) => field !== problem.kind.strategyField));
}
