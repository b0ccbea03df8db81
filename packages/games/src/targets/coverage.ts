// A target game's strategies and replies, in the game's own terms.
import { InputError, type Reply, type Strategy } from "@atsg/core";
import { mergePlans, nameCommitment, readCommitment, toMix } from "@atsg/core/solver";
import { type Assignment, combSets } from "./comb.js";
import type { TargetGame } from "./game.js";
import { ascending } from "./guard-moves.js";
import { coverageIn, rulesOf } from "./rules.js";

/** A coverage typed with two decimals may be off by this much for each target. */
const TYPED_ERROR = 0.005;

/** However many targets there are, a sum that is further off than this is a mistake. */
const MOST_ERROR = 0.1;

/** By target, the probability that a strategy puts a guard there. */
export function coverageOf({ table, guards }: TargetGame, strategy: Strategy): number[] {
  const rules = rulesOf(table.targets, guards);
  return coverageIn(rules, readCommitment(rules, strategy));
}

/** The sets of targets that a strategy covers, the likeliest first. Draw one of them for each day. */
export function assignmentsOf({ table, guards }: TargetGame, strategy: Strategy): Assignment[] {
  const rules = rulesOf(table.targets, guards);
  const { moves } = rules;
  const mix = toMix(readCommitment(rules, strategy));
  return mergePlans(mix.map(({ plan, probability }) => ({ plan: moves.setOf(plan), probability })))
    .map(({ plan, probability }) => ({ probability, targets: plan }))
    .sort((one, other) => other.probability - one.probability);
}

/**
 * A strategy with the given coverage of each target, which mixes at most as many sets as there are targets.
 * The coverage must sum to the number of guards. One that was rounded to two decimals or more is adjusted to do so.
 */
export function coverageStrategy(game: TargetGame, coverage: readonly number[]): Strategy {
  const {
    table: { targets },
    guards,
  } = game;
  if (coverage.length !== targets.length) {
    throw new InputError(
      `the coverage has ${coverage.length} entries, but the table has ${targets.length} targets`,
    );
  }
  const wrong = coverage.findIndex((share) => !(typeof share === "number" && share >= 0 && share <= 1));
  if (wrong >= 0) {
    throw new InputError(
      `the coverage of ${JSON.stringify(targets[wrong].name)} is ${coverage[wrong]}, but must be a number from 0 to 1`,
    );
  }
  return assignmentStrategy(game, combSets(fitted(coverage, guards), guards));
}

/** The strategy that covers each of these sets with its probability. Each must have one target for each guard. */
export function assignmentStrategy(
  { table, guards }: TargetGame,
  assignments: readonly Assignment[],
): Strategy {
  const rules = rulesOf(table.targets, guards);
  const mix = assignments.map(({ probability, targets }, index) => {
    const set = [...new Set(targets)].filter((target) => target in table.targets).sort(ascending);
    if (set.length !== guards || targets.length !== guards)
      throw new InputError(
        `set ${index + 1} must have ${guards} different targets of the table, one for each guard`,
      );
    return { plan: rules.moves.planOf(set), probability };
  });
  return nameCommitment(rules, mix);
}

/** The index of the target that a reply attacks. */
export function attackedTarget({ table }: TargetGame, reply: Reply): number {
  const target = table.targets.findIndex(({ name }) => name === reply.attack);
  if (target < 0)
    throw new InputError('the reply must name a target of the table, as in {"attack": "Gate 1"}');
  return target;
}

/** Makes a coverage sum to the number of guards, without moving any entry that is 0 or 1. */
function fitted(coverage: readonly number[], guards: number): readonly number[] {
  const sum = (part: (share: number) => number): number =>
    coverage.reduce((total, share) => total + part(share), 0);
  const total = sum((share) => share);
  if (Math.abs(total - guards) > Math.min(TYPED_ERROR * coverage.length, MOST_ERROR)) {
    throw new InputError(
      `the coverage sums to ${Number(total.toPrecision(10))}, but must sum to ${guards}, the number of guards`,
    );
  }
  const room = sum((share) => share * (1 - share));
  return room === 0
    ? coverage
    : coverage.map((share) => share + ((guards - total) / room) * share * (1 - share));
}
