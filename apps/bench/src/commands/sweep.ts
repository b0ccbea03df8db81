import { sweep } from "@atsg/toolkit";
import { sweepText } from "@atsg/toolkit/wording";
import type { Command } from "commander";
import { loadFollower } from "../files/follower-module.js";
import { openFile } from "../files/game-file.js";
import { checkOutput } from "../files/output-file.js";
import { listOf, parseAlpha } from "../flags/options.js";
import { addSolveFlags, settingsOf, type SolveFlags } from "../flags/solve-flags.js";
import { searchesOn } from "../supervision/searches.js";
import { deliver } from "../terminal/delivery.js";

interface Flags extends SolveFlags {
  readonly alpha: readonly number[];
}

const HELP = `
Nobody knows the follower's α. This solves for each one given, and shows what each plan earns if
another is the true one. A time limit applies to each solve.

Examples:
  atsg sweep plan.ggame --alpha 0,0.1,0.3 --html sweep.html
  atsg sweep plan.ggame --alpha 0,0.1,0.3 --json | atsg sample - --count 7`;

/** Adds `atsg sweep`. */
export function addSweep(program: Command): void {
  const command = program
    .command("sweep")
    .description("solve for several α, and find the plan of least regret")
    .argument("<GAME>", "a game file, or - for standard input")
    .requiredOption("--alpha <A,B,...>", "the values of α to consider, each from 0 to 1", listOf(parseAlpha));
  addSolveFlags(command).addHelpText("after", HELP).action(run);
}

async function run(path: string, flags: Flags): Promise<void> {
  const { name, catalog } = await loadFollower(flags.follower);
  const problem = await openFile(path, flags, catalog);
  if (flags.html !== undefined) await checkOutput(flags.html, path);
  const search = searchesOn(problem);
  const record = await sweep(problem, flags.alpha, (alpha) =>
    search(settingsOf(flags, { follower: { name, alpha } }), `α = ${alpha}`),
  );
  await deliver(flags, {
    json: record,
    text: () => sweepText(problem, record),
    page: (views, options) => views.sweepPage(problem, record, options),
  });
}
