// The entry point of the process that the supervisor watches.
import { parseArgs } from "node:util";
import { expectSearch } from "../threads/assistant-pool.js";
import { connect } from "./link.js";
import type { Setup } from "./protocol.js";

await connect(JSON.parse(process.argv.splice(2, 1)[0]) as Setup);

// This is only a glance at the flags. The command checks them, but not until it has loaded.
const text = { type: "string" } as const;
const { values } = parseArgs({ options: { method: text, threads: text, restarts: text }, strict: false });
expectSearch({
  method: values.method?.toString(),
  threads: Math.floor(Number(values.threads ?? 1)),
  restarts: values.restarts,
});

await (await import("../commands/program.js")).runProgram();
