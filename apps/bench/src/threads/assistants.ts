import { MessageChannel, type MessagePort, Worker } from "node:worker_threads";
import type { ThreadJob } from "./thread-messages.js";

/** Starts the threads that help the calling one with a branch-price search, and gives a port to each. */
export function startAssistants(job: ThreadJob): MessagePort[] {
  return Array.from({ length: (job.settings.threads ?? 1) - 1 }, () => {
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
