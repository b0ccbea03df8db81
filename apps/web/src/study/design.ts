// The plans that a study compares, and what the researcher chooses about them.
import { type Alpha, attackerOf, type Slack, type SolutionFile, type SolveSettings } from "@atsg/toolkit";
import type { PlayedGame } from "../play/scene.js";

/** The plans that can be found, by the names that a fit gives them, with the attacker whom each is for. */
export const PLANS = {
  rational: "For an attacker who sees the true chances",
  "eq. 10": "For one who anchors on the last move",
  "eq. 9": "For one who anchors on every move",
  robust: "For any α in a range, and for mistakes",
  quantal: "For one who anchors, and errs at random",
};
export type PlanName = keyof typeof PLANS;

/** A plan that the researcher has brought, for one game. */
export interface OwnPlan {
  readonly name: string;
  /** Where it came from, in a few words. */
  readonly origin: string;
  /** Its id in the Plan tab, if it came from there. */
  readonly id?: number;
  readonly game: PlayedGame;
  readonly plan: SolutionFile;
}

/** How a study's plans are found. */
export interface Design {
  /** Without this: the first four, and the quantal plan if there is a λ. */
  readonly plans?: readonly PlanName[];
  readonly own?: readonly OwnPlan[];
  /** The α of the plans for eq. 10 and eq. 9, and of the quantal one. */
  readonly alpha: number;
  /** The range of α and the slack of the robust plan. */
  readonly range: Alpha;
  readonly slack: Slack;
  /** The quantal plan is for an attacker who has `alpha`, and errs at random with this λ. */
  readonly lambda?: number;
  /** The seconds that the search for each plan may take. */
  readonly timeLimit: number;
}

export const DESIGN: Design = { alpha: 0.1, range: [0.05, 0.2], slack: "1%", timeLimit: 10 };

export const USUAL_LAMBDA = 1;

export const plansOf = ({ plans, lambda }: Design): PlanName[] =>
  (Object.keys(PLANS) as PlanName[]).filter(
    (plan) => plans?.includes(plan) ?? (plan !== "quantal" || lambda !== undefined),
  );

export const ownPlansFor = ({ own = [] }: Design, game: PlayedGame): OwnPlan[] =>
  own.filter((each) => areSame(each.game, game));

export const areSame = (one: Omit<PlayedGame, "format">, other: Omit<PlayedGame, "format">): boolean =>
  one.name === other.name &&
  one.text === other.text &&
  one.options?.rounds === other.options?.rounds &&
  one.options?.guards === other.options?.guards;

export function settingsOf(
  plan: PlanName,
  { alpha, range, slack, lambda = USUAL_LAMBDA, timeLimit }: Design,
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
