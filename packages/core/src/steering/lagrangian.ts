import type { WeightedReply } from "../oracles/oracles.js";
import type { Plan } from "../strategy/plan.js";

/**
 * The weights that ask `Oracles.bestPlan` for the leader's payoff against the target, plus the target's weighted leads
 * over the rivals. No strategy that draws the target pays her more than the best value of that sum. The target comes
 * first.
 */
export function lagrangian(target: Plan, pressure: readonly WeightedReply[]): WeightedReply[] {
  const total = pressure.reduce((sum, { perceived }) => sum - perceived, 0);
  return [{ reply: target, leader: 1, perceived: total }, ...pressure];
}
