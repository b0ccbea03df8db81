// Reads a target table's `coverage` and `attack` from a solution file, which may have been typed by hand.
import { type Follower, InputError, type Random, type Reply, type Strategy } from "@atsg/core";
import { SUM_TOLERANCE } from "@atsg/core/solver";
import { assignmentStrategy, coverageOf, coverageStrategy, type TargetGame } from "@atsg/games";
import { z } from "zod";
import { lottery } from "../../answer/lottery.js";
import { nameFinder } from "../../reading/names.js";
import { checkShape, share } from "../../reading/shape.js";
import type { Draw, SolutionFile } from "../kind.js";
import { setsToDraw, TWO_STRATEGIES } from "./sets.js";

const coverageShape = z.object({
  coverage: z.record(z.string(), share.max(1), "an object with a probability for each target"),
});
const attackShape = z.object({ attack: z.union([z.string(), z.int()], "a target's name").nullish() });

/**
 * The strategy that a file's coverage describes. A target that it leaves out is never guarded. For a `follower` who
 * sees more than the coverage, it has the very sets that the sampler draws.
 */
export function readCoverage(game: TargetGame, file: SolutionFile, follower?: Follower): Strategy {
  const names = game.table.targets.map(({ name }) => name);
  const find = nameFinder(names, "target");
  const given = new Map<string, number>();
  const { coverage } = checkShape(coverageShape, file);
  for (const [key, probability] of Object.entries(coverage)) {
    const name = find(key, "a key of coverage");
    if (given.has(name)) throw new InputError(`coverage gives the target ${JSON.stringify(name)} twice`);
    given.set(name, probability);
  }
  const shares = names.map((name) => given.get(name) ?? 0);
  const fromCoverage = coverageStrategy(game, shares);
  const own = file.strategy ? coverageOf(game, file.strategy) : shares;
  if (own.some((share, target) => Math.abs(share - shares[target]) > SUM_TOLERANCE))
    throw new InputError(TWO_STRATEGIES);
  if (!follower || follower.name === "anchoring" || follower.appeal) return file.strategy ?? fromCoverage;
  const sets = setsToDraw({ ...file, game: { guards: game.guards } }, coverage).map(
    ({ probability, places }) => ({
      probability,
      targets: places.map((place) => names.indexOf(find(place, "a key of coverage"))),
    }),
  );
  return assignmentStrategy(game, sets);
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
  const draws = setsToDraw(file, coverage).map(({ places, probability }) => {
    const shifts = places.map((place) => ({ stays: [{ place, when: "" }] }));
    const text = places.map((place) => (place.includes(",") ? JSON.stringify(place) : place)).join(", ");
    return [{ value: places, text, shifts }, probability] as const;
  });
  return lottery(draws, "coverage", random);
}
