import { SolverError, TooLargeError } from "@atsg/core";
import type { SolutionRecord } from "./record.js";
import type { Standing } from "./runner.js";
import { valueOf } from "./value.js";

/** Reroute values a plan by the attacks that it has found so far, and a wider search may lower that figure. */
const isEstimate = ({ method }: SolutionRecord): boolean => method === "reroute";

/**
 * The best plan that a search has handed over, through all its stages and restarts. Only this plan's value is shown,
 * and the answer is no worse. So whoever stops the search, or cuts it off, never gets less than she saw.
 */
export class HeldPlan {
  /** The best plan whose value is exact, and the best whose value is an estimate. The better of the two is `held`. */
  private readonly best: { exact?: SolutionRecord; estimated?: SolutionRecord } = {};
  private held?: SolutionRecord;
  private shown = -Infinity;
  private hasImproved = false;

  /** Takes note of a plan. Returns the plan that is now held, if that has changed. */
  take(record: SolutionRecord): SolutionRecord | undefined {
    const [kind, otherKind] = isEstimate(record)
      ? (["estimated", "exact"] as const)
      : (["exact", "estimated"] as const);
    const { [kind]: rival, [otherKind]: other } = this.best;
    // A later estimate corrects an earlier one. A run that has only just begun again, from a poor plan, does not.
    const corrects = rival && isEstimate(record) && record.seconds >= rival.seconds;
    if (rival && !corrects && valueOf(record) < valueOf(rival)) return undefined;
    this.best[kind] = record;
    const [before, held] = [this.held, other && valueOf(other) > valueOf(record) ? other : record];
    this.held = held;
    if (!before || valueOf(held) < valueOf(before)) this.shown = valueOf(held);
    else this.hasImproved ||= valueOf(held) > valueOf(before);
    return held === before ? undefined : held;
  }

  /** What to show for a search's standing. A guarantee leaves room for the rounding of the plan's shares at the end. */
  show({ upperBound, roundingLoss = 0 }: Standing): Standing | undefined {
    if (!this.held) return undefined;
    const { leaderValue, guarantee, worstFound } = this.held;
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
    if (isEstimate(record)) this.take(record);
    const stands = status === "optimal" || valueOf(record) >= this.shown;
    return stands ? record : { ...this.held!, status, caveat, seconds };
  }

  /** The answer of a search whose solver gave up. The error stands if the search had got no further than its first plan. */
  despite(error: unknown): SolutionRecord {
    if (!this.hasImproved || !(error instanceof SolverError || error instanceof TooLargeError)) throw error;
    const caveat = `the search failed, so this is the best found until then (${error.message})`;
    return this.held!.status === "optimal" ? this.held! : { ...this.held!, status: "feasible", caveat };
  }
}
