#!/usr/bin/env node
import { setFlagsFromString } from "node:v8";
import { Command } from "commander";
import { addBench } from "./commands/bench.js";
import { addConvert } from "./commands/convert.js";
import { addEvaluate } from "./commands/evaluate.js";
import { addFit } from "./commands/fit.js";
import { addGenerate } from "./commands/generate.js";
import { addInfo } from "./commands/info.js";
import { addReport } from "./commands/report.js";
import { addSample } from "./commands/sample.js";
import { addSolve } from "./commands/solve.js";
import { addSweep } from "./commands/sweep.js";
import { addWorker } from "./commands/worker.js";
import { endQuietlyOnClosedPipe, reportFailure } from "./terminal/failure.js";
import { version } from "./version.js";

/** Each adds one command. It declares its flags at once, and imports anything heavy only when it runs. */
const commands: readonly ((program: Command) => void)[] = [
  addSolve,
  addEvaluate,
  addSweep,
  addSample,
  addFit,
  addInfo,
  addConvert,
  addGenerate,
  addBench,
  addWorker,
  addReport,
];

const program = new Command("atsg")
  .description("Computes a leader's best commitment against a follower who anchors.")
  .version(version)
  .showHelpAfterError("(add --help for usage)")
  .exitOverride();
for (const addCommand of commands) addCommand(program);

// Node 20 optimises WebAssembly so eagerly that compiling HiGHS takes a third of a short solve.
if (process.versions.node.startsWith("20.")) setFlagsFromString("--wasm-tiering-budget=30000000");

endQuietlyOnClosedPipe();
try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = reportFailure(error);
}
