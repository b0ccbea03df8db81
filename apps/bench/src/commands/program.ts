import { Command } from "commander";
import { warnOfIdleFlags } from "../flags/idle-flags.js";
import { addBench } from "./bench.js";
import { addCompare } from "./compare.js";
import { addConvert } from "./convert.js";
import { addEvaluate } from "./evaluate.js";
import { addFit } from "./fit.js";
import { addGenerate } from "./generate.js";
import { addImport } from "./import.js";
import { addInfo } from "./info.js";
import { addReport } from "./report.js";
import { addSample } from "./sample.js";
import { addSolve } from "./solve.js";
import { addSweep } from "./sweep.js";
import { addWeb } from "./web.js";
import { addWorker } from "./worker.js";
import { endQuietlyOnClosedPipe, reportFailure } from "../terminal/failure.js";
import { version } from "../version.js";

/** Each adds one command. It declares its flags at once, and imports anything heavy only when it runs. */
const commands: readonly ((program: Command) => void)[] = [
  addImport,
  addSolve,
  addEvaluate,
  addSweep,
  addCompare,
  addSample,
  addWeb,
  addFit,
  addInfo,
  addConvert,
  addGenerate,
  addBench,
  addWorker,
  addReport,
];

const ABOUT = `Finds a defender's best randomised plan, such as which patrols to walk and how often, against an attacker who studies it first.

The defender is called the leader, and the attacker the follower. He may anchor, which means that he sees her probabilities as closer to equal than they are. The number α, from 0 to 1, says how much.`;

/** Runs the command that the arguments name, and sets the exit status. */
export async function runProgram(): Promise<void> {
  const program = new Command("atsg")
    .description(ABOUT)
    .version(version)
    .showHelpAfterError("(add --help for usage)")
    .exitOverride();
  for (const addCommand of commands) addCommand(program);
  program.commands.forEach(warnOfIdleFlags);
  endQuietlyOnClosedPipe();
  try {
    await program.parseAsync();
  } catch (error) {
    process.exitCode = reportFailure(error);
  }
}
