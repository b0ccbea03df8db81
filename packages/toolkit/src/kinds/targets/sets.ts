// The sets of targets that a solution hands out. An attacker who anchors sees only each target's coverage, so any sets
// with that coverage have one value. Another attacker sees each set's own probability, and then the sets matter.
import { InputError } from "@atsg/core";
import { SUM_TOLERANCE } from "@atsg/core/solver";
import { assignmentsOf, coverageStrategy, targetGame } from "@atsg/games";
import type { SolutionFile } from "../kind.js";

/** A target in the name of an action, such as `Gate 1 + "A + B"`. A name that holds a plus or a quote is in quotes. */
const TARGET = /"(?:[^"\\]|\\.)*"|[^+"]+/g;

/** Targets by name, and how often they are guarded together. */
export interface NamedSet {
  readonly probability: number;
  readonly places: readonly string[];
}

type Coverage = Readonly<Record<string, number>>;

/** The message for a file whose two forms of one plan disagree. If they could, an edit to one would go unseen. */
export const TWO_STRATEGIES =
  '"coverage" and "strategy" describe different strategies; remove the one that is not meant';

/** The sets to draw from: those of the file's `strategy` if its value may rest on them, and else a few with its coverage. */
export function setsToDraw(file: SolutionFile, coverage: Coverage): NamedSet[] {
  const guards =
    file.game?.guards ?? Math.round(Object.values(coverage).reduce((sum, share) => sum + share, 0));
  const [lottery, ...later] = Object.values(file.strategy ?? {});
  // A table that is too large to list its sets places the guards one by one, and takes only attackers who see coverage.
  const isListed = lottery !== undefined && later.length === 0 && guards > 1;
  if (!isListed || file.follower?.name === "anchoring") return setsWith(coverage, guards);
  const sets = Object.entries(lottery).map(([action, probability]) => ({
    probability,
    places: targetsIn(action),
  }));
  const left = new Map(Object.entries(coverage));
  for (const { probability, places } of sets)
    for (const place of places) left.set(place, (left.get(place) ?? 0) - probability);
  if ([...left.values()].some((share) => Math.abs(share) > SUM_TOLERANCE))
    throw new InputError(TWO_STRATEGIES);
  return sets;
}

function targetsIn(action: string): string[] {
  const words = (action.match(TARGET) ?? []).map((word) => word.trim()).filter((word) => word !== "");
  return words.map((word) => (word.startsWith('"') ? (JSON.parse(word) as string) : word));
}

function setsWith(coverage: Coverage, guards: number): NamedSet[] {
  const names = Object.keys(coverage);
  // The sets do not depend on the payoffs, which a solution does not hold.
  const nothing = { leader: 0, follower: 0 };
  const game = targetGame(
    { targets: names.map((name) => ({ name, covered: nothing, uncovered: nothing })) },
    { guards },
  );
  return assignmentsOf(game, coverageStrategy(game, Object.values(coverage))).map(
    ({ targets, probability }) => ({
      probability,
      places: targets.map((target) => names[target]),
    }),
  );
}
