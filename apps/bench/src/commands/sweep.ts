import { InputError } from "@atsg/core";
import { type Alpha, attackerOf, sweep, sweepGuards } from "@atsg/toolkit";
import { counted, guardSweepText, sweepText } from "@atsg/toolkit/wording";
import { type Command, Option } from "commander";
import { loadFollower } from "../files/follower-module.js";
import { openFile } from "../files/game-file.js";
import { checkOutput } from "../files/output-file.js";
import { listOf, parseAlphaOrRange, slackOption, wholeNumber } from "../flags/options.js";
import { addSolveFlags, settingsOf, type SolveFlags } from "../flags/solve-flags.js";
import { searchesOn } from "../supervision/searches.js";
import { deliver } from "../terminal/delivery.js";

interface Flags extends Omit<SolveFlags, "guards"> {
  readonly alpha?: readonly Alpha[];
  readonly guards?: readonly number[];
}

const HELP = `
With several values of --guards, it solves for each size of team and shows what each guard adds.
--alpha is then one value or a range, and --slack may be given, as for solve.

With several values of --alpha, it solves for each, and shows what each plan earns if another α is
the true one.

A time limit applies to each solve.

Examples:
  atsg sweep museum.yaml --guards 1,2,3,4 --slack 100% --html guards.html
  atsg sweep floor.ggame --alpha 0,0.1,0.3 --html sweep.html
  atsg sweep floor.ggame --alpha 0,0.1,0.3 --json | atsg sample - --count 7`;

/** Adds `atsg sweep`. */
export function addSweep(program: Command): void {
  const command = program
    .command("sweep")
    .description("solve for several numbers of guards, or for several α, and compare the plans")
    .argument("<GAME>", "a game file, or - for standard input")
    .option("--alpha <A,B,...>", "the values of α to consider, each from 0 to 1", listOf(parseAlphaOrRange))
    .addOption(slackOption());
  const guards = new Option("--guards <N,M,...>", "the numbers of guards to compare");
  addSolveFlags(command, guards.argParser(listOf(wholeNumber(0))))
    .addHelpText("after", HELP)
    .action(run);
}

async function run(
  path: string,
  { alpha: alphas = [], guards: counts = [], ...flags }: Flags,
): Promise<void> {
  if (alphas.length + counts.length === 0)
    throw new InputError("say what to compare, such as --guards 1,2,3 or --alpha 0,0.1,0.3");
  if (alphas.length > 1 && counts.length > 1)
    throw new InputError("--guards and --alpha cannot both have several values; compare one at a time");
  if (counts.length > 0 && alphas.length <= 1) return compareTeams(path, flags, counts, alphas[0] ?? 0);
  if (flags.slack === undefined && alphas.every((alpha) => typeof alpha === "number"))
    return compareAlphas(path, { ...flags, guards: counts[0] }, alphas);
  throw new InputError(
    "a sweep over α takes neither a range nor --slack; use them with atsg solve, or with sweep --guards 1,2,3",
  );
}

async function compareTeams(
  path: string,
  flags: SolveFlags,
  counts: readonly number[],
  alpha: Alpha,
): Promise<void> {
  const { name, catalog } = await loadFollower(flags.follower);
  const problem = await openFile(path, { ...flags, guards: counts[0] }, catalog);
  if (flags.html !== undefined) await checkOutput(flags.html, path);
  const search = searchesOn(problem);
  const attacker = attackerOf(name, alpha, flags.slack);
  const record = await sweepGuards(
    problem,
    counts,
    (team, guards, starts) => {
      const label = guards === undefined ? "the file's guards" : counted(guards, "guard");
      return search({ ...settingsOf({ ...flags, guards }, attacker), starts }, label, { variant: team });
    },
    flags,
  );
  await deliver(flags, {
    json: record,
    text: () => guardSweepText(problem, record),
    page: (views, options) => views.guardSweepPage(problem, record, options),
  });
}

async function compareAlphas(path: string, flags: SolveFlags, alphas: readonly number[]): Promise<void> {
  const { name, catalog } = await loadFollower(flags.follower);
  const problem = await openFile(path, flags, catalog);
  if (flags.html !== undefined) await checkOutput(flags.html, path);
  const search = searchesOn(problem);
  const record = await sweep(problem, alphas, (alpha) =>
    search(settingsOf(flags, { follower: { name, alpha } }), `α = ${alpha}`),
  );
  await deliver(flags, {
    json: record,
    text: () => sweepText(problem, record),
    page: (views, options) => views.sweepPage(problem, record, options),
  });
}
