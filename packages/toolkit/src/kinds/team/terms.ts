// What sites and Warehouse Games with several guards share: the terms of a team's answer.
import { type Reply, type Strategy, TooLargeError } from "@atsg/core";
import {
  type FloorGame,
  type Risk,
  riskOf,
  type TargetRisk,
  targetRisks,
  type TeamPatrol,
  teamPatrolsOf,
} from "@atsg/warehouse";

/** The fields that a team of guards adds to a solution. `Room` is a name for a site, and a number for a Warehouse Game. */
export interface TeamTerms<Room> {
  /** The likeliest first. */
  readonly patrols: readonly TeamPatrol<Room>[];
  /** What comes of the expected attack. */
  readonly risk: Risk;
  /** For each target, the attacker's safest route. It is missing if there are too many routes to search, or no time was left. */
  readonly targetRisks?: readonly TargetRisk<Room>[];
}

/** The terms of an answer. They leave out `targetRisks` unless its search for each target ends within `timeLimit` seconds. */
export function teamTerms<Room>(
  game: FloorGame<Room>,
  { strategy, reply, timeLimit = Infinity }: { strategy: Strategy; reply: Reply; timeLimit?: number },
): TeamTerms<Room> {
  const started = performance.now();
  const patrols = teamPatrolsOf(game, strategy);
  const terms = { patrols, risk: riskOf(game, patrols, reply) };
  const left = timeLimit - (performance.now() - started) / 1000;
  if (left <= 0) return terms;
  try {
    return { ...terms, targetRisks: targetRisks(game, patrols, { timeLimit: left }) };
  } catch (error) {
    // The plan and its value stand without this table.
    if (error instanceof TooLargeError) return terms;
    throw error;
  }
}
