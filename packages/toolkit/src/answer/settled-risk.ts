// The best plan often leaves several attacks equally good for both sides, and rounding error decides which one a
// solution names. Rows of a sweep are compared, so there one rule must pick: the attack least likely to succeed.
import { anchors, type FollowerSettings } from "../catalog/followers.js";
import { facedBy } from "../guarantee/faced.js";
import type { Risk } from "../kinds/kind.js";
import type { Problem } from "../problem/problem.js";
import type { SolutionRecord } from "../solve/record.js";

/** Payoffs within this share of their size are equal. It covers what rounding a proven plan's shares can move them. */
const EQUAL = 1e-5;

/** Whether attacks that pay a thief the same also look the same to him, and he picks only among the best. */
export function seesTruly(follower: FollowerSettings): boolean {
  return anchors(follower) && follower.alpha === 0 && follower.lambda === undefined;
}

/** What comes of a plan against the attacker that was asked for. */
export function settledRisk(problem: Problem, solution: SolutionRecord): Risk | undefined {
  const { replies, risk, worstOfAll } = facedBy(problem, solution);
  if (!risk || replies.length > 1 || !(worstOfAll || seesTruly(solution.follower))) return risk;
  const [{ leaderValue, followerValue }] = replies;
  const equal = (one: number, other: number, size: number): boolean =>
    Math.abs(one - other) <= EQUAL * Math.max(Math.abs(one), size);
  return (problem.adapter.simpleAttacks?.(problem, solution) ?? [])
    .filter((attack) => equal(leaderValue, attack.leaderValue, Math.abs(risk.expectedLoss)))
    .filter(
      (attack) =>
        worstOfAll || equal(followerValue, attack.followerValue, Math.abs(attack.risk.expectedLoss)),
    )
    .map((attack) => attack.risk)
    .concat(risk)
    .reduce((least, other) => (other.theft < least.theft - EQUAL ? other : least));
}
