// The entry point of a thread that helps with a branch-price search.
import { type MessagePort, workerData } from "node:worker_threads";
import { assist } from "@atsg/toolkit";
import { openJob } from "./open-job.js";
import type { ThreadJob } from "./thread-messages.js";

const { port, ...job } = workerData as ThreadJob & { port: MessagePort };
await assist(await openJob(job), job.settings, port);
