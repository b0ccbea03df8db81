// Takes over what version 1.0 stored: one history of every file that was opened, the settings, one plan and a study.
import { createStore, getMany } from "idb-keyval";
import { changeHistory, keyIn } from "./documents.js";
import { change, load, save, storageFailed, storedSignal } from "./storage.js";
import type { Step } from "./step.js";

/** `opening` is the time at which a step's file was opened. */
interface OldHistory {
  readonly steps: readonly (Step & { readonly opening: number })[];
  readonly at: number;
}

/** The old plan does not say which file it is for. It waits under this key until its game is open. */
export const UNCLAIMED_PLAN = "unclaimed plan";

/** Each file of the history becomes a document. The old store is only read, so a copy that fails is simply made again. */
export async function migrate(): Promise<void> {
  const isDone = await storedSignal("migrated", false);
  await load(UNCLAIMED_PLAN);
  if (isDone.value) return;
  const read = async (): Promise<unknown[]> =>
    getMany(["history", "choices", "solution", "study"], createStore("atsg-1", "state"));
  const stored = await read().catch(() => undefined);
  if (!stored) return;
  const [history, choices, solution, study] = stored;
  const copy = (key: string, value: unknown): void => change(key, (old) => old ?? value ?? undefined);

  const { steps, at } = (history as OldHistory | undefined) ?? { steps: [], at: 0 };
  for (const id of new Set(steps.map(({ opening }) => opening))) {
    const own = steps.filter(({ opening }) => opening === id);
    const isOpen = steps[at].opening === id;
    const taken = { steps: own, at: isOpen ? own.indexOf(steps[at]) : own.length - 1 };
    changeHistory(id, (old) => old ?? taken, isOpen ? Date.now() : id || Date.now() - 1);
  }
  // Without a history, she had only the first example, whose id is 0.
  for (const id of new Set([0, ...steps.map(({ opening }) => opening)])) copy(keyIn(id, "choices"), choices);
  copy(UNCLAIMED_PLAN, solution);
  copy("study", study);
  await save();
  if (!storageFailed.value) isDone.value = true;
}
