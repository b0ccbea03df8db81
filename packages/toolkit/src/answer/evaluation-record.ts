import type { Evaluation, QuantalValues } from "@atsg/core";
import type { FollowerSettings } from "../catalog/followers.js";
import type { WorstCaseRecord } from "../guarantee/worst-case.js";
import type { FORMAT_VERSION, GameRecord } from "../problem/problem.js";
import type { MissedDuty } from "../shift/report.js";

/** What `atsg evaluate --json` prints. The game's kind may add fields in its own terms, such as `attack`. */
export interface EvaluationRecord extends Evaluation {
  readonly formatVersion: typeof FORMAT_VERSION;
  readonly game: GameRecord;
  readonly follower: FollowerSettings;
  /** In the follower's payoffs. */
  readonly slack?: number;
  /** Given a slack or a range of α: the least that the strategy earns. The other values are for the middle α. */
  readonly guarantee?: number;
  /** The same on a site, by the attacks that a search found. The truth is no higher. */
  readonly worstFound?: number;
  /** On a site: the starts, breaks, checks and end rooms that the plan misses. */
  readonly brokenDuties?: readonly MissedDuty[];
  readonly worstCase?: WorstCaseRecord;
  /** Given a `lambda`, or a follower who has one: the values against a quantal responder. */
  readonly quantal?: QuantalValues & { readonly lambda: number };
}
