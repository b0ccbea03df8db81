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
  /** For each target, the attacker's safest route. It is missing if there are too many routes to search, or the search was cut off. */
  readonly targetRisks?: readonly TargetRisk<Room>[];
}

/** The terms of an answer. Those of a `brief` one leave out `targetRisks`, which take a search for each target. */
export function teamTerms<Room>(
  game: FloorGame<Room>,
  { strategy, reply, brief }: { strategy: Strategy; reply: Reply; brief?: boolean },
): TeamTerms<Room> {
  const terms = { patrols: teamPatrolsOf(game, strategy), risk: riskOf(game, strategy, reply) };
  if (brief) return terms;
  try {
    return { ...terms, targetRisks: targetRisks(game, strategy) };
  } catch (error) {
    // The plan and its value stand without this table.
    if (error instanceof TooLargeError) return terms;
    throw error;
  }
}
