// The games of the ablation. Their seeds and values of α are none of those in docs/performance.md.
import { alphaRange, anchoring, type Game } from "@atsg/core";
import { generateFlipIt, generateSearch } from "@atsg/games";
import type { BranchPriceOptions } from "@atsg/milp";
import { generateSite, generateWarehouse, siteGame } from "@atsg/warehouse";

/** One game, and what is asked of it. */
export interface Trial {
  readonly name: string;
  readonly game: () => Game;
  readonly options: BranchPriceOptions;
}

/** Games that are judged alike: by the time to their end, or by the gap that is left at the limit. */
export interface Family {
  readonly judgedBy: "time" | "gap";
  /** In processor seconds. A run that is cut off counts as this long. */
  readonly limit: number;
  readonly trials: readonly Trial[];
}

const layout = (seed: number, rounds: number, options: BranchPriceOptions): Trial => ({
  name: `layout ${seed}, ${rounds} rounds`,
  game: () => generateWarehouse({ seed, rounds }),
  options,
});

const site = (
  seed: number,
  rooms: number,
  rounds: number,
  guards: number,
  options: BranchPriceOptions,
): Trial => ({
  name: `site ${seed}, ${rooms} rooms, ${rounds} rounds, ${guards} guards`,
  game: () => siteGame(generateSite({ seed, rooms, rounds, guards })),
  options,
});

/** Odd and even seeds get different values of α. */
const anchored = (seed: number): BranchPriceOptions => ({ follower: anchoring(seed % 2 ? 0.15 : 0.25) });

const RANGE = { follower: alphaRange(0.1, 0.3), slack: 0.002 };

export const FAMILIES = {
  proofs: {
    judgedBy: "time",
    limit: 3,
    trials: [
      ...[24, 25, 27, 28, 31, 32, 35, 36, 39, 40, 44].map((seed) => layout(seed, 11, anchored(seed))),
      ...[4, 5, 6].map((seed) => site(seed, 14, 10, 1, anchored(seed))),
    ],
  },
  gaps: {
    judgedBy: "time",
    limit: 3,
    trials: [47, 48, 49, 52, 53, 55, 59, 61, 64].map((seed) =>
      layout(seed, 15, { ...anchored(seed), gap: 0.001 }),
    ),
  },
  robust: {
    judgedBy: "time",
    limit: 3,
    trials: [66, 67, 68, 69, 71, 73, 74, 75, 77, 80].map((seed) => layout(seed, 9, RANGE)),
  },
  "small-teams": {
    judgedBy: "time",
    limit: 3,
    trials: [
      site(17, 12, 8, 2, anchored(17)),
      site(27, 16, 9, 2, anchored(27)),
      ...[23, 25, 26, 31].map((seed) => site(seed, 14, 7, 2, anchored(seed))),
    ],
  },
  "large-teams": {
    judgedBy: "gap",
    limit: 2,
    trials: [
      ...[25, 30].map((seed) => site(seed, 16, 9, 2, anchored(seed))),
      ...[37, 39, 40, 41].map((seed) => site(seed, 30, 12, 3, anchored(seed))),
    ],
  },
  "two-guards": {
    judgedBy: "time",
    limit: 4,
    trials: [15, 17].map((seed) => site(seed, 12, 8, 2, anchored(seed))),
  },
  "three-guards": {
    judgedBy: "time",
    limit: 6,
    trials: [site(11, 26, 13, 3, {}), site(22, 32, 15, 3, {})],
  },
  "large-sites": {
    judgedBy: "gap",
    limit: 6,
    trials: [site(24, 34, 16, 3, {}), site(25, 34, 16, 3, {}), site(27, 32, 16, 3, anchored(27))],
  },
  trees: {
    judgedBy: "time",
    limit: 3,
    trials: [1, 2, 3, 4].flatMap((seed) => [
      { name: `FlipIt ${seed}`, game: () => generateFlipIt({ seed, rounds: 4 }), options: anchored(seed) },
      { name: `Search ${seed}`, game: () => generateSearch({ seed, rounds: 6 }), options: anchored(seed) },
    ]),
  },
} satisfies Record<string, Family>;
