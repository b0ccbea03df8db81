import type { Payoffs } from "@atsg/core";
import {
  type LinearPerception,
  type PairPayoffs,
  pairPayoffs,
  type SequenceForm,
  type SequenceTree,
} from "@atsg/core/solver";
import type { Program } from "../lp/program.js";

/** The follower's unit is at most this many typical payoffs, so that one huge payoff does not hide the others. */
const MOST_TYPICAL = 100;

/** No payoff is more than this many units, since back ends refuse coefficients from 1e15 on. */
const MOST_UNITS = 1e9;

/** A game as the programs read it. Payoffs are divided by a unit, but never shifted. */
export interface PayoffTable {
  readonly leader: SequenceTree;
  readonly follower: SequenceTree;
  /** By the follower's sequence. */
  readonly pairs: readonly PairPayoffs[];
}

export function payoffTable(form: SequenceForm, perception: LinearPerception, unit: Payoffs): PayoffTable {
  return { leader: form.leader, follower: form.follower, pairs: pairPayoffs(form, perception, unit) };
}

/** Units in which each player's usual payoffs are near 1. They are powers of two, so dividing rounds nothing. */
export function unitsOf({ leaves, scale }: SequenceForm): Payoffs {
  const unit = (payoffs: Float64Array, most: number): number => {
    const sizes = distinct(payoffs.map(Math.abs)).filter((size) => size > 0);
    if (sizes.length === 0) return 1;
    const usual = Math.min(most, MOST_TYPICAL * sizes[(sizes.length - 1) >> 1]);
    return 2 ** Math.floor(Math.log2(Math.max(usual, sizes.at(-1)! / MOST_UNITS)));
  };
  return {
    leader: unit(leaves.leaderPayoff, scale.leader),
    follower: unit(leaves.followerPayoff, scale.follower),
  };
}

/** Each value once, in rising order. */
export function distinct(values: Float64Array): Float64Array {
  return Float64Array.from(new Set(values)).sort();
}

/** Subtracts in the open row what the follower perceives at one of his sequences. `column` maps her sequences. */
export function subtractPerceived(
  program: Program,
  { sequences, perceived, error }: PairPayoffs,
  column: (leaderSequence: number) => number,
): void {
  sequences.forEach((sequence, k) => program.plus(column(sequence), -perceived[k], error[k]));
}

/** Adds to the objective what the leader gets at one of the follower's sequences. */
export function rewardLeader(
  program: Program,
  { sequences, leader }: PairPayoffs,
  column: (leaderSequence: number) => number,
): void {
  sequences.forEach((sequence, k) => program.reward(column(sequence), leader[k]));
}
