import type { Status } from "@atsg/core";
import type { SolutionRecord } from "@atsg/toolkit";

/** Why a run ended with no strategy. */
export type Failure = "time-limit" | "out-of-memory" | "too-large" | "refused" | "error" | "crash";

/** What an outside solver said of its own answer. None of it is taken as fact. */
export interface Claim {
  readonly status?: string;
  readonly leaderValue?: number;
  readonly upperBound?: number;
}

/** The fields of a record that say what was asked, and not what was found. */
export type Heading = Pick<
  SolutionRecord,
  "formatVersion" | "game" | "method" | "follower" | "seed" | "options"
>;

type Findings = Omit<SolutionRecord, keyof Heading | "status" | "seconds">;

/** What came of a run: the findings of `solve --json`, or nulls and a reason. */
export type Outcome = { readonly [Field in keyof Findings]: Findings[Field] | null } & {
  readonly status: Status | Failure;
  readonly seconds: number;
  /** The built-in method that answered. */
  readonly method?: string;
  readonly message?: string;
  readonly claimed?: Claim;
  /** What the strategy would be worth against the follower that its method assumed, if that was another. */
  readonly promised?: number;
};

/** One line of results.jsonl. */
export interface Result extends Heading, Outcome {
  readonly method: string;
  /** What `auto` took. */
  readonly chosenMethod?: string;
  readonly runId: string;
  readonly gameId: string;
  readonly nodeCount: number;
  readonly solverSha256?: string;
  readonly followerSha256?: string;
  readonly memoryLimitMb: number;
  readonly peakMemoryMb: number;
  readonly versions: Readonly<Record<string, string>>;
  readonly machine: Readonly<Record<string, string | number>>;
  readonly finishedAt: string;
  /** The `--shard` that recorded the run, such as "1/1". It is added when the line is written. */
  readonly shard?: string;
}

/** The outcome of a run that gave no strategy. */
export function failed(status: Failure, message: string, seconds: number): Outcome {
  return {
    status,
    message,
    leaderValue: null,
    followerValue: null,
    perceivedFollowerValue: null,
    upperBound: null,
    gap: null,
    seconds,
    statistics: null,
    strategy: null,
    reply: null,
  };
}
