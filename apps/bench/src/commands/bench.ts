import { type Command, InvalidArgumentError, Option } from "commander";
import type { Execution } from "../experiment/bench.js";
import type { Shard } from "../experiment/settings/shards.js";
import {
  DEFAULT_SETTINGS,
  LEAST_MEMORY_LIMIT,
  MOST_AT_ONCE,
  type Settings,
} from "../experiment/settings/settings.js";
import * as options from "../flags/options.js";
import { collect, jobsOption } from "./worker.js";

interface Flags
  extends Partial<Omit<Settings, "games" | "solvers" | "follower" | "memoryLimitMb">>, Execution {
  readonly solver?: readonly string[];
  readonly follower?: readonly string[];
  readonly memoryLimit?: number;
  readonly settings?: string;
  readonly plan?: string;
  readonly part?: readonly string[];
}

/** Adds `atsg bench`. */
export function addBench(program: Command): void {
  // The defaults are not commander's, since a settings file comes between them and the flags.
  const about = (text: string, field: keyof Settings): string =>
    `${text} (default: ${[DEFAULT_SETTINGS[field] as string].flat().join(",")})`;
  const { listOf, wholeNumber } = options;
  program
    .command("bench")
    .description("run games × methods × α × seeds; the same command again resumes")
    .argument("[GAME...]", "game files, folders or patterns (default: 25 generated layouts at 3-7 rounds)")
    .option("--methods <A,B>", about("each as NAME or NAME:PRESET", "methods"), listOf(String))
    .option("--solver <MODULE>", "add a solver of your own; may be repeated", collect)
    .option(
      "--alpha <A,B>",
      about("how strongly the follower anchors; a range LOW..HIGH compares guarantees", "alpha"),
      listOf(options.parseAlphaOrRange),
    )
    .option(
      "--slack <X,Y%>",
      "compare guarantees against a follower who may give up this much",
      listOf(options.parseSlackFlag),
    )
    .addOption(followersOption())
    .addOption(options.leaderOption())
    .option("--rounds <N,M>", "play each game that has rounds at these lengths", listOf(wholeNumber(1)))
    .option(
      "--guards <N,M>",
      "play each game that has guards with these numbers of them",
      listOf(wholeNumber(1)),
    )
    .option("--zero-sum", "read a matrix of single numbers as a zero-sum game")
    .option("--gap <G>", "stop within G of the proven bound, where a method can", options.parseNonNegative)
    .option("--threads <N>", "for each run (default: 1)", wholeNumber(1, MOST_AT_ONCE))
    .option("--runs <N>", about("seeds for each method that draws random numbers", "runs"), wholeNumber(1))
    .option("--seed <N>", about("the first seed", "seed"), options.parseSeed)
    .option("--time-limit <SECONDS>", about("for each run", "timeLimit"), parseTimeLimit)
    .option("--memory-limit <MB>", about("for each run", "memoryLimitMb"), wholeNumber(LEAST_MEMORY_LIMIT))
    .option("--out <DIR>", about("the folder of results.jsonl", "out"))
    .option("--settings <FILE>", "take the above from a JSON file; flags override it")
    .addOption(new Option("--plan <FILE>", "another name for --settings").conflicts("settings"))
    .option("--part <A,B>", "do only these parts of the settings file", listOf(String))
    .addOption(jobsOption().conflicts("queue"))
    .addOption(
      new Option("--shard <K/N>", "do only the Kth of N shards, from 1/N to N/N").argParser(parseShard),
    )
    .option("--queue <REDIS_URL>", "leave the runs to `atsg worker`s, and record their results")
    .action(run);
}

async function run(
  games: string[],
  { plan, settings: file = plan, part, solver, follower, memoryLimit, jobs, shard, queue, ...flags }: Flags,
): Promise<void> {
  const { partsNamed, readSettings } = await import("../experiment/settings/settings-file.js");
  const filed = file === undefined ? [{}] : await readSettings(file);
  const parts = (part ? partsNamed(filed, part) : filed).map((settings) => ({
    ...DEFAULT_SETTINGS,
    ...settings,
    ...flags,
    ...(games.length > 0 && { games }),
    ...(memoryLimit && { memoryLimitMb: memoryLimit }),
    ...(solver && { solvers: solver }),
  }));
  const { bench } = await import("../experiment/bench.js");
  const byFollower = parts.flatMap(
    (each) => follower?.map((model) => ({ ...each, follower: model })) ?? each,
  );
  await bench(byFollower, { jobs, shard, queue });
}

function followersOption(): Option {
  const one = options.followerOption();
  return new Option(one.flags, `${one.description}; may be repeated`).argParser(
    (text, earlier?: string[]) => [...new Set(collect(one.parseArg!(text, ""), earlier))],
  );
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
