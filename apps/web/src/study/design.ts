// The plans that a study compares, and what the researcher chooses about them.
import { type Alpha, attackerOf, type Slack, type SolveSettings } from "@atsg/toolkit";

/** The plans, by the names that the observations give them. */
const PLANS = ["rational", "eq. 10", "eq. 9", "robust", "quantal"] as const;
export type PlanName = (typeof PLANS)[number];

/** How a study's plans are found. */
export interface Design {
  /** The α of the plans for eq. 10 and eq. 9. */
  readonly alpha: number;
  /** The range of α and the slack of the robust plan. */
  readonly range: Alpha;
  readonly slack: Slack;
  /** If given, there is also a plan for an attacker who has `alpha` and errs at random with this λ. */
  readonly lambda?: number;
  /** The seconds that the search for each plan may take. */
  readonly timeLimit: number;
}

export const DESIGN: Design = { alpha: 0.1, range: [0.05, 0.2], slack: "1%", timeLimit: 10 };

export const plansOf = ({ lambda }: Design): PlanName[] =>
  PLANS.filter((plan) => plan !== "quantal" || lambda !== undefined);

export function settingsOf(
  plan: PlanName,
  { alpha, range, slack, lambda, timeLimit }: Design,
): SolveSettings {
  const attacker = {
    rational: attackerOf("anchoring", 0),
    "eq. 10": attackerOf("anchoring", alpha),
    "eq. 9": attackerOf("nonlinear-anchoring", alpha),
    robust: attackerOf("anchoring", range, slack),
    quantal: { follower: { name: "anchoring", alpha, lambda } },
  }[plan];
  return { ...attacker, method: "auto", seed: 1, timeLimit };
}
