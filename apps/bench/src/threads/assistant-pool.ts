// A thread takes as long to load the solver as its process does. Started first of all, it loads at the same time.
// So this file must stay quick to load.
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { tuneForBusyCores } from "./engine.js";

/** What is known of a search before its game has been read. */
interface Plans {
  readonly method?: string;
  readonly threads?: number;
  readonly restarts?: unknown;
}

/** Threads that wait for a job. */
const waiting = new Set<Worker>();

/** Whether the method of this name is branch-price, or may choose it. */
export const mayBeBranchPrice = (method: string): boolean => ["auto", "branch-price"].includes(method);

/** Starts the threads that a search will probably ask for, as far as there are free cores for them. */
export function expectSearch({ method = "auto", threads = 1, restarts }: Plans): void {
  if (restarts !== undefined || !mayBeBranchPrice(method)) return;
  fill(Math.min(threads, availableParallelism()) - 1);
}

/** So many threads that wait for an `AssistantJob`. */
export function takeThreads(count: number): Worker[] {
  fill(count);
  const threads = [...waiting].slice(0, count);
  for (const thread of threads) waiting.delete(thread);
  return threads;
}

function fill(count: number): void {
  // This is needed even if the threads wait already, since `tuneForBranchPrice` has changed one of the flags meanwhile.
  if (count > 0 && count + 1 >= availableParallelism()) tuneForBusyCores();
  while (waiting.size < count) {
    const thread = new Worker(new URL("assistant-main.js", import.meta.url));
    // The search takes back the branch of a thread that fails, and meets any lasting fault itself.
    thread.on("error", () => waiting.delete(thread)).unref();
    waiting.add(thread);
  }
}
