import { type Command, InvalidArgumentError, Option } from "commander";
import type { Execution } from "../experiment/bench.js";
import type { Shard } from "../experiment/plan/expand.js";
import { DEFAULT_PLAN, LEAST_MEMORY_LIMIT, type Plan } from "../experiment/plan/plan.js";
import * as options from "../flags/options.js";
import { collect, jobsOption } from "./worker.js";

interface Flags extends Partial<Omit<Plan, "games" | "solvers" | "memoryLimitMb">>, Execution {
  readonly solver?: readonly string[];
  readonly memoryLimit?: number;
  readonly plan?: string;
}

/** Adds `atsg bench`. */
export function addBench(program: Command): void {
  // The defaults are not commander's, since a plan file comes between them and the flags.
  const about = (text: string, field: keyof Plan): string =>
    `${text} (default: ${[DEFAULT_PLAN[field] as string].flat().join(",")})`;
  const { listOf, wholeNumber } = options;
  program
    .command("bench")
    .description("run games × methods × α × seeds; the same command again resumes")
    .argument("[GAME...]", "game files, or folders of them (default: 25 generated layouts at 3-7 rounds)")
    .option("--methods <A,B>", about("each as NAME or NAME:PRESET", "methods"), listOf(String))
    .option("--solver <MODULE>", "add a solver of your own; may be repeated", collect)
    .option("--alpha <A,B>", about("how strongly the follower anchors", "alpha"), listOf(options.parseAlpha))
    .addOption(options.followerOption())
    .addOption(options.leaderOption())
    .option("--rounds <N,M>", "play each Warehouse Game at these lengths", listOf(wholeNumber(1)))
    .option("--runs <N>", about("seeds for each method that draws random numbers", "runs"), wholeNumber(1))
    .option("--seed <N>", about("the first seed", "seed"), options.parseSeed)
    .option("--time-limit <SECONDS>", about("for each run", "timeLimit"), parseTimeLimit)
    .option("--memory-limit <MB>", about("for each run", "memoryLimitMb"), wholeNumber(LEAST_MEMORY_LIMIT))
    .option("--out <DIR>", about("the folder of results.jsonl", "out"))
    .option("--plan <FILE>", "take the above from a JSON file; flags override it")
    .addOption(jobsOption().conflicts("queue"))
    .addOption(
      new Option("--shard <K/N>", "do only the Kth of N parts, from 1/N to N/N").argParser(parseShard),
    )
    .option("--queue <REDIS_URL>", "leave the runs to `atsg worker`s, and record their results")
    .action(run);
}

async function run(
  games: string[],
  { plan: file, solver, memoryLimit, jobs, shard, queue, ...flags }: Flags,
): Promise<void> {
  const filed =
    file === undefined ? {} : await (await import("../experiment/plan/plan-file.js")).readPlan(file);
  const plan = {
    ...DEFAULT_PLAN,
    ...filed,
    ...flags,
    ...(games.length > 0 && { games }),
    ...(memoryLimit && { memoryLimitMb: memoryLimit }),
    ...(solver && { solvers: solver }),
  };
  const { bench } = await import("../experiment/bench.js");
  await bench(plan, { jobs, shard, queue });
}

function parseTimeLimit(text: string): number {
  const seconds = options.parseNonNegative(text);
  if (seconds === 0) throw new InvalidArgumentError("Expected a number above 0.");
  return seconds;
}

function parseShard(text: string): Shard {
  const [number, count] = /^(\d{1,9})\/(\d{1,9})$/.exec(text.trim())?.slice(1).map(Number) ?? [0, 0];
  if (number < 1 || number > count)
    throw new InvalidArgumentError("Expected K/N with K from 1 to N, such as 2/8.");
  return { number, count };
}
