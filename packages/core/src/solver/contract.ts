import type { Values } from "../evaluate.js";
import type { Follower } from "../follower.js";
import type { Game } from "../game/game.js";
import type { Guarantee } from "../guarantee/guarantee.js";
import type { Strategy } from "../strategy/strategy.js";

/** What every solver accepts. */
export interface SolveOptions {
  /** The rational follower by default. */
  readonly follower?: Follower;
  /**
   * How much perceived payoff the follower may give up on average. Given this, or a follower with a range of α,
   * a solver maximises the strategy's `guarantee`. One that cannot do so throws an `InputError`.
   */
  readonly slack?: number;
  /** Strategies to begin with. The solution is at least as good as each of them. */
  readonly starts?: readonly Strategy[];
  /** For methods that draw random numbers; 1 by default. */
  readonly seed?: number;
  /** In seconds; none by default. */
  readonly timeLimit?: number;
  /** Stops the search, which then returns its best strategy so far. */
  readonly signal?: AbortSignal;
  /** Called when the incumbent improves, and several times a second in between. */
  readonly onProgress?: (progress: Progress) => void;
}

/** The state of a running search. */
export interface Progress {
  readonly method: string;
  readonly seconds: number;
  /** The incumbent's value. */
  readonly leaderValue: number;
  /** The incumbent's guarantee, if that is what the search maximises. */
  readonly guarantee?: number;
  /** The most of that guarantee which the search may give up at its end, for a plan with rounder shares. */
  readonly roundingLoss?: number;
  readonly upperBound: number | null;
  /** Builds the incumbent. */
  readonly strategy: () => Strategy;
  /** Builds the solution that the search would return if it ended now. Call it at once, not later. */
  readonly solution?: () => Solution;
}

/** `optimal` is proven; `feasible` means that the method finished without a proof. */
export type Status = "optimal" | "feasible" | "time-limit" | "interrupted";

/** A strategy for the leader, with the values that re-evaluating it gives. */
export interface Solution extends Values {
  readonly method: string;
  readonly status: Status;
  /** Given a slack or a range of α: the least that the strategy earns. The other values are for the middle α. */
  readonly guarantee?: number;
  /** How the follower holds the strategy down to its `guarantee`. */
  readonly worstCase?: Omit<Guarantee, "guarantee">;
  /** A proven bound on the best value, or on the best guarantee if there is a `guarantee`. */
  readonly upperBound: number | null;
  /** Why an exact method that ran to its end has no proof. */
  readonly caveat?: string;
  readonly seconds: number;
  readonly strategy: Strategy;
  /** The method's own counts. */
  readonly statistics: Readonly<Record<string, number>>;
}

/** The shape of every method. */
export type Solver<Options extends SolveOptions = SolveOptions> = (
  game: Game,
  options?: Options,
) => Promise<Solution>;
