import { weigh, type Weights } from "@atsg/core/solver";
import { ascending } from "./guard-moves.js";
import type { AttackPayoffs } from "./payoffs.js";

/** The rounding error of a sum, as a share of the sizes of its terms. */
const ROUNDING = 1e-15;

/** What one target adds to a set's score if it is left out (index 0) or covered (index 1). */
interface Term {
  readonly score: readonly [number, number];
  /** The same with every part counted as positive, from which the rounding error follows. */
  readonly size: readonly [number, number];
}

/** A set of targets with its score, which may be too low by `error` through rounding. */
export interface ScoredSet {
  readonly set: readonly number[];
  readonly score: number;
  readonly error: number;
}

/**
 * Scores the defender's sets by a weighted sum of the outcomes of some attacks. Each target adds its own
 * term, so the best set is simply the K targets whose terms gain most from a guard.
 */
export class SetScores {
  private readonly terms: Term[];
  /** The targets, those that gain most from a guard first. */
  readonly ranking: readonly number[];

  constructor(
    private readonly payoffs: AttackPayoffs,
    count: number,
    private readonly guards: number,
    attacks: readonly { readonly target: number; readonly weights: Weights }[],
  ) {
    const terms = new Array<Term>(count).fill({ score: [0, 0], size: [0, 0] });
    for (const { target, weights } of attacks) terms[target] = this.plus(terms[target], target, weights);
    this.terms = terms;
    this.ranking = [...terms.keys()].sort((one, other) => gainOf(terms[other]) - gainOf(terms[one]));
  }

  best(): ScoredSet {
    return this.scored(this.ranking.slice(0, this.guards), this.terms);
  }

  /** The best set if one more attack counts. */
  bestWith(target: number, weights: Weights): ScoredSet {
    const terms = this.terms.with(target, this.plus(this.terms[target], target, weights));
    const set = this.ranking
      .slice(0, this.guards + 1)
      .filter((other) => other !== target)
      .slice(0, this.guards);
    if (set.length < this.guards) set.push(target);
    else if (set.length > 0 && gainOf(terms[target]) > gainOf(terms[set[set.length - 1]]))
      set[set.length - 1] = target;
    return this.scored(set, terms);
  }

  private scored(set: number[], terms: readonly Term[]): ScoredSet {
    set.sort(ascending);
    let [score, size, next] = [0, 0, 0];
    for (let target = 0; target < terms.length; target++) {
      const state = set[next] === target ? 1 : 0;
      next += state;
      score += terms[target].score[state];
      size += terms[target].size[state];
    }
    return { set, score, error: ROUNDING * size };
  }

  private plus({ score, size }: Term, target: number, weights: Weights): Term {
    const [open, covered] = [this.payoffs.outcome(target, 0), this.payoffs.outcome(target, 1)];
    const sizeOf = ({ leader, follower, perceived }: typeof open): number =>
      Math.abs(weights.leader * leader) +
      Math.abs(weights.follower * follower) +
      Math.abs(weights.perceived * perceived);
    return {
      score: [score[0] + weigh(weights, open), score[1] + weigh(weights, covered)],
      size: [size[0] + sizeOf(open), size[1] + sizeOf(covered)],
    };
  }
}

function gainOf({ score }: Term): number {
  return score[1] - score[0];
}
