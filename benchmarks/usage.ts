// Loaded into each process of a command that is measured. As the process ends, it logs its time and its peak memory.
import { appendFileSync } from "node:fs";
import { isMainThread } from "node:worker_threads";

const log = process.env.ATSG_USAGE_LOG;
if (log && isMainThread)
  process.on("exit", () => appendFileSync(log, `${JSON.stringify(process.resourceUsage())}\n`));
