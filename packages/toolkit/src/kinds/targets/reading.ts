// Reads a target table's `coverage` and `attack` from a solution file, which may have been typed by hand.
import { InputError, type Random, type Reply, type Strategy } from "@atsg/core";
import { SUM_TOLERANCE } from "@atsg/core/solver";
import { assignmentsOf, coverageOf, coverageStrategy, type TargetGame, targetGame } from "@atsg/games";
import { z } from "zod";
import { lottery } from "../../answer/lottery.js";
import { nameFinder } from "../../reading/names.js";
import { checkShape, share } from "../../reading/shape.js";
import type { Draw, SolutionFile } from "../kind.js";

const coverageShape = z.object({
  coverage: z.record(z.string(), share.max(1), "an object with a probability for each target"),
});
const attackShape = z.object({ attack: z.union([z.string(), z.int()], "a target's name").nullish() });

/** The strategy that a file's coverage describes. A target that it leaves out is never guarded. */
export function readCoverage(game: TargetGame, file: SolutionFile): Strategy {
  const names = game.table.targets.map(({ name }) => name);
  const find = nameFinder(names, "target");
  const given = new Map<string, number>();
  for (const [key, probability] of Object.entries(checkShape(coverageShape, file).coverage)) {
    const name = find(key, "a key of coverage");
    if (given.has(name)) throw new InputError(`coverage gives the target ${JSON.stringify(name)} twice`);
    given.set(name, probability);
  }
  const shares = names.map((name) => given.get(name) ?? 0);
  const fromCoverage = coverageStrategy(game, shares);
  if (!file.strategy) return fromCoverage;
  // If the two could differ, an edit to one would go unseen.
  if (coverageOf(game, file.strategy).every((own, target) => Math.abs(own - shares[target]) <= SUM_TOLERANCE))
    return file.strategy;
  throw new InputError(
    '"coverage" and "strategy" describe different strategies; remove the one that is not meant',
  );
}

/** A smaller team's coverage, with the other guards spread over the targets that were not attacked, as far as those have room. */
export function coverageStart(game: TargetGame, file: SolutionFile): Strategy {
  const { coverage } = checkShape(coverageShape, file);
  const { targets } = game.table;
  let shares = targets.map(({ name }) => coverage[name] ?? 0);
  const sum = (parts: readonly number[]): number => parts.reduce((total, part) => total + part, 0);
  for (const spared of [file.attack, undefined]) {
    const room = shares.map((share, target) => (targets[target].name === spared ? 0 : 1 - share));
    const filled = Math.max(0, Math.min(1, (game.guards - sum(shares)) / sum(room) || 0));
    shares = shares.map((share, target) => Math.min(1, share + filled * room[target]));
  }
  return coverageStrategy(game, shares);
}

/** The reply that attacks the target that a file's `attack` names. */
export function readTarget({ table }: TargetGame, file: SolutionFile): Reply | undefined {
  const { attack } = checkShape(attackShape, file);
  if (attack === undefined || attack === null) return undefined;
  const names = table.targets.map(({ name }) => name);
  return { attack: nameFinder(names, "target")(attack, "attack") };
}

/** Returns a function that draws a set with one target for each guard, so that each target is guarded as often as the file says. */
export function coverageSampler(file: SolutionFile, random: Random): () => Draw {
  const { coverage } = checkShape(coverageShape, file);
  const [names, shares] = [Object.keys(coverage), Object.values(coverage)];
  const guards = file.game?.guards ?? Math.round(shares.reduce((sum, share) => sum + share, 0));
  // The sets do not depend on the payoffs, which a solution does not hold.
  const nothing = { leader: 0, follower: 0 };
  const targets = names.map((name) => ({ name, covered: nothing, uncovered: nothing }));
  const game = targetGame({ targets }, { guards });
  const draws = assignmentsOf(game, coverageStrategy(game, shares)).map(({ targets, probability }) => {
    const places = targets.map((target) => names[target]);
    const shifts = places.map((place) => ({ stays: [{ place, when: "" }] }));
    const text = places.map((place) => (place.includes(",") ? JSON.stringify(place) : place)).join(", ");
    return [{ value: places, text, shifts }, probability] as const;
  });
  return lottery(draws, "coverage", random);
}
