import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { namingFile, samplerOf } from "@atsg/toolkit";
import type { Command } from "commander";
import { nameOf } from "../files/read-text.js";
import { readSolutionFile } from "../files/solution-file.js";
import { parseSeed, wholeNumber } from "../flags/options.js";
import { printable } from "../terminal/text.js";

interface Flags {
  readonly count: number;
  readonly seed?: number;
  readonly json?: boolean;
}

const HELP = `
Each line is one draw: a route for a Warehouse Game, and otherwise an action for each information set.

Examples:
  atsg sample solution.json --count 7
  atsg solve plan.ggame --alpha 0.1 --json | atsg sample -`;

/** Adds `atsg sample`. */
export function addSample(program: Command): void {
  program
    .command("sample")
    .description("draw the next patrols from a solution")
    .argument("<SOLUTION>", "from solve --json or sweep --json, or - for standard input")
    .option("--count <N>", "how many to draw", wholeNumber(1), 1)
    .option("--seed <N>", "draw predictably, for tests only (default: secure randomness)", parseSeed)
    .option("--json", "print each draw as a line of JSON")
    .addHelpText("after", HELP)
    .action(sample);
}

async function sample(path: string, { count, seed, json }: Flags): Promise<void> {
  const file = await readSolutionFile(path);
  const draw = await namingFile(nameOf(path), () => samplerOf(file, { seed }));
  function* lines(): Generator<string> {
    for (let drawn = 0; drawn < count; drawn++) {
      yield `${json ? JSON.stringify(draw().value) : printable(draw().text)}\n`;
    }
  }
  await pipeline(Readable.from(lines()), process.stdout, { end: false });
}
