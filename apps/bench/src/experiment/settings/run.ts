import { createHash } from "node:crypto";
import type { GameRecord, GameSource, OpenOptions, SolveSettings } from "@atsg/toolkit";
import type { TunedMethod } from "./settings.js";

/** A game of an experiment. */
export interface Subject {
  /** A digest of the game's content. Its file's name has no part in it. */
  readonly id: string;
  readonly source: GameSource;
  /** How the file was opened. */
  readonly options: OpenOptions;
  readonly record: GameRecord;
  readonly nodeCount: number;
}

/** A module with a solver or a follower model of the user's own. */
export interface OwnModule {
  readonly path: string;
  readonly sha256: string;
}

/** One method on one game, once. Plain data, complete enough to be done on another machine. */
export interface Run {
  /** A digest of the game's id and of every setting. */
  readonly id: string;
  readonly game: Subject;
  readonly settings: SolveSettings & Pick<TunedMethod, "assumes"> & { readonly timeLimit: number };
  readonly memoryLimitMb: number;
  readonly solver?: OwnModule;
  readonly followerModule?: OwnModule;
}

/** 96 bits of the SHA-256 of a value, whatever the order of its objects' keys. */
export function digest(value: unknown): string {
  const sorted = (_: string, part: unknown): unknown =>
    typeof part === "object" && part !== null && !Array.isArray(part)
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part;
  return createHash("sha256").update(JSON.stringify(value, sorted)).digest("hex").slice(0, 24);
}

/** Gives a run its id. Changing what goes into it would make every stored experiment start again. */
export function identified(run: Omit<Run, "id">): Run {
  // The game's id already tells how its file was opened, however that was asked for.
  const settings = Object.fromEntries(
    Object.entries(run.settings).filter(([name]) => !Object.hasOwn(run.game.options, name)),
  );
  const modules = [run.solver?.sha256, ...(run.followerModule ? [run.followerModule.sha256] : [])];
  return { id: digest([run.game.id, settings, run.memoryLimitMb, ...modules]), ...run };
}
