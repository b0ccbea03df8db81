// The game that every tab works on.
import type { GameSource, OpenOptions, Problem } from "@atsg/toolkit";
import { batch, computed, effect, signal } from "@preact/signals";
import { inWorker } from "../worker/client.js";
import { inAppWords, rethrow } from "./app-words.js";
import { openId } from "./documents.js";
import { identityOf } from "./identity.js";
import type { GameFile } from "./step.js";
import { work } from "./work.js";

export type { GameFile };

/** A tree or a matrix of more characters than this is read in a worker, since it would hold the page still. */
const MOST_READ_HERE = 300_000;

export const gameFile = computed(() => work.value.file);

/** What the command's flags would say of how to read `gameFile`, such as the number of guards for a table of targets. */
export const gameOptions = computed(() => work.value.options);

/** `gameFile` as the toolkit has read it, or why it could not. Both are missing while it is being read. */
export const opened = signal<{ readonly problem?: Problem; readonly error?: unknown }>({});

/** The same as `opened`, but while an edit is being read it keeps what it had, so that the page does not flicker. */
export const lastOpened = signal<typeof opened.value>({});

/** The current game's identity. It changes only with what matters to a solution. */
export const identity = computed(() => lastOpened.value.problem && identityOf(lastOpened.value.problem));

/** Stands in for the rules of a game that only workers read. */
const UNREAD = {} as Problem["game"];

export const isHuge = ({ game }: Problem): boolean => game === UNREAD;

/** Opens a file as the command would. */
export async function openGame(
  { name, text }: GameFile,
  options?: OpenOptions,
  signal?: AbortSignal,
): Promise<Problem> {
  const { formatNamed, openProblem, recogniseGame } = await import("@atsg/toolkit");
  try {
    const source = recogniseGame(name, text);
    const problem = await (text.length > MOST_READ_HERE && formatNamed(source.format).kind.name === "tree"
      ? outline(source, options, signal)
      : openProblem(source, options));
    return { ...problem, warnings: problem.warnings.map(inAppWords) };
  } catch (error) {
    rethrow(error);
  }
}

/** All of a problem but its rules. */
async function outline(source: GameSource, options?: OpenOptions, signal?: AbortSignal): Promise<Problem> {
  const { builtIn, formatNamed } = await import("@atsg/toolkit");
  const { kind } = formatNamed(source.format);
  const { facts, ...named } = await inWorker((worker) => worker.outline(source, options), signal);
  const adapter = { ...(await kind.load()), facts: () => facts };
  return { ...named, game: UNREAD, source, kind, adapter, catalog: builtIn };
}

let reading: Promise<Problem>;

/** The game once the latest edit has been read. */
export const currentProblem = (): Promise<Problem> => reading;

openId.subscribe(() => (lastOpened.value = {}));

effect(() => {
  const controller = new AbortController();
  const settle = (outcome: typeof opened.value): void => {
    if (!controller.signal.aborted) batch(() => (opened.value = lastOpened.value = outcome));
  };
  void openId.value;
  opened.value = {};
  reading = openGame(gameFile.value, gameOptions.value, controller.signal);
  reading.then(
    (problem) => settle({ problem }),
    (error: unknown) => settle({ error }),
  );
  return () => controller.abort();
});
