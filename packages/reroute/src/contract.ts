// What the planner is asked, and what it answers.
import type { Status } from "@atsg/core";
import type { Attack, PlannedNight, Rounds } from "@atsg/core/shift";

/** What is assumed of the thief. With neither field, it is the worst: he does whatever hurts the defender most. */
export interface Thief {
  /** How strongly he anchors, or the range in which that lies. With a `slack`, the default is 0. */
  readonly alpha?: number | readonly [low: number, high: number];
  /** How much perceived payoff he may give up on average. With a range of α, the default is 0. */
  readonly slack?: number;
}

/** An attack, with what it yields against a plan. The figures come from playing it against every night. */
export interface AttackOutcome extends Attack {
  /** The true chances that the theft succeeds, and that he is caught. */
  readonly theft: number;
  readonly capture: number;
  readonly leaderValue: number;
  readonly followerValue: number;
  /** What he expects, at the middle of the range of α. */
  readonly perceivedFollowerValue: number;
}

/** Rounds in which a strike at a target succeeds whatever the plan, because no guard can get in the thief's way. */
export interface OpenWindow {
  readonly target: number;
  readonly rounds: Rounds;
  /** What keeps the guards away: where they must start or end, their breaks, or doors that never let them near. */
  readonly cause: "start" | "end" | "break" | "doors";
}

/** What a search of the thief's attacks says of a plan. */
export interface Verdict {
  /**
   * Her payoff against the worst thief that the search found. His attacks are real, so the truth is no higher.
   * It is absent for a thief with one α and no slack, whose ties go to her: see `reply`.
   */
  readonly worstFound?: number;
  /** Proven: the truth is no lower. It is given whenever `worstFound` is. */
  readonly guarantee?: number;
  /** Whether the search left out no attack that matters. `guarantee` then equals `worstFound`. */
  readonly exhaustive: boolean;
  /** The one or two attacks that the worst thief mixes, the one that is worse for her first. */
  readonly worst: readonly (AttackOutcome & { readonly probability: number })[];
  /** The attack that looks best to him at the middle of the range of α, of those found. Ties go to her. */
  readonly reply: AttackOutcome;
  /** By target, his safest attack of those found. It is undefined if he cannot take the target within the shift. */
  readonly safest: readonly (AttackOutcome | undefined)[];
  /** By target and by round, from round 1: the best chance found of a theft that begins then, or null if none can. */
  readonly chances: readonly (readonly (number | null)[])[];
  readonly openWindows: readonly OpenWindow[];
}

/** One end of a `MessageChannel`, a browser's or Node's. */
export interface Port {
  /** Sends a message to the other end. */
  postMessage(message: unknown): void;
  /** Listens for messages from the other end. */
  addEventListener(type: "message" | "close", listener: (event: object) => void): void;
  /** Begins to deliver messages. */
  start(): void;
  /** Ends the connection. */
  close(): void;
}

/** What `reroute` accepts. */
export interface RerouteOptions extends Thief {
  /** 1 by default. */
  readonly seed?: number;
  /** In seconds, the last judging included; 60 by default. The search ends sooner if it has a proof, or stops gaining. */
  readonly timeLimit?: number;
  /** Stops the search, which then returns its best plan so far. */
  readonly signal?: AbortSignal;
  /** Called several times a second, and first as soon as there is a plan. */
  readonly onProgress?: (progress: RerouteProgress) => void;
  /**
   * Plans to start from. The answer is no worse than any of them that is for this team and keeps the duties.
   * A plan for fewer guards is filled up with more. No progress is reported until all have been rated.
   */
  readonly starts?: readonly (readonly PlannedNight[])[];
  /** Replaces some of the tuning numbers. */
  readonly parameters?: Readonly<Record<string, number | boolean | string>>;
  /** Called at most once. Starts threads that each call `assistReroute` with one end of a channel, and returns the other ends. */
  readonly assistants?: () => readonly Port[];
}

/** A plan, with the verdict on it. Every night keeps every duty. */
export interface ShiftSolution extends Verdict {
  readonly method: "reroute";
  /** `optimal` only if the guarantee meets `upperBound`. */
  readonly status: Status;
  /** The likeliest night first. */
  readonly plan: readonly PlannedNight[];
  /** No plan has a higher guarantee. It is null if nothing is proven beyond the payoffs' own range. */
  readonly upperBound: number | null;
  readonly seconds: number;
  readonly statistics: Readonly<Record<string, number>>;
}

/** The state of a running search. */
export interface RerouteProgress {
  readonly seconds: number;
  /** The best plan's `worstFound`, or without one its value, by the attacks found so far. A wider search may lower it. */
  readonly value: number;
  /** Builds the solution that the search would return if it were cut off now. Call it at once, not later. */
  readonly solution: () => ShiftSolution;
}
