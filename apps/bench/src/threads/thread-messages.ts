import type { Solution, Strategy } from "@atsg/core";
import type { GameSource, SolveSettings } from "@atsg/toolkit";

/** What a solver's thread is started with. */
export interface ThreadJob {
  readonly source: GameSource;
  readonly settings: SolveSettings;
}

/** A message to a solver's thread. */
export type Request =
  { readonly kind: "solve"; readonly seed?: number; readonly timeLimit?: number } | { readonly kind: "stop" };

/** A message from it. */
export type Report =
  | {
      readonly kind: "progress";
      readonly method: string;
      readonly leaderValue: number;
      readonly upperBound: number | null;
      /** Sent only when it has changed, and only by a method that may have to be cut off. */
      readonly strategy?: Strategy;
    }
  | { readonly kind: "solution"; readonly solution: Solution }
  | { readonly kind: "failure"; readonly name: string; readonly message: string };
