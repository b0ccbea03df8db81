// One price for a team while its searches run: the pairs that they have found, and the lowest bound that they have shown.
import type { Pair, Price } from "@atsg/core/solver";
import type { Region } from "../../branching/region.js";
import { pairOf } from "../pairs.js";
import { type Candidate, SAME_SCORE, type Scoring } from "./scoring.js";

/** A price as it takes shape. Its bound is valid at every moment. */
export class DraftPrice {
  readonly found: Candidate[] = [];
  bound: number;
  narrowed?: Region;
  /** Scores this close count as equal. */
  readonly tolerance: number;

  /** Pairs that score no more than `cutoff` are of no interest. */
  constructor(
    readonly scoring: Scoring,
    readonly cutoff: number,
  ) {
    this.bound = scoring.looseBound;
    this.tolerance = SAME_SCORE * scoring.board.scale.leader;
  }

  /** The highest score found so far. */
  get best(): number {
    return this.found.reduce((most, { score }) => Math.max(most, score), -Infinity);
  }

  /** What a pair must score to be worth a further search. */
  get toBeat(): number {
    return Math.max(this.cutoff, this.best + this.tolerance);
  }

  /** Whether a search might still find a pair of interest, or lower the bound. */
  get isOpen(): boolean {
    return this.bound > this.cutoff && this.bound > this.best + 2 * this.tolerance;
  }

  lower(bound: number): void {
    this.bound = Math.min(this.bound, bound);
  }

  /** The price, with up to `count` different pairs. */
  finish(count: number): Price {
    const { bound, cutoff, narrowed } = this;
    return bound <= cutoff ? { bound, pairs: [] } : { bound, pairs: this.pairs(count), narrowed };
  }

  private pairs(count: number): Pair[] {
    const { board } = this.scoring;
    const pairs = new Map<string, Pair>();
    for (const { routes, steps } of this.found.sort((one, other) => other.score - one.score)) {
      const pair = pairOf(board, board.planAlong(inOrder(routes, board.floor.starts)), board.replyOf(steps));
      if (pairs.set(`${pair.plan.join()} ${pair.reply.join()}`, pair).size === count) break;
    }
    return [...pairs.values()];
  }
}

/** The same routes, dealt out in one fixed order among the guards who start alike, so that equal teams look equal. */
function inOrder(routes: Candidate["routes"], starts?: readonly number[]): Candidate["routes"] {
  const sorted = routes.toSorted((one, other) => {
    const time = one.findIndex((room, round) => room !== other[round]);
    return time < 0 ? 0 : one[time] - other[time];
  });
  const take = (start: number): readonly number[] => {
    const index = sorted.findIndex(([room]) => room === start);
    return sorted.splice(index, 1)[0];
  };
  return starts?.map(take) ?? sorted;
}
