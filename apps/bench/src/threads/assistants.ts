import { availableParallelism } from "node:os";
import { MessageChannel, type MessagePort, Worker } from "node:worker_threads";
import { tuneForBusyCores } from "./engine.js";
import type { ThreadJob } from "./thread-messages.js";

interface Helpers {
  readonly assistants?: () => MessagePort[];
  readonly spareAssistants?: () => MessagePort[];
}

/** The threads that help with a branch-price search: those of `--threads`, or else a spare one if there is a core for it. */
export function assistantsFor(job: ThreadJob): Helpers {
  const { threads } = job.settings;
  return threads === undefined
    ? { spareAssistants: () => startAssistants(job, Math.min(1, availableParallelism() - 1)) }
    : { assistants: () => startAssistants(job, threads - 1) };
}

/** Like `assistantsFor`, but the threads of `--threads` start at once, and load the game while the search begins. `close` ends them. */
export function earlyAssistantsFor(job: ThreadJob): { helpers: Helpers; close(): void } {
  const helpers = assistantsFor(job);
  const ports = helpers.assistants?.();
  return {
    helpers: ports ? { assistants: () => ports } : helpers,
    close: () => ports?.forEach((port) => port.close()),
  };
}

/** Starts some threads, and gives a port to each. */
function startAssistants(job: ThreadJob, count: number): MessagePort[] {
  if (count > 0 && count + 1 >= availableParallelism()) tuneForBusyCores();
  return Array.from({ length: count }, () => {
    const { port1, port2 } = new MessageChannel();
    const worker = new Worker(new URL("assistant-main.js", import.meta.url), {
      workerData: { ...job, port: port2 },
      transferList: [port2],
    });
    // The search takes back the branch of a thread that fails, and meets any lasting fault itself.
    worker.on("error", () => {}).unref();
    return port1;
  });
}
