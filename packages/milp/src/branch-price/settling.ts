import type { Run } from "@atsg/core/solver";

/** The first settling comes after this many solves, and each later one once their number has grown by this factor. */
const FIRST = 6;
const GROWTH = 1.4;

/** Settling must promise to close this share of the branch's gap. */
const LEAST_GAIN = 0.02;

/** A last settling begins when the time left is under this many times what the one before took. A dive needs none. */
const TIME_MARGIN = 2;

/**
 * While an LP gains columns, some reply always does better than its rows allow, so its mix is worth much less than its
 * value. Now and then it therefore *settles*: it gains only rows until none is broken, which gives a good incumbent.
 */
export class Settling {
  /**
   * True once a settled mix was still worth much less than its LP, which had paired its plans with different replies.
   * From then on a dive takes the place of each settling.
   */
  fallsShort = false;
  private next = FIRST;
  /** When the present settling began, and how long the last one took, in seconds. */
  private began?: number;
  private took = 0;

  constructor(private readonly run: Run) {}

  /** Whether an LP of this value, in a branch of this bound, should gain only rows. */
  isDue(solves: number, value: number, bound: number): boolean {
    const { seconds, secondsLeft } = this.run;
    const isTime = solves >= this.next || (!this.fallsShort && secondsLeft < TIME_MARGIN * this.took);
    if (!this.pays(value, bound)) this.began = undefined;
    else if (isTime) this.began ??= seconds;
    return this.began !== undefined;
  }

  /** Whether a plan of this value would be worth finding. */
  pays(value: number, bound: number): boolean {
    return value - this.run.merit >= LEAST_GAIN * (bound - this.run.merit);
  }

  end(solves: number): void {
    [this.next, this.took, this.began] = [GROWTH * solves, this.run.seconds - this.began!, undefined];
  }
}
