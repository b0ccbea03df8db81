import { availableParallelism } from "node:os";
import { MessageChannel, type MessagePort } from "node:worker_threads";
import { takeThreads } from "./assistant-pool.js";
import type { AssistantJob, ThreadJob } from "./thread-messages.js";

interface Helpers {
  readonly assistants?: () => MessagePort[];
  readonly spareAssistants?: () => MessagePort[];
}

/** The threads that help with a search: those of `--threads`. Without that, reroute gets every core, and branch-price a spare one. */
export function assistantsFor(job: ThreadJob): Helpers {
  const { method } = job.settings;
  const threads = job.settings.threads ?? (method === "reroute" ? availableParallelism() : undefined);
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

/** Sets some threads to work, and gives a port to each. */
function startAssistants(job: ThreadJob, count: number): MessagePort[] {
  return takeThreads(count).map((thread) => {
    const { port1, port2 } = new MessageChannel();
    thread.postMessage(
      { ...job, settings: { ...job.settings, starts: undefined }, port: port2 } satisfies AssistantJob,
      [port2],
    );
    return port1;
  });
}
