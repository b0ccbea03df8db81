// `pnpm benchmark speed [--part A,B] [--beside OTHER/main.js] [--out DIR]`: one table of the engine's speed.
// Each row is a part of settings/speed.json, run by `atsg bench` of this build and, if asked, of another.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { max, median, range } from "d3-array";
import { COMMAND, inRepository } from "./folders.js";
import { type Result, type Row, ROWS } from "./speed-rows.js";

interface Part {
  readonly name: string;
  readonly games: readonly string[];
}

/** One build's figure for a row, and the most memory that a run took. */
interface Measure {
  readonly figure: number;
  readonly megabytes: number;
}

export function printSpeedTable(settingsFile: string, args: string[]): void {
  const text = { type: "string" } as const;
  const {
    part: wanted,
    beside,
    out,
  } = parseArgs({ args, options: { part: text, beside: text, out: text } }).values;
  if (beside && !existsSync(beside)) throw new Error(`--beside ${beside}: no such file`);
  const parts = partsOf(settingsFile, wanted?.split(","));
  const results = inRepository("benchmarks/results");
  mkdirSync(results, { recursive: true });
  // A new build repeats no recorded run, so each call has a new folder unless it is to resume one.
  const folder = resolve(out ?? mkdtempSync(join(results, "speed-")));
  console.error(`To resume this after a stop, add --out ${folder}`);

  printRow([
    "Part",
    "Figure",
    "Target",
    "This build",
    ...(beside ? ["The other build", "Times as fast"] : []),
  ]);
  printRow(range(beside ? 6 : 4).map(() => "---"));
  for (const part of parts) {
    const row = ROWS[part.name];
    const ours = measure(COMMAND, part, row, join(folder, "this", part.name));
    const cells = [part.name, row.title, row.target, show(ours)];
    if (beside) {
      const theirs = measure(beside, part, row, join(folder, "other", part.name));
      cells.push(show(theirs), row.isTime && ours && theirs ? (theirs.figure / ours.figure).toFixed(2) : "");
    }
    printRow(cells);
  }
}

/** Each part as whole settings with absolute paths, since an older build reads no `parts`. */
function partsOf(file: string, wanted?: readonly string[]): Part[] {
  const { parts, ...shared } = JSON.parse(readFileSync(file, "utf8")) as Part & { parts: Part[] };
  const names = parts.map(({ name }) => name);
  return (wanted ?? names).map((name) => {
    if (!names.includes(name))
      throw new Error(`there is no part "${name}"; the parts are ${names.join(", ")}`);
    const part = { ...shared, ...parts[names.indexOf(name)] };
    return { ...part, games: part.games.map((path) => resolve(dirname(file), path)) };
  });
}

/** Gives nothing if the build refuses the settings, as an older one does a site or a number of threads. */
function measure(command: string, part: Part, row: Row, folder: string): Measure | undefined {
  mkdirSync(folder, { recursive: true });
  const settings = join(folder, "settings.json");
  writeFileSync(settings, JSON.stringify({ ...part, name: undefined }));
  const repeats: Result[][] = [];
  for (const repeat of range(row.isRepeated ? 3 : 1)) {
    const out = join(folder, `${repeat + 1}`);
    const { status } = spawnSync(process.execPath, [command, "bench", "--plan", settings, "--out", out], {
      stdio: ["ignore", "ignore", "inherit"],
    });
    if (status === 2) return undefined;
    if (status !== 0) throw new Error(`${command} bench failed on ${part.name}`);
    const lines = readFileSync(join(out, "results.jsonl"), "utf8").trim().split("\n");
    repeats.push(lines.map((line) => JSON.parse(line) as Result));
  }
  return {
    figure: median(repeats, row.figure) ?? NaN,
    megabytes: max(repeats.flat(), (result) => result.peakMemoryMb)!,
  };
}

function show(measured: Measure | undefined): string {
  if (!measured) return "refused";
  const { figure, megabytes } = measured;
  return `${Number.isFinite(figure) ? Number(figure.toPrecision(4)) : "none"} (${megabytes} MB)`;
}

const printRow = (cells: readonly string[]): void => console.log(`| ${cells.join(" | ")} |`);
