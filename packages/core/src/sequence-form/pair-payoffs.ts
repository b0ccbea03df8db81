import type { Payoffs } from "../game/payoffs.js";
import type { LinearPerception } from "./perception.js";
import type { SequenceForm } from "./sequence-form.js";

/** A payoff, its chance and its perceived weight are each rounded, as is their product: by this share in all. */
const TERM_ROUNDING = 2 * Number.EPSILON;

/**
 * What one of the follower's sequences is worth together with each of the leader's, per unit of the probability
 * that both are played. The arrays run in parallel, and each of her sequences occurs once.
 */
export interface PairPayoffs {
  readonly sequences: readonly number[];
  /** The chance of the leaves that end the pair; 0 if it has none, and only matters to what he perceives. */
  readonly chance: readonly number[];
  /** Her payoff, weighted by chance. */
  readonly leader: readonly number[];
  /** His payoff as he perceives it, which by eq. 10 is linear in her true probabilities. */
  readonly perceived: readonly number[];
  /** How far rounding may have moved `perceived` from its true value. */
  readonly error: readonly number[];
}

/**
 * The payoff matrices of a sequence form under a linear follower, by the follower's sequence.
 * Payoffs are divided by `unit`, which rounds nothing if it holds powers of two.
 */
export function pairPayoffs(
  form: SequenceForm,
  perception: LinearPerception,
  unit: Payoffs = { leader: 1, follower: 1 },
): PairPayoffs[] {
  const { leaves } = form;
  const leavesOf = Array.from({ length: form.follower.sequenceCount }, (): number[] => []);
  leaves.followerSequence.forEach((sequence, leaf) => leavesOf[sequence].push(leaf));
  const places = new Int32Array(form.leader.sequenceCount);
  return leavesOf.map((own) => {
    const [sequences, chance, leader, perceived, error]: number[][] = [[], [], [], [], []];
    const placeOf = (sequence: number): number => {
      if (sequences[places[sequence]] !== sequence) {
        places[sequence] = sequences.push(sequence) - 1;
        chance.push(0);
        leader.push(0);
        perceived.push(0);
        error.push(0);
      }
      return places[sequence];
    };
    for (const leaf of own) {
      const hers = leaves.leaderSequence[leaf];
      const payoff = leaves.followerPayoff[leaf];
      chance[placeOf(hers)] += leaves.chance[leaf];
      leader[placeOf(hers)] += (leaves.chance[leaf] * leaves.leaderPayoff[leaf]) / unit.leader;
      for (let k = perception.starts[hers]; k < perception.starts[hers + 1] && payoff !== 0; k++) {
        const place = placeOf(perception.sequences[k]);
        const weight = perception.weights[k] * leaves.chance[leaf];
        const term = (weight * payoff) / unit.follower;
        if (weight !== 1 || !Number.isSafeInteger(payoff)) error[place] += TERM_ROUNDING * Math.abs(term);
        if (perceived[place] !== 0) error[place] += Number.EPSILON * Math.abs(perceived[place] + term);
        perceived[place] += term;
      }
    }
    return { sequences, chance, leader, perceived, error };
  });
}
