import { builtIn, type FollowerSettings, type Tuning } from "@atsg/toolkit";

/** A method as `name` or `name:preset`, or with any of its settings. */
export type MethodChoice = string | ({ readonly method: string } & Tuning);

/** An experiment: games × methods × α × seeds. The flags of `atsg bench` and a plan file both describe one. */
export interface Plan {
  /** Files and folders. None stands for the generated suite. */
  readonly games: readonly string[];
  readonly methods: readonly MethodChoice[];
  readonly solvers: readonly string[];
  readonly alpha: readonly number[];
  readonly follower: FollowerSettings["name"];
  readonly leader?: 1 | 2;
  readonly rounds?: readonly number[];
  readonly runs: number;
  readonly seed: number;
  readonly timeLimit: number;
  readonly memoryLimitMb: number;
  readonly out: string;
}

/** Megabytes below which Node itself does not fit. */
export const LEAST_MEMORY_LIMIT = 64;

/** The paper's experiment, with limits for a laptop. The limits are part of a run's id, so none depends on the machine. */
export const DEFAULT_PLAN: Plan = {
  games: [],
  methods: Object.keys(builtIn.methods)
    .filter((name) => name !== "auto")
    .map((name) => (builtIn.methods[name].presets.includes("paper") ? `${name}:paper` : name)),
  solvers: [],
  alpha: [0.1],
  follower: "anchoring",
  runs: 10,
  seed: 1,
  timeLimit: 60,
  memoryLimitMb: 4096,
  out: "results",
};
