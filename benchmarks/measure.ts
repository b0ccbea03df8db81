// Runs the command as a user would, and prints what it took as a Markdown table.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { max, sum } from "d3-array";
import { COMMAND, inRepository } from "./folders.js";

const USAGE = new URL("usage.js", import.meta.url).href;

export interface Measured<Answer> {
  readonly answer: Answer;
  /** From the command's start to its last line. */
  readonly seconds: number;
  readonly cpuSeconds: number;
  /** The peak of the process that solves, with all its threads. */
  readonly megabytes: number;
}

/** A folder for a benchmark's files, which git ignores. */
export function folderFor(name: string): string {
  const folder = inRepository(`benchmarks/results/${name}`);
  mkdirSync(folder, { recursive: true });
  return folder;
}

/** Runs `atsg solve --json` with these arguments. */
export function measureSolve<Answer>(folder: string, args: readonly string[]): Measured<Answer> {
  const log = join(folder, "usage.jsonl");
  rmSync(log, { force: true });
  const started = performance.now();
  const { status, stdout } = spawnSync(process.execPath, [COMMAND, "solve", ...args, "--json"], {
    stdio: ["ignore", "pipe", "inherit"],
    maxBuffer: Infinity,
    env: { ...process.env, NODE_OPTIONS: `--import=${USAGE}`, ATSG_USAGE_LOG: log },
  });
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`atsg solve ${args.join(" ")} failed`);
  const lines = readFileSync(log, "utf8").trim().split("\n");
  const used = lines.map((line) => JSON.parse(line) as NodeJS.ResourceUsage);
  return {
    answer: JSON.parse(stdout.toString()) as Answer,
    seconds,
    cpuSeconds: sum(used, (each) => each.userCPUTime + each.systemCPUTime) / 1e6,
    megabytes: max(used, (each) => each.maxRSS)! / 1024,
  };
}

/** Runs the parts that `--part` names, or all of them. */
export async function runParts(
  parts: Record<string, () => void | Promise<void>>,
  args: string[],
): Promise<void> {
  const { part } = parseArgs({ args, options: { part: { type: "string" } } }).values;
  for (const name of part?.split(",") ?? Object.keys(parts)) {
    if (!Object.hasOwn(parts, name))
      throw new Error(`there is no part "${name}"; the parts are ${Object.keys(parts).join(", ")}`);
    await parts[name]();
  }
}

export function printRow(cells: readonly (string | number)[]): void {
  console.log(
    `| ${cells.map((cell) => (typeof cell === "number" ? Number(cell.toPrecision(4)) : cell)).join(" | ")} |`,
  );
}

export function printHead(titles: readonly string[]): void {
  printRow(titles);
  printRow(titles.map(() => "---"));
}
