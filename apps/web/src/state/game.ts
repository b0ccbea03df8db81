// The game that every tab works on, and its latest solution.
import type { Problem, SolutionRecord } from "@atsg/toolkit";
import { effect, signal } from "@preact/signals";
import { EXAMPLES } from "./examples.js";

/** A game's file, which may be faulty. */
export interface GameFile {
  readonly name: string;
  readonly text: string;
}

/** A solution with the game that it solves. */
export interface Solved {
  readonly problem: Problem;
  readonly record: SolutionRecord;
}

export const gameFile = signal<GameFile>(EXAMPLES[0].file);

/** `gameFile` as the toolkit has read it, or why it could not. Both are missing while it is being read. */
export const opened = signal<{ readonly problem?: Problem; readonly error?: unknown }>({});

/** The latest solution of the current game. */
export const solved = signal<Solved | undefined>(undefined);

/** Opens a file as the command would. */
export async function openGame({ name, text }: GameFile): Promise<Problem> {
  const { openProblem, recogniseGame } = await import("@atsg/toolkit");
  return openProblem(recogniseGame(name, text));
}

effect(() => {
  const file = gameFile.value;
  const settle = (outcome: typeof opened.value): void => {
    if (gameFile.peek() === file) opened.value = outcome;
  };
  opened.value = {};
  solved.value = undefined;
  openGame(file).then(
    (problem) => settle({ problem }),
    (error: unknown) => settle({ error }),
  );
});
