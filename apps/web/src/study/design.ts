// The plans that a study compares, and what the researcher chooses about them.
import { type Alpha, attackerOf, type Slack, type SolveSettings } from "@atsg/toolkit";

/** The plans, by the names that the observations give them. */
export const PLANS = ["rational", "eq. 10", "eq. 9", "robust"] as const;
export type PlanName = (typeof PLANS)[number];

/** How a study's plans are found. */
export interface Design {
  /** The α of the plans for eq. 10 and eq. 9. */
  readonly alpha: number;
  /** The range of α and the slack of the robust plan. */
  readonly range: Alpha;
  readonly slack: Slack;
  /** The seconds that the search for each plan may take. */
  readonly timeLimit: number;
}

export const DESIGN: Design = { alpha: 0.1, range: [0.05, 0.2], slack: "1%", timeLimit: 10 };

export function settingsOf(plan: PlanName, { alpha, range, slack, timeLimit }: Design): SolveSettings {
  const attacker = {
    rational: attackerOf("anchoring", 0),
    "eq. 10": attackerOf("anchoring", alpha),
    "eq. 9": attackerOf("nonlinear-anchoring", alpha),
    robust: attackerOf("anchoring", range, slack),
  }[plan];
  return { ...attacker, method: "auto", seed: 1, timeLimit };
}
