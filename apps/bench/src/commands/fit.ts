import { InputError } from "@atsg/core";
import { type OpenOptions, recogniseGame } from "@atsg/toolkit";
import type { Command } from "commander";
import { readSource } from "../files/game-file.js";
import { nameOf, readText, STANDARD_STREAM } from "../files/read-text.js";
import { addGameFlags, jsonOption } from "../flags/options.js";
import { printSections } from "../terminal/sections.js";
import { printJson } from "../terminal/table.js";
import { warn, warnOfGame } from "../terminal/warn.js";

interface Flags extends OpenOptions {
  readonly observed: readonly string[];
  readonly skipBadLines?: boolean;
  readonly json?: boolean;
}

const HELP = `
Each line of an observations file is one JSON object: the plan that an attacker was shown and what he
did, as solve --json writes them. That is "patrols" and "attack", or "strategy" and "reply".
A study's file carries its games, and needs no GAME.

Examples:
  atsg fit floor.ggame --observed attacks.jsonl
  atsg fit --observed participants/*.jsonl`;

/** Adds `atsg fit`. */
export function addFit(program: Command): void {
  addGameFlags(program.command("fit"))
    .description("estimate α from observed attacks")
    .argument("[GAME...]", "the files of the games that were played")
    .requiredOption("--observed <FILE...>", "observations as JSON Lines, or - for standard input")
    .option("--skip-bad-lines", "fit the good lines and warn of the others, rather than refusing them")
    .addOption(jsonOption())
    .addHelpText("after", HELP)
    .action(fit);
}

async function fit(
  named: readonly string[],
  { observed: listed, skipBadLines, json, ...options }: Flags,
): Promise<void> {
  if ([...named, ...listed].filter((path) => path === STANDARD_STREAM).length > 1)
    throw new InputError("only one file can come from standard input");
  const { describeBadLines, fitObservations, fitText, holdsObservations } = await import("@atsg/toolkit/fit");
  const games = [];
  for (const path of named) games.push(await readSource(path));
  const files = [];
  for (const path of listed) {
    const file = { name: nameOf(path), text: await readText(path) };
    // --observed takes all the words after it, so a GAME that comes last ends up there.
    if (files.length === 0 || holdsObservations(file)) files.push(file);
    else games.push(recogniseGame(file.name, file.text));
  }
  const record = await fitObservations(files, { games, options, skipBadLines });
  for (const fault of describeBadLines(record.badLines)) warn(fault);
  for (const { game, warnings } of record.games) warnOfGame(game.name, warnings);
  if (json) printJson(record);
  else printSections(fitText(record));
}
