// The game that every tab works on, and its latest solution.
import type { OpenOptions, Problem, SolutionRecord } from "@atsg/toolkit";
import { batch, computed, effect, signal } from "@preact/signals";
import { identityOf } from "./identity.js";
import { storedSignal } from "./storage.js";
import { type GameFile, work } from "./work.js";

export type { GameFile };

/** A solution with the game that it solves. */
export interface Solved {
  readonly problem: Problem;
  readonly record: SolutionRecord;
}

export const gameFile = computed(() => work.value.file);

/** What the command's flags would say of how to read `gameFile`, such as the number of guards for a table of targets. */
export const gameOptions = computed(() => work.value.options);

/** `gameFile` as the toolkit has read it, or why it could not. Both are missing while it is being read. */
export const opened = signal<{ readonly problem?: Problem; readonly error?: unknown }>({});

/** The same as `opened`, but while a change is being read it keeps what it had, so that the page does not flicker. */
export const lastOpened = signal<typeof opened.value>({});

/** The latest solution, of whichever game. */
export const latest = await storedSignal<{ identity: string; record: SolutionRecord } | null>(
  "solution",
  null,
);

/**
 * The latest solution, if it is one of the current game. It outlasts a change that leaves the game the same, such as
 * moving a room, and comes back when any other change is undone.
 */
export const solved = computed((): Solved | undefined => {
  const { problem } = lastOpened.value;
  if (!problem || latest.value?.identity !== identityOf(problem)) return undefined;
  return { problem, record: { ...latest.value.record, game: problem.record } };
});

export function keepSolution({ problem, record }: Solved): void {
  latest.value = { identity: identityOf(problem), record };
}

/** Opens a file as the command would. */
export async function openGame({ name, text }: GameFile, options?: OpenOptions): Promise<Problem> {
  const { openProblem, recogniseGame } = await import("@atsg/toolkit");
  return openProblem(recogniseGame(name, text), options);
}

effect(() => {
  let isCurrent = true;
  const settle = (outcome: typeof opened.value): void => {
    if (isCurrent) batch(() => (opened.value = lastOpened.value = outcome));
  };
  opened.value = {};
  openGame(gameFile.value, gameOptions.value).then(
    (problem) => settle({ problem }),
    (error: unknown) => settle({ error }),
  );
  return () => void (isCurrent = false);
});
