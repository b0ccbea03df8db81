import { resolve } from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { InputError } from "@atsg/core";
import {
  type Draw,
  namingFile,
  type Rota,
  parseDate,
  rotaCsv,
  rotaFrom,
  rotaGpx,
  rotaLines,
  samplerOf,
  today,
} from "@atsg/toolkit";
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
  readonly gpx?: string;
  readonly from?: string;
  readonly timeZone?: string;
}

const HELP = `
For a site or a team of guards it prints a rota, by night and guard. Otherwise each line is one draw:
a guard's route, the targets to guard, or an action for each information set.
What is printed and the files of --csv, --html and --gpx all hold the same draws.

With --from, the rota has dates and a number, and on a phone its page shows where a guard should be now.
GPX gives times in UTC, so --gpx reads the site's clock in --time-zone. Without --from it starts today.

Examples:
  atsg sample solution.json --from 2027-03-01 --count 7 --csv rota.csv --html rota.html
  atsg solve floor.ggame --alpha 0.1 --json | atsg sample -`;

/** Adds `atsg sample`. */
export function addSample(program: Command): void {
  program
    .command("sample")
    .description("draw a rota, or the next patrols, from a solution")
    .argument("<SOLUTION>", "from solve --json or sweep --json, or - for standard input")
    .option("--count <N>", "how many nights to draw", wholeNumber(1), 1)
    .option("--from <DATE>", "the date on which the first night begins, such as 2027-03-01")
    .option("--guards <N>", "which team's plan to take from the output of sweep --guards", wholeNumber(0))
    .option("--seed <N>", "draw predictably, for tests only (default: secure randomness)", parseSeed)
    .option("--json", "print each draw as a line of JSON, or with --from each night with its times")
    .option("--csv <FILE>", "also write the rota for a spreadsheet; - prints it in place of the text")
    .option("--html <FILE>", "also write the rota as a page that prints each guard's night on one sheet")
    .option("--gpx <FILE>", "also write each guard's night as a track with times, for a phone or a GPS")
    .option(
      "--time-zone <ZONE>",
      "for --gpx: the site's zone, such as Europe/Warsaw (default: this computer's)",
    )
    .addHelpText("after", HELP)
    .action(sample);
}

async function sample(path: string, flags: Flags): Promise<void> {
  const { count, seed, guards, json, csv, html, gpx } = flags;
  const given = flags.from ?? (gpx === undefined ? undefined : today());
  const from = given === undefined ? undefined : await namingFile("--from", () => parseDate(given));
  await checkOutputs(path, flags);
  const file = await readSolutionFile(path, { guards });
  const draw = await namingFile(nameOf(path), () => samplerOf(file, { seed }));
  const first = draw();
  if (guards !== undefined && guards !== first.shifts?.length) {
    const cause = first.shifts ? `is for ${counted(first.shifts.length, "guard")}` : "has no guards";
    throw new InputError(`${nameOf(path)}: this plan ${cause}; --guards only picks a plan from a sweep`);
  }
  const printsRota = from !== undefined || (first.needsRota && !json);
  const nextDraw = (night: number): Draw => (night === 0 ? first : draw());
  // Without a rota each draw is printed as it is made, so there may be any number of them.
  if (!printsRota && csv === undefined && html === undefined) return printLines(nextDraw, flags);

  const draws: Draw[] = [];
  const rota = await namingFile(nameOf(path), () =>
    rotaFrom(file, count, (night) => (draws[night] = nextDraw(night)), { from, seed }),
  );
  await writeRota(rota, path, flags);
  if (csv === STANDARD_STREAM) return;
  if (!printsRota) await printLines((night) => draws[night], flags);
  else if (json) await print(rotaLines(rota), (line) => JSON.stringify(line));
  else printSections(rotaText(rota));
}

async function checkOutputs(input: string, { json, csv, html, gpx, timeZone }: Flags): Promise<void> {
  if (json && csv === STANDARD_STREAM) throw new InputError("--json and --csv - cannot both be printed");
  if (timeZone !== undefined && gpx === undefined)
    throw new InputError(
      "--time-zone applies only to --gpx; the other times are those of the site's own clock",
    );
  const flagOf = new Map<string, string>();
  for (const [flag, path] of Object.entries({ csv: csv === STANDARD_STREAM ? undefined : csv, html, gpx })) {
    if (path === undefined) continue;
    const other = flagOf.get(resolve(path));
    if (other) throw new InputError(`${path}: --${other} and --${flag} need two different files`);
    flagOf.set(resolve(path), flag);
    await checkOutput(path, input);
  }
}

async function writeRota(rota: Rota, input: string, { csv, html, gpx, timeZone }: Flags): Promise<void> {
  // Only this one can be refused, and then no other file should have been replaced.
  if (gpx) await writeOutput(gpx, await namingFile(nameOf(input), () => rotaGpx(rota, { timeZone })));
  if (html) await writeOutput(html, await (await import("@atsg/views")).rotaPage(rota, { version }));
  if (csv === STANDARD_STREAM) process.stdout.write(rotaCsv(rota).split("\n").map(printable).join("\n"));
  else if (csv) await writeOutput(csv, rotaCsv(rota));
}

function printLines(drawOf: (night: number) => Draw, { count, json }: Flags): Promise<void> {
  function* draws(): Generator<Draw> {
    for (let night = 0; night < count; night++) yield drawOf(night);
  }
  return print(draws(), ({ value, text }) => (json ? JSON.stringify(value) : printable(text)));
}

/** Prints a line for each item, no faster than the reader takes them. */
function print<Item>(items: Iterable<Item>, lineOf: (item: Item) => string): Promise<void> {
  function* lines(): Generator<string> {
    for (const item of items) yield `${lineOf(item)}\n`;
  }
  return pipeline(Readable.from(lines()), process.stdout, { end: false });
}
