import { TooLargeError } from "@atsg/core";
import { type Commitment, type Infoset, type Naming, toMix } from "@atsg/core/solver";
import { countSets, type GuardMoves, oneByOne, wholeSets } from "./guard-moves.js";
import { placementNaming } from "./placement-naming.js";
import type { Target } from "./table.js";

/** A game with up to this many sets of targets, and this many cells in its matrix, has each set as an action. */
const MAX_LISTED_SETS = 5000;
const MAX_LISTED_CELLS = 100_000;

/** A strategy has up to n sets, each of K choices among n targets, so its size grows as n²·K. */
const MAX_STRATEGY_SIZE = 20_000_000;

/** A target game as its tree and its oracles read it. */
export interface Rules {
  readonly targets: readonly Target[];
  readonly guards: number;
  readonly moves: GuardMoves;
  /** The defender's first information set, and a quick way to name her strategies if guards are placed one by one. */
  readonly leader: readonly Infoset[];
  readonly naming?: Naming;
  /** Whether `moves` has one action for each set, so that the game can be expanded as a matrix. */
  readonly isListed: boolean;
  /** The attacker's one choice. */
  readonly attack: Infoset;
}

export function rulesOf(targets: readonly Target[], guards: number): Rules {
  const names = targets.map(({ name }) => name);
  const sets = countSets(names.length, guards);
  const isListed = sets <= MAX_LISTED_SETS && sets * names.length <= MAX_LISTED_CELLS;
  const mostGuards = Math.floor(MAX_STRATEGY_SIZE / names.length ** 2);
  if (!isListed && guards > mostGuards) {
    throw new TooLargeError(
      `a table of ${names.length} targets may have ${mostGuards} guards, and this one has ${guards}`,
    );
  }
  const moves = (isListed ? wholeSets : oneByOne)(names, guards);
  const naming = isListed ? undefined : placementNaming(names, moves.root);
  const attack = { name: "attack", actions: names, after: () => [] };
  return { targets, guards, moves, leader: [moves.root], naming, isListed, attack };
}

/** By target, the probability that a commitment puts a guard there. */
export function coverageIn({ targets, moves }: Rules, commitment: Commitment): number[] {
  const covered = targets.map(() => 0);
  let total = 0;
  for (const { plan, probability } of toMix(commitment)) {
    total += probability;
    for (const target of moves.setOf(plan)) covered[target] += probability;
  }
  // Dividing by the same sum gives exactly 1 for a target that every set covers.
  return covered.map((probability) => probability / total);
}
