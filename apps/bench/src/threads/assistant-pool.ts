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

/** Starts the threads that a search will probably ask for, as far as there are free cores for them. */
export function expectSearch({ method = "auto", threads = 1, restarts }: Plans): void {
  if (restarts !== undefined || !["auto", "branch-price"].includes(method)) return;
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
  if (count > 0 && count + 1 >= availableParallelism()) tuneForBusyCores();
  while (waiting.size < count) {
    const thread = new Worker(new URL("assistant-main.js", import.meta.url));
    // The search takes back the branch of a thread that fails, and meets any lasting fault itself.
    thread.on("error", () => waiting.delete(thread)).unref();
    waiting.add(thread);
  }
}
