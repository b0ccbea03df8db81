// The entry point of a run's process.
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { expectSearch } from "../../threads/assistant-pool.js";
import { residentMegabytes, type Task, tell } from "./protocol.js";

// The watchdog never ends, so this process lives until it is killed: by the runner, once it has the answer.
new Worker(new URL("watchdog.js", import.meta.url), { workerData: Number(process.argv[2]) });
const [task] = (await once(process, "message")) as [Task];
if (task.kind === "solve" && !task.run.solver) expectSearch(task.run.settings);
const result = await (await import("./perform.js")).perform(task);
tell({ kind: "memory", megabytes: residentMegabytes() });
tell({ kind: "done", result });
