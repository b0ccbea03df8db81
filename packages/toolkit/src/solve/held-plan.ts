import type { SolutionRecord } from "./record.js";
import type { Standing } from "./runner.js";
import { valueOf } from "./value.js";

/** This method values a plan by the attacks that it has found so far, so its later figure corrects an earlier one. */
const REVISING = "reroute";

/**
 * The best plan that a search has handed over, through all its stages and restarts. Only this plan's value is shown,
 * and the answer is no worse. So whoever stops the search, or cuts it off, never gets less than she saw.
 */
export class HeldPlan {
  private held?: SolutionRecord;
  private shown = -Infinity;

  /** Takes a plan unless it is worse than the one that is held. Returns whether it did. */
  take(record: SolutionRecord): boolean {
    const isFresh = !this.held || this.isRevisedBy(record);
    if (!isFresh && valueOf(record) < valueOf(this.held!)) return false;
    if (isFresh) this.shown = valueOf(record);
    this.held = record;
    return true;
  }

  /** What to show for a search's standing. A guarantee leaves room for the rounding of the plan's shares at the end. */
  show({ upperBound, roundingLoss = 0 }: Standing): Standing | undefined {
    if (!this.held) return undefined;
    const { leaderValue, guarantee, worstFound } = this.held as Standing;
    this.shown = Math.max(this.shown, valueOf(this.held) - roundingLoss);
    return {
      leaderValue,
      guarantee: guarantee === undefined ? undefined : Math.min(guarantee, this.shown),
      ...(worstFound !== undefined && { worstFound }),
      upperBound,
    };
  }

  /** A search's own answer, unless that is worse than what was shown, as that of a later stage can be. */
  answer(record: SolutionRecord): SolutionRecord {
    const { status, caveat, seconds } = record;
    const stands = status === "optimal" || this.isRevisedBy(record) || valueOf(record) >= this.shown;
    return stands || !this.held ? record : { ...this.held, status, caveat, seconds };
  }

  private isRevisedBy({ method }: SolutionRecord): boolean {
    return method === REVISING && this.held?.method === REVISING;
  }
}
