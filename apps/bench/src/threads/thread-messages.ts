import type { MessagePort } from "node:worker_threads";
import type { Solution } from "@atsg/core";
import type { GameSource, SolveSettings, Standing } from "@atsg/toolkit";

/** What a solver's thread is started with. */
export interface ThreadJob {
  readonly source: GameSource;
  readonly settings: SolveSettings;
  /** The path of the user's own follower model, if there is one. */
  readonly followerPath?: string;
}

/** The one message to a thread that helps with a search. All else goes through the port. */
export interface AssistantJob extends ThreadJob {
  readonly port: MessagePort;
}

/** A message to a solver's thread. */
export type Request =
  { readonly kind: "solve"; readonly seed: number; readonly timeLimit?: number } | { readonly kind: "stop" };

/** A message from it. `ready` says that it has read the game, and `best` carries its best solution so far. */
export type Report =
  | { readonly kind: "ready" }
  | ({ readonly kind: "progress" } & Standing)
  | { readonly kind: "best"; readonly plan: Solution }
  | { readonly kind: "done"; readonly result: Solution }
  | { readonly kind: "failure"; readonly name: string; readonly message: string };
