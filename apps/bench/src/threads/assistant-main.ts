// The entry point of a thread that helps with a search. It loads branch-price first, as its job may come later.
import { once } from "node:events";
import { parentPort } from "node:worker_threads";
import { assist, methodNamed } from "@atsg/toolkit";
import { openJob } from "./open-job.js";
import type { AssistantJob } from "./thread-messages.js";

await methodNamed("branch-price").load();
const [{ port, ...job }] = (await once(parentPort!, "message")) as [AssistantJob];
await assist(await openJob(job), job.settings, port);
