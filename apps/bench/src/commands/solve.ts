import {
  type Alpha,
  asksForGuarantee,
  attackerFor,
  builtIn,
  choosesOtherwise,
  followerOf,
  formatAlpha,
  isWholeShift,
  modelText,
  type Problem,
  SMALL_ERROR,
  type SolutionRecord,
  type TradeOff,
  tradeOff,
} from "@atsg/toolkit";
import { solutionText, solveCommand } from "@atsg/toolkit/wording";
import type { Command } from "commander";
import { loadTypedFollower } from "../files/follower-module.js";
import { openFile } from "../files/game-file.js";
import { checkOutput, writeOutput } from "../files/output-file.js";
import { alphaOption, slackOption } from "../flags/options.js";
import { addSolveFlags, settingsOf, type SolveFlags } from "../flags/solve-flags.js";
import { journal } from "../supervision/link.js";
import { interruption, searchesOn } from "../supervision/searches.js";
import { deliver } from "../terminal/delivery.js";
import { table } from "../terminal/table.js";
import { printable } from "../terminal/text.js";

interface Flags extends SolveFlags {
  readonly alpha?: Alpha;
  readonly exportModel?: string;
}

/** The page of a robust plan compares it with two others, so this share of a time limit is kept for finding them. */
const COMPARISON_SHARE = 0.2;

const HELP = `
Methods:
${table(
  Object.entries(builtIn.methods).map(([name, { summary }]) => [name, summary]),
  "l",
  "  ",
).join("\n")}

With --slack or a range of --alpha, the plan has the best guarantee: it earns the most against the
worst follower that they allow. Without them it is the equilibrium, which trusts him to be exactly
as assumed; the answer then says what a small mistake of his could cost.

A site's "thief" gives the defaults of --alpha and --slack. Without one, α is 0, but a site with the
rules of a whole shift assumes the worst. A site too long or large for a proof is planned by reroute,
for a minute unless --time-limit says otherwise.

With --lambda the follower errs at random (quantal response). On a target table he may also be suqr or
prospect, and the answer has a bound. Elsewhere the plan comes from a local search, without a proof.

--html also plots what safety costs. That takes up to two more solves, within the same time limit.

Ctrl-C stops the search and prints the best strategy so far.

Examples:
  atsg solve freight.yaml --html plan.html
  atsg solve museum.yaml --guards 3 --slack 100% --html plan.html
  atsg solve targets.csv --guards 3 --alpha 0.1
  atsg solve targets.csv --guards 3 --follower prospect:gamma=0.7 --lambda 0.5
  atsg generate --seed 1 --rounds 7 > floor.ggame
  atsg solve floor.ggame --alpha 0.1 --html plan.html
  atsg solve floor.ggame --alpha 0.05..0.2 --slack 0.1%
  atsg solve floor.ggame --alpha 0.1 --json > solution.json
  atsg solve floor.ggame --alpha 0.1 --rounds 12 --gap 0.001 --time-limit 60
  atsg solve floor.ggame --alpha 0.3 --follower nonlinear-anchoring --restarts 4
  atsg solve poker.efg --leader 2 --method c2016`;

/** Adds `atsg solve`. */
export function addSolve(program: Command): void {
  const command = program
    .command("solve")
    .description("find the leader's best plan")
    .argument("<GAME>", "a game file, or - for standard input")
    .addOption(alphaOption())
    .addOption(slackOption());
  addSolveFlags(command)
    .option("--export-model <FILE>", "first write the program of bc2015 or c2016, as .lp or .mps")
    .addHelpText("after", HELP)
    .action(solve);
}

async function solve(path: string, flags: Flags): Promise<void> {
  const { spec, catalog } = await loadTypedFollower(flags.follower);
  const problem = await openFile(path, flags, catalog);
  const settings = settingsOf(flags, attackerFor(problem, { ...flags, follower: spec }));
  // With --json the result has no room for this line, so a person at a terminal gets it on standard error.
  if (flags.json && problem.reading && process.stderr.isTTY && !journal) {
    process.stderr.write(`${printable(`${problem.source.name}: read as ${problem.reading}`)}\n`);
  }
  for (const output of [flags.html, flags.exportModel])
    if (output !== undefined) await checkOutput(output, path);
  // A process that goes on from an earlier one finds the model written already.
  if (flags.exportModel && !journal)
    await writeOutput(flags.exportModel, await modelText(problem, settings, flags.exportModel));

  const signal = interruption();
  const search = searchesOn(problem, signal);
  const { timeLimit } = settings;
  const compares = flags.html !== undefined && asksForGuarantee(settings) && !isWholeShift(problem, settings);
  const share = compares ? 1 - COMPARISON_SHARE : 1;
  const found = await search({ ...settings, timeLimit: timeLimit && share * timeLimit }, "solving", {
    checkErrors: true,
  });
  const record = withCure(found, problem, path, flags);
  const compare = (): Promise<TradeOff | null> =>
    tradeOff(problem, record, {
      signal,
      timeLimit: timeLimit === undefined ? undefined : timeLimit - record.seconds,
      solve: (each) => search(each, "comparing", { optional: true }),
    });
  await deliver(flags, {
    json: record,
    text: () => solutionText(problem, record, flags.method === "auto"),
    page: async (views, options) =>
      views.solutionPage(problem, record, {
        ...options,
        tradeOff: choosesOtherwise(record.follower, catalog) ? undefined : await compare(),
      }),
  });
}

/**
 * Adds to a fragile solution the command that finds a safe plan. It keeps the user's flags, except those of a method
 * that cannot maximise a guarantee, and those of outputs, whose files it would overwrite.
 */
function withCure(record: SolutionRecord, { catalog }: Problem, path: string, flags: Flags): SolutionRecord {
  const check = record.ifFollowerErrs;
  if (!check?.fragile || !followerOf(record.follower, catalog).linear) return record;
  const command = solveCommand(path, flags, {
    "--follower": flags.follower === "anchoring" ? undefined : flags.follower,
    "--alpha": flags.alpha ? formatAlpha(flags.alpha) : undefined,
    "--slack": SMALL_ERROR,
    "--method":
      flags.method !== "auto" && catalog.methods[flags.method].guarantees ? flags.method : undefined,
    "--backend": flags.backend,
    "--gap": flags.gap,
    "--threads": flags.threads,
    "--time-limit": flags.timeLimit,
  });
  return { ...record, ifFollowerErrs: { ...check, command } };
}
