import type { Run } from "@atsg/core/solver";

/** A call comes once only this share is left of the time that there was at the start, or after the call before. */
const SHARE = 0.33;

/** Within so many seconds of a call, it is better to wait for that than to seek a dear bound. */
const NEAR_SECONDS = 60;

/** The last evaluation of such a search's plan is dear. It gets this share of the time limit, and at most so many seconds. */
const KEPT_BACK = { share: 0.02, seconds: 3 };

/**
 * Where bounds lag, a tight one takes seconds, and the LP's progress soon outdates it. So a run with a time limit
 * seeks few along the way, and makes a *last call* for one late in its time. What is left after that goes to the plan.
 */
export class LastCalls {
  /** The seconds that will be left at the next call, unless there is none. */
  private left?: number;

  constructor(
    private readonly run: Run,
    boundsLag: boolean,
  ) {
    const limit = run.seconds + run.secondsLeft;
    if (!boundsLag || limit === Infinity) return;
    run.keepBack(Math.min(KEPT_BACK.share * limit, KEPT_BACK.seconds));
    this.left = SHARE * run.secondsLeft;
  }

  /** The seconds until the next call. */
  get wait(): number {
    return this.left === undefined ? Infinity : this.run.secondsLeft - this.left;
  }

  get isNear(): boolean {
    return this.wait < NEAR_SECONDS;
  }

  /** Whether the next call is near, and comes before the run's time so far is doubled. */
  get isImminent(): boolean {
    return this.isNear && this.wait < this.run.seconds;
  }

  /** Makes a call. There is another only if it would have as much time as this one took. */
  async make(bound: () => Promise<void>): Promise<void> {
    const { run } = this;
    const began = run.seconds;
    await bound();
    const left = SHARE * run.secondsLeft;
    this.left = left > run.seconds - began ? left : undefined;
  }
}
