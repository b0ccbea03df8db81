import type { Alpha, OpenOptions, Slack, Tuning } from "@atsg/toolkit";

/** A method with any of its own settings. */
export interface TunedMethod extends Tuning {
  readonly method: string;
  readonly threads?: number;
  /** The method solves for this follower, and its strategy is then judged against the experiment's. */
  readonly assumes?: { readonly alpha: Alpha; readonly slack?: Slack };
}

/** A method may also be given as `name` or `name:preset`. */
export type MethodChoice = string | TunedMethod;

/** What an experiment runs: games × methods × α × seeds. They come from the flags of `atsg bench` and a settings file. */
export interface Settings extends Pick<OpenOptions, "leader"> {
  /** The name of a part of a settings file. */
  readonly name?: string;
  /** Files, folders and patterns. An empty list stands for the generated suite. */
  readonly games: readonly string[];
  readonly methods: readonly MethodChoice[];
  readonly solvers: readonly string[];
  readonly alpha: readonly Alpha[];
  readonly slack?: readonly Slack[];
  /** A built-in model's name, or a module with the user's own. */
  readonly follower: string;
  readonly rounds?: readonly number[];
  readonly guards?: readonly number[];
  readonly zeroSum?: boolean;
  /** For each method that takes a gap and has none of its own. */
  readonly gap?: number;
  /** For each built-in method that has no number of its own. */
  readonly threads?: number;
  readonly runs: number;
  readonly seed: number;
  readonly timeLimit: number;
  readonly memoryLimitMb: number;
  readonly out: string;
}

/** Node itself does not fit in fewer megabytes than this. */
export const LEAST_MEMORY_LIMIT = 64;

/** More processes or threads than this would only exhaust the machine. */
export const MOST_AT_ONCE = 1024;

/**
 * The paper's experiment, with limits for a laptop. Stored experiments rely on these values: another limit would give
 * their runs other ids, and another method would add runs to them.
 */
export const DEFAULT_SETTINGS: Settings = {
  games: [],
  methods: ["branch-price", "bc2015", "c2016", "cbk2018:paper", "o2uct:paper", "easg:paper"],
  solvers: [],
  alpha: [0.1],
  follower: "anchoring",
  runs: 10,
  seed: 1,
  timeLimit: 60,
  memoryLimitMb: 4096,
  out: "results",
};
