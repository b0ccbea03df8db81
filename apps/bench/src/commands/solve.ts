import { type Alpha, attackerOf, builtIn, modelText } from "@atsg/toolkit";
import { solutionText } from "@atsg/toolkit/wording";
import type { Command } from "commander";
import { loadFollower } from "../files/follower-module.js";
import { openFile } from "../files/game-file.js";
import { checkOutput, writeOutput } from "../files/output-file.js";
import { alphaOption, slackOption } from "../flags/options.js";
import { addSolveFlags, settingsOf, type SolveFlags } from "../flags/solve-flags.js";
import { journal } from "../supervision/link.js";
import { searchesOn } from "../supervision/searches.js";
import { deliver } from "../terminal/delivery.js";
import { table } from "../terminal/table.js";
import { printable } from "../terminal/text.js";

interface Flags extends SolveFlags {
  readonly alpha: Alpha;
  readonly exportModel?: string;
}

const HELP = `
Methods:
${table(
  Object.entries(builtIn.methods).map(([name, { summary }]) => [name, summary]),
  "l",
  "  ",
).join("\n")}

Ctrl-C stops the search and prints the best strategy so far.

Examples:
  atsg generate --seed 1 --rounds 7 > plan.ggame
  atsg solve plan.ggame --alpha 0.1 --html plan.html
  atsg solve plan.ggame --alpha 0.1 --json > solution.json
  atsg solve plan.ggame --alpha 0.1 --rounds 12 --gap 0.001 --time-limit 60
  atsg solve plan.ggame --alpha 0.3 --follower nonlinear-anchoring --restarts 4
  atsg solve poker.efg --leader 2 --method c2016`;

/** Adds `atsg solve`. */
export function addSolve(program: Command): void {
  const command = program
    .command("solve")
    .description("find the leader's best commitment")
    .argument("<GAME>", "a game file, or - for standard input")
    .addOption(alphaOption().default(0))
    .addOption(slackOption());
  addSolveFlags(command)
    .option("--export-model <FILE>", "first write the program of bc2015 or c2016, as .lp or .mps")
    .addHelpText("after", HELP)
    .action(solve);
}

async function solve(path: string, flags: Flags): Promise<void> {
  const { name, catalog } = await loadFollower(flags.follower);
  const settings = settingsOf(flags, attackerOf(name, flags.alpha, flags.slack));
  const problem = await openFile(path, settings, catalog);
  // With --json the result has no room for this line, so a person at a terminal gets it on standard error.
  if (flags.json && problem.reading && process.stderr.isTTY && !journal) {
    process.stderr.write(`${printable(`${problem.source.name}: read as ${problem.reading}`)}\n`);
  }
  for (const output of [flags.html, flags.exportModel])
    if (output !== undefined) await checkOutput(output, path);
  // A process that goes on from an earlier one finds the model written already.
  if (flags.exportModel && !journal)
    await writeOutput(flags.exportModel, await modelText(problem, settings, flags.exportModel));
  const record = await searchesOn(problem)(settings, "solving");
  await deliver(flags, {
    json: record,
    text: () => solutionText(problem, record, flags.method === "auto"),
    page: (views, options) => views.solutionPage(problem, record, options),
  });
}
