import { TooLargeError } from "../errors.js";

/** Each refusal may have cost a second of work, so a search that meets this many gives up. */
const MAX_REFUSALS = 10;

/** Lets a heuristic go on when the oracles find one of its candidates too hard to evaluate. */
export class Refusals {
  private count = 0;

  /** Runs one step of a search. If an oracle refuses, the step is abandoned and gives `undefined`. */
  async attempt<Result>(step: () => Result | Promise<Result>): Promise<Result | undefined> {
    try {
      return await step();
    } catch (error) {
      if (!(error instanceof TooLargeError)) throw error;
      this.count++;
      return undefined;
    }
  }

  /** Whether the search should end with the best strategy that it has. */
  get tooMany(): boolean {
    return this.count >= MAX_REFUSALS;
  }

  /** For a solution's statistics: how many steps were abandoned, if any were. */
  get statistics(): { readonly tooHard?: number } {
    return this.count > 0 ? { tooHard: this.count } : {};
  }
}
