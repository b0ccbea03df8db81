import type { Run } from "@atsg/core/solver";
import type { Explorer } from "./explorer.js";

/** Effort is the sum of the LPs' sizes at each solve, and this much more for a solve. Unlike time, it is the same in every run. */
const EFFORT_OF_A_SOLVE = 2_000;

/** The gap is first noted after this much effort, which takes about half a minute, and again whenever that has doubled. */
const FIRST_EFFORT = 8_000_000;

/** Between two such notes the gap must shrink by at least this share. */
const LEAST_SHRINK = 0.05;

const STALLED =
  "this game is too large to prove, and the search had almost stopped gaining; a time limit lets it go on";

/** How much an explorer has done so far. */
export const effortOf = ({ work, counts }: Explorer): number => work + EFFORT_OF_A_SOLVE * counts.lpSolves;

/** Ends a run that has no time limit once doubling its effort hardly narrows the gap between its plan and its bound. */
export class Headway {
  private effort = FIRST_EFFORT;
  private gap = Infinity;

  constructor(private readonly run: Run) {}

  check(explorer: Explorer): void {
    const { run } = this;
    const effort = effortOf(explorer);
    if (effort < this.effort || run.secondsLeft < Infinity) return;
    const gap = run.upperBound - run.merit;
    if (gap > (1 - LEAST_SHRINK) * this.gap) run.giveUp(STALLED);
    [this.effort, this.gap] = [2 * effort, gap];
  }
}
