// The game that every tab works on.
import type { OpenOptions, Problem } from "@atsg/toolkit";
import { batch, computed, effect, signal } from "@preact/signals";
import { identityOf } from "./identity.js";
import { type GameFile, work } from "./work.js";

export type { GameFile };

export const gameFile = computed(() => work.value.file);

/** What the command's flags would say of how to read `gameFile`, such as the number of guards for a table of targets. */
export const gameOptions = computed(() => work.value.options);

/** `gameFile` as the toolkit has read it, or why it could not. Both are missing while it is being read. */
export const opened = signal<{ readonly problem?: Problem; readonly error?: unknown }>({});

/** The same as `opened`, but while a change is being read it keeps what it had, so that the page does not flicker. */
export const lastOpened = signal<typeof opened.value>({});

/** The current game's identity. It changes only with what matters to a solution. */
export const identity = computed(() => lastOpened.value.problem && identityOf(lastOpened.value.problem));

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
