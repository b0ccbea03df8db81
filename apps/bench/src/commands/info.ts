import { factsOf, type OpenOptions, openProblem } from "@atsg/toolkit";
import type { Command } from "commander";
import { readSource } from "../files/game-file.js";
import { addGameFlags, jsonOption } from "../flags/options.js";
import { printSections } from "../terminal/sections.js";
import { printJson } from "../terminal/table.js";

interface Flags extends OpenOptions {
  readonly json?: boolean;
}

const HELP = `
Examples:
  atsg info museum.yaml
  atsg info poker.efg --leader 2
  atsg info floor.ggame --rounds 8 --json`;

/** Adds `atsg info`. */
export function addInfo(program: Command): void {
  addGameFlags(program.command("info"))
    .description("check a game file, and show how it was read and how large it is")
    .argument("<GAME>", "a game file, or - for standard input")
    .addOption(jsonOption())
    .addHelpText("after", HELP)
    .action(info);
}

async function info(path: string, flags: Flags): Promise<void> {
  const { data, text } = factsOf(await openProblem(await readSource(path), flags));
  if (flags.json) printJson(data);
  else printSections(text);
}
