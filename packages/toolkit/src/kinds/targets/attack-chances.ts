import type { Follower } from "@atsg/core";
import { oraclesOf } from "@atsg/core/solver";
import type { TargetGame } from "@atsg/games";
import type { Risk } from "../kind.js";

/** By target, the chance that the attacker strikes there. Nothing, unless he chooses at random. */
export function attackChancesOf(
  game: TargetGame,
  coverage: readonly number[],
  follower: Follower,
): number[] | undefined {
  const { quantal } = follower;
  const view = quantal && oraclesOf(game, follower).coverageView;
  if (!quantal || !view) return undefined;
  const appeals = view.targets.map((target, index) =>
    target.appeal(coverage[index]).reduce((sum, term) => sum + term),
  );
  const top = Math.max(...appeals);
  const odds = appeals.map((appeal) => Math.exp(quantal.lambda * (appeal - top)));
  const total = odds.reduce((sum, odd) => sum + odd);
  return odds.map((odd) => odd / total);
}

/** The risk over all the targets that he may strike. */
export function riskOver(
  { table }: TargetGame,
  coverage: readonly number[],
  chances: readonly number[],
): Risk {
  let [theft, expectedLoss] = [0, 0];
  table.targets.forEach(({ uncovered }, target) => {
    const succeeds = chances[target] * (1 - Math.min(1, coverage[target]));
    theft = Math.min(1, theft + succeeds);
    expectedLoss -= succeeds * uncovered.leader;
  });
  return { theft, capture: 1 - theft, expectedLoss };
}
