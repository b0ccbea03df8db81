// The entry point of a thread that helps with a branch-price search.
import { type MessagePort, workerData } from "node:worker_threads";
import { assist, openProblem } from "@atsg/toolkit";
import type { ThreadJob } from "./thread-messages.js";

const { source, settings, port } = workerData as ThreadJob & { port: MessagePort };
await assist(await openProblem(source, settings), settings, port);
