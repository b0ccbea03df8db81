import { InputError } from "@atsg/core";
import {
  attackerFor,
  builtIn,
  type Catalog,
  compareFollowers,
  formatFollower,
  openProblem,
} from "@atsg/toolkit";
import { comparisonText } from "@atsg/toolkit/wording";
import type { Command } from "commander";
import { loadTypedFollower } from "../files/follower-module.js";
import { openFile } from "../files/game-file.js";
import { checkOutput } from "../files/output-file.js";
import { addGameFlags, followerOption, jsonOption, parseSeed, timeLimitOption } from "../flags/options.js";
import { settingsOf, type SolveFlags } from "../flags/solve-flags.js";
import { searchesOn } from "../supervision/searches.js";
import { deliver } from "../terminal/delivery.js";

interface Flags extends Omit<SolveFlags, "follower" | "method"> {
  readonly follower: readonly string[];
}

const HELP = `
It solves for each follower, and shows what each plan earns if another is the one who comes. A plan's
regret is what it earns less than the best plan for him. A time limit applies to each solve.

Examples:
  atsg compare airport.csv --guards 3 --follower anchoring:alpha=0.2 --follower suqr --follower prospect
  atsg compare floor.ggame --follower anchoring --follower anchoring:lambda=50 --html compare.html`;

/** Adds `atsg compare`. */
export function addCompare(program: Command): void {
  const followers = followerOption().makeOptionMandatory();
  const parse = followers.parseArg!.bind(followers);
  followers.description += "; give it once for each follower";
  addGameFlags(program.command("compare"))
    .description("plan for each of several models of the follower, and try every plan against them all")
    .argument("<GAME>", "a game file, or - for standard input")
    .addOption(followers.argParser((text, earlier: string[] = []) => [...earlier, parse(text, "")]))
    .option("--seed <N>", "the same seed gives the same values", parseSeed, 1)
    .addOption(timeLimitOption())
    .addOption(jsonOption())
    .option("--html <FILE>", "also write a self-contained page, with a heat map")
    .addHelpText("after", HELP)
    .action(compare);
}

async function compare(path: string, { follower: typed, ...given }: Flags): Promise<void> {
  const flags = { ...given, follower: "", method: "auto" };
  const loaded = await Promise.all(typed.map(loadTypedFollower));
  const owners = new Map<string, string | undefined>();
  let catalog: Catalog = builtIn;
  for (const { name, module, catalog: own } of loaded) {
    if (owners.has(name) && owners.get(name) !== module?.path)
      throw new InputError(
        `two different models are both called "${name}"; give each of your own another name`,
      );
    owners.set(name, module?.path);
    catalog = { ...catalog, followers: { ...catalog.followers, [name]: own.followers[name] } };
  }
  const problem = await openFile(path, flags, catalog);
  if (flags.html !== undefined) await checkOutput(flags.html, path);
  const search = searchesOn(problem);
  const followers = loaded.map(
    ({ spec }) => attackerFor(problem, { follower: { ...spec, alpha: spec.alpha ?? 0 } }).follower,
  );
  const record = await compareFollowers(problem, followers, async (follower) => {
    // A thread that solves loads the one model of the user's own that its catalog names.
    const variant = await openProblem(problem.source, flags, loaded[followers.indexOf(follower)].catalog);
    return search(settingsOf(flags, { follower }), formatFollower(follower, catalog), { variant });
  });
  await deliver(flags, {
    json: record,
    text: () => comparisonText(problem, record),
    page: (views, options) => views.comparisonPage(problem, record, options),
  });
}
