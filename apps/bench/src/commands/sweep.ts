import { InputError } from "@atsg/core";
import { type Alpha, attackerFor, sweep, sweepGuards, sweepOptions } from "@atsg/toolkit";
import { counted, guardSweepText, optionSweepText, sweepText } from "@atsg/toolkit/wording";
import { type Command, Option } from "commander";
import { loadTypedFollower } from "../files/follower-module.js";
import { openFile } from "../files/game-file.js";
import { checkOutput } from "../files/output-file.js";
import { listOf, parseAlphaOrRange, slackOption, wholeNumber } from "../flags/options.js";
import { addSolveFlags, settingsOf, type SolveFlags } from "../flags/solve-flags.js";
import { searchesOn } from "../supervision/searches.js";
import { deliver } from "../terminal/delivery.js";

interface Flags extends Omit<SolveFlags, "guards"> {
  readonly alpha?: readonly Alpha[];
  readonly guards?: readonly number[];
  readonly options?: boolean;
}

const HELP = `
With several values of --guards, it solves for each size of team and shows what each guard adds.
--alpha is then one value or a range, and --slack may be given, as for solve.

With several values of --alpha, it solves for each, and shows what each plan earns if another α is
the true one.

With --options, it plans a site as it is and with each of its "options", and ranks those by the
attempts a year at which they pay for themselves.

A time limit applies to each solve.

Examples:
  atsg sweep freight.yaml --options --html case.html
  atsg sweep museum.yaml --guards 1,2,3,4 --slack 100% --html guards.html
  atsg sweep floor.ggame --alpha 0,0.1,0.3 --html sweep.html
  atsg sweep floor.ggame --alpha 0,0.1,0.3 --json | atsg sample - --count 7`;

/** Adds `atsg sweep`. */
export function addSweep(program: Command): void {
  const command = program
    .command("sweep")
    .description("compare the plans for several numbers of guards, several α, or a site's options")
    .argument("<GAME>", "a game file, or - for standard input")
    .option("--alpha <A,B,...>", "the values of α to consider, each from 0 to 1", listOf(parseAlphaOrRange))
    .addOption(slackOption())
    .option("--options", "compare the site's options by the loss that they avoid and what they cost");
  const guards = new Option("--guards <N,M,...>", "the numbers of guards to compare");
  addSolveFlags(command, guards.argParser(listOf(wholeNumber(0))))
    .addHelpText("after", HELP)
    .action(run);
}

async function run(
  path: string,
  { alpha: alphas = [], guards: counts = [], options, ...flags }: Flags,
): Promise<void> {
  if (options) {
    if (alphas.length > 1 || counts.length > 1 || flags.option !== undefined)
      throw new InputError(
        "--options compares the options alone: give one --alpha, one --guards and no --option",
      );
    return compareOptions(path, { ...flags, guards: counts[0] }, alphas[0]);
  }
  if (alphas.length + counts.length === 0)
    throw new InputError("say what to compare, such as --guards 1,2,3 or --alpha 0,0.1,0.3 or --options");
  if (alphas.length > 1 && counts.length > 1)
    throw new InputError("--guards and --alpha cannot both have several values; compare one at a time");
  if (counts.length > 0 && alphas.length <= 1) return compareTeams(path, flags, counts, alphas[0]);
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
  alpha?: Alpha,
): Promise<void> {
  const { spec, catalog } = await loadTypedFollower(flags.follower);
  const problem = await openFile(path, { ...flags, guards: counts[0] }, catalog);
  if (flags.html !== undefined) await checkOutput(flags.html, path);
  const search = searchesOn(problem);
  const attacker = attackerFor(problem, { ...flags, follower: spec, alpha });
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
  const { spec, catalog } = await loadTypedFollower(flags.follower);
  const problem = await openFile(path, flags, catalog);
  if (flags.html !== undefined) await checkOutput(flags.html, path);
  const search = searchesOn(problem);
  const record = await sweep(problem, alphas, (alpha) => {
    const { follower } = attackerFor(problem, { ...flags, follower: spec, alpha });
    return search(settingsOf(flags, { follower }), `α = ${alpha}`);
  });
  await deliver(flags, {
    json: record,
    text: () => sweepText(problem, record),
    page: (views, options) => views.sweepPage(problem, record, options),
  });
}

async function compareOptions(path: string, flags: SolveFlags, alpha?: Alpha): Promise<void> {
  const { spec, catalog } = await loadTypedFollower(flags.follower);
  const problem = await openFile(path, flags, catalog);
  if (flags.html !== undefined) await checkOutput(flags.html, path);
  const search = searchesOn(problem);
  const record = await sweepOptions(
    problem,
    (variant, { option, starts }) => {
      const attacker = attackerFor(variant, { ...flags, follower: spec, alpha });
      return search(
        { ...settingsOf({ ...flags, option }, attacker), starts },
        option ?? "the site as it is",
        { variant },
      );
    },
    flags,
  );
  await deliver(flags, {
    json: record,
    text: () => Object.values({ ...optionSweepText(problem, record) }).flat(),
    page: (views, options) => views.optionSweepPage(problem, record, options),
  });
}
