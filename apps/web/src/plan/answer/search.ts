// The search that the Solve button starts. It goes on while another tab is open.
import type { Problem, SolutionFile, Standing } from "@atsg/toolkit";
import { batch, effect, signal } from "@preact/signals";
import { settingsFor } from "../../state/choices.js";
import { identity } from "../../state/game.js";
import { identityOf } from "../../state/identity.js";
import { keepSolution, planFor } from "../../state/plans.js";
import { solveInWorker } from "../../worker/client.js";
import { panel } from "../site/selection.js";

/** The search that is running. */
export const search = signal<{ stop: () => void; timeLimit?: number } | undefined>(undefined);
export const standing = signal<Standing | undefined>(undefined);

/** Why the last search gave no plan. */
export const failure = signal<unknown>(undefined);

/** True if the last search ended with no better plan than the one that was kept before it. */
export const foundNoBetter = signal(false);

// A search of a game that has since been changed is of no more use.
effect(() => {
  void identity.value;
  search.peek()?.stop();
  failure.value = undefined;
  foundNoBetter.value = false;
});

/** It goes on from the plan that is kept for the same game and attacker. */
export async function solve(problem: Problem): Promise<void> {
  if (search.value) return;
  const controller = new AbortController();
  const isCurrent = (): boolean => identity.value === identityOf(problem);
  const settings = settingsFor(problem);
  const earlier = planFor(problem, settings)?.record as SolutionFile | undefined;
  batch(() => {
    search.value = { stop: () => controller.abort(), timeLimit: settings.timeLimit };
    standing.value = failure.value = undefined;
    foundNoBetter.value = false;
  });
  try {
    const record = await solveInWorker(
      problem.source,
      { ...settings, ...(earlier && { starts: [earlier] }) },
      { signal: controller.signal, onProgress: (now) => (standing.value = now) },
    );
    const isKept = keepSolution({ problem, record });
    if (isCurrent()) [panel.value, foundNoBetter.value] = ["answer", !isKept];
  } catch (error) {
    if (isCurrent()) failure.value = error;
  } finally {
    search.value = undefined;
  }
}
