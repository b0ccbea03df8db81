import type { Region } from "../../branching/region.js";
import type { Candidate, Scoring } from "./scoring.js";

/** One price for a team, as it takes shape. */
export class Task {
  readonly found: Candidate[] = [];
  bound: number;
  narrowed?: Region;

  /** Pairs that score no more than `floor` are of no interest, and scores that are within `same` count as equal. */
  constructor(
    readonly scoring: Scoring,
    readonly floor: number,
    readonly same: number,
  ) {
    this.bound = scoring.looseBound;
  }

  /** The highest score found so far. */
  get best(): number {
    return this.found.reduce((most, { score }) => Math.max(most, score), -Infinity);
  }

  /** Whether a search might still find a pair of interest, or lower the bound. */
  get isOpen(): boolean {
    return this.bound > this.floor && this.bound > this.best + 2 * this.same;
  }

  lower(bound: number): void {
    this.bound = Math.min(this.bound, bound);
  }
}
