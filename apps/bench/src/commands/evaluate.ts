import { InputError } from "@atsg/core";
import { evaluateSolution, type EvaluationSettings, openAsSolved, type OpenOptions } from "@atsg/toolkit";
import { evaluationText } from "@atsg/toolkit/wording";
import type { Command } from "commander";
import { loadTypedFollower } from "../files/follower-module.js";
import { readSource } from "../files/game-file.js";
import { nameOf, STANDARD_STREAM } from "../files/read-text.js";
import { readStrategyFile } from "../files/strategy-file.js";
import {
  addGameFlags,
  alphaOption,
  followerOption,
  jsonOption,
  lambdaOption,
  slackOption,
} from "../flags/options.js";
import { printSections } from "../terminal/sections.js";
import { printJson } from "../terminal/table.js";
import { warnOfGame } from "../terminal/warn.js";

interface Flags extends OpenOptions, EvaluationSettings {
  readonly follower?: string;
  readonly strategy: string;
  readonly json?: boolean;
}

const HELP = `
The follower, his parameters, the slack, the leader, the rounds and the guards are those that the strategy
was solved for, unless a flag says otherwise. A hand-written strategy meets the rational follower.

A rota's nights count as equally likely. It may be from sample --csv, or a log of real rounds with its columns.

With a slack or a range, this gives the guarantee: the least that the strategy earns against any
follower whom they allow. It also shows the α at which that happens, and the reply that hurts.

Examples:
  atsg evaluate floor.ggame --strategy solution.json --alpha 0.3
  atsg evaluate floor.ggame --strategy solution.json --alpha 0.05..0.2 --slack 0.1% --lambda 200
  echo '{"patrols": [{"probability": 1, "route": [0, 1, 1, 1]}]}' | atsg evaluate floor.ggame --rounds 3 --strategy -`;

/** Adds `atsg evaluate`. */
export function addEvaluate(program: Command): void {
  addGameFlags(program.command("evaluate"))
    .description("find what a given plan is worth")
    .argument("<GAME>", "a game file, or - for standard input")
    .requiredOption(
      "--strategy <FILE>",
      'from solve --json, JSON with "patrols", "coverage" or "strategy" alone, or a rota as CSV',
    )
    .addOption(alphaOption())
    .addOption(slackOption())
    .addOption(lambdaOption("also meet a follower who errs at random"))
    .addOption(followerOption())
    .addOption(jsonOption())
    .addHelpText("after", HELP)
    .action(evaluate);
}

async function evaluate(path: string, flags: Flags): Promise<void> {
  if (path === STANDARD_STREAM && flags.strategy === STANDARD_STREAM) {
    throw new InputError("the game and the strategy cannot both come from standard input");
  }
  const source = await readSource(path);
  const strategy = await readStrategyFile(flags.strategy, flags);
  const model = flags.follower === undefined ? undefined : await loadTypedFollower(flags.follower);
  const problem = await openAsSolved(source, strategy.solution ?? {}, flags, model?.catalog);
  warnOfGame(source.name, problem.warnings);
  const record = await evaluateSolution(problem, await strategy.planIn(problem), {
    ...flags,
    follower: model?.spec,
    fileName: nameOf(flags.strategy),
  });
  if (flags.json) printJson(record);
  else printSections(evaluationText(problem, record));
}
