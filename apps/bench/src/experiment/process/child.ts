// The entry point of a run's process.
import { json } from "node:stream/consumers";
import { Worker } from "node:worker_threads";
import { expectSearch } from "../../threads/assistant-pool.js";
import { MAIN_CHANNEL, residentMegabytes, send, type Task } from "./protocol.js";

// The watchdog never ends, so this process lives until it is killed: by the runner, once it has the answer.
new Worker(new URL("watchdog.js", import.meta.url), { workerData: Number(process.argv[2]) });
const task = (await json(process.stdin)) as Task;
if (task.kind === "solve" && !task.run.solver) expectSearch(task.run.settings);
const answer = await (await import("./perform.js")).perform(task);
send(MAIN_CHANNEL, { kind: "memory", megabytes: residentMegabytes() });
send(MAIN_CHANNEL, { kind: "answer", answer });
