// The search that the Solve button starts. It goes on while another tab is open.
import {
  attackerOf,
  parseAlpha,
  parseSlack,
  type Problem,
  type SolveSettings,
  type Standing,
} from "@atsg/toolkit";
import { batch, computed, effect, signal } from "@preact/signals";
import { gameOptions, keepSolution, lastOpened } from "../../state/game.js";
import { identityOf } from "../../state/identity.js";
import { storedSignal } from "../../state/storage.js";
import { solveInWorker } from "../../worker/client.js";
import { panel } from "../site/selection.js";

/** The settings as they are typed, which is as the command's flags take them. By default the plan is a robust one. */
export const choices = await storedSignal("choices", { alpha: "0.05..0.2", slack: "1%", timeLimit: 30 });

/** The seed that the command uses unless it is given another. */
const SEED = 1;

export const settings = computed((): SolveSettings => {
  const { alpha, slack, timeLimit } = choices.value;
  const attacker = attackerOf("anchoring", parseAlpha(alpha), slack === "" ? undefined : parseSlack(slack));
  return { ...gameOptions.value, ...attacker, method: "auto", seed: SEED, timeLimit };
});

/** The current game's identity. It changes only with what matters to a solution. */
export const identity = computed(() => lastOpened.value.problem && identityOf(lastOpened.value.problem));

/** The search that is running. */
export const search = signal<{ stop: () => void; timeLimit?: number } | undefined>(undefined);
export const standing = signal<Standing | undefined>(undefined);

/** Why the last search gave no plan. */
export const failure = signal<unknown>(undefined);

// A search of a game that has since been changed is of no more use.
effect(() => {
  void identity.value;
  search.peek()?.stop();
  failure.value = undefined;
});

export async function solve(problem: Problem): Promise<void> {
  const controller = new AbortController();
  const isCurrent = (): boolean => identity.value === identityOf(problem);
  batch(() => {
    search.value = { stop: () => controller.abort(), timeLimit: settings.value.timeLimit };
    standing.value = failure.value = undefined;
  });
  try {
    const record = await solveInWorker(problem.source, settings.value, {
      signal: controller.signal,
      onProgress: (now) => (standing.value = now),
    });
    keepSolution({ problem, record });
    if (isCurrent()) panel.value = "answer";
  } catch (error) {
    if (isCurrent()) failure.value = error;
  } finally {
    search.value = undefined;
  }
}
