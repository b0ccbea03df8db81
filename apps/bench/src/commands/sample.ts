import { resolve } from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { InputError } from "@atsg/core";
import { type Draw, namingFile, type Rota, rotaCsv, rotaFrom, samplerOf } from "@atsg/toolkit";
import { counted, rotaText } from "@atsg/toolkit/wording";
import type { Command } from "commander";
import { checkOutput, writeOutput } from "../files/output-file.js";
import { nameOf, STANDARD_STREAM } from "../files/read-text.js";
import { readSolutionFile } from "../files/solution-file.js";
import { parseSeed, wholeNumber } from "../flags/options.js";
import { printSections } from "../terminal/sections.js";
import { printable } from "../terminal/text.js";
import { version } from "../version.js";

interface Flags {
  readonly count: number;
  readonly seed?: number;
  readonly guards?: number;
  readonly json?: boolean;
  readonly csv?: string;
  readonly html?: string;
}

const HELP = `
For a site or a team of guards it prints a rota, by night and guard. Otherwise each line is one draw:
a guard's route, the targets to guard, or an action for each information set.
What is printed and the files of --csv and --html all hold the same draws.

Examples:
  atsg sample solution.json --count 7 --csv rota.csv --html rota.html
  atsg solve floor.ggame --alpha 0.1 --json | atsg sample -`;

/** Adds `atsg sample`. */
export function addSample(program: Command): void {
  program
    .command("sample")
    .description("draw a rota, or the next patrols, from a solution")
    .argument("<SOLUTION>", "from solve --json or sweep --json, or - for standard input")
    .option("--count <N>", "how many nights to draw", wholeNumber(1), 1)
    .option("--guards <N>", "which team's plan to take from the output of sweep --guards", wholeNumber(0))
    .option("--seed <N>", "draw predictably, for tests only (default: secure randomness)", parseSeed)
    .option("--json", "print each draw as a line of JSON")
    .option("--csv <FILE>", "also write the rota for a spreadsheet; - prints it in place of the text")
    .option("--html <FILE>", "also write the rota as a page that prints one sheet for each guard")
    .addHelpText("after", HELP)
    .action(sample);
}

async function sample(path: string, flags: Flags): Promise<void> {
  const { count, seed, guards, json, csv, html } = flags;
  await checkOutputs(path, flags);
  const file = await readSolutionFile(path, { guards });
  const draw = await namingFile(nameOf(path), () => samplerOf(file, { seed }));
  const first = draw();
  if (guards !== undefined && guards !== first.shifts?.length) {
    const cause = first.shifts ? `is for ${counted(first.shifts.length, "guard")}` : "has no guards";
    throw new InputError(`${nameOf(path)}: this plan ${cause}; --guards only picks a plan from a sweep`);
  }
  const printsRota = first.needsRota && !json;
  const nextDraw = (night: number): Draw => (night === 0 ? first : draw());
  // Without a rota each draw is printed as it is made, so there may be any number of them.
  if (!printsRota && csv === undefined && html === undefined) return printLines(nextDraw, flags);

  const draws: Draw[] = [];
  const rota = await namingFile(nameOf(path), () =>
    rotaFrom(file, count, (night) => (draws[night] = nextDraw(night))),
  );
  await writeRota(rota, flags);
  if (csv === STANDARD_STREAM) return;
  if (printsRota) printSections(rotaText(rota));
  else await printLines((night) => draws[night], flags);
}

async function checkOutputs(input: string, { json, csv, html }: Flags): Promise<void> {
  if (json && csv === STANDARD_STREAM) throw new InputError("--json and --csv - cannot both be printed");
  if (csv && html && resolve(csv) === resolve(html))
    throw new InputError(`${csv}: --csv and --html need two different files`);
  if (csv !== undefined && csv !== STANDARD_STREAM) await checkOutput(csv, input);
  if (html !== undefined) await checkOutput(html, input);
}

async function writeRota(rota: Rota, { csv, html }: Flags): Promise<void> {
  if (html) await writeOutput(html, await (await import("@atsg/views")).rotaPage(rota, { version }));
  if (csv === STANDARD_STREAM) process.stdout.write(rotaCsv(rota).split("\n").map(printable).join("\n"));
  else if (csv) await writeOutput(csv, rotaCsv(rota));
}

async function printLines(drawOf: (night: number) => Draw, { count, json }: Flags): Promise<void> {
  function* lines(): Generator<string> {
    for (let night = 0; night < count; night++) {
      const { value, text } = drawOf(night);
      yield `${json ? JSON.stringify(value) : printable(text)}\n`;
    }
  }
  await pipeline(Readable.from(lines()), process.stdout, { end: false });
}
