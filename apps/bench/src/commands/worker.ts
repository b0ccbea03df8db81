import { type Command, Option } from "commander";
import type { WorkerOptions } from "../experiment/queue/worker.js";
import { MOST_AT_ONCE } from "../experiment/settings/settings.js";
import { wholeNumber } from "../flags/options.js";

export const jobsOption = (): Option =>
  new Option("--jobs <N>", "runs at a time on this machine")
    .argParser(wholeNumber(1, MOST_AT_ONCE))
    .default(1);

/** The parser of a flag that may be repeated. */
export const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

/** Adds `atsg worker`. */
export function addWorker(program: Command): void {
  program
    .command("worker")
    .description("do the runs that `atsg bench --queue` hands out, until stopped")
    .requiredOption("--queue <REDIS_URL>", "such as redis://localhost:6379")
    .addOption(jobsOption())
    .option("--solver <MODULE>", "this machine's copy of an outside solver; may be repeated", collect)
    .option("--follower <MODULE>", "this machine's copy of a follower model; may be repeated", collect)
    .action(async (flags: WorkerOptions) => {
      const { work } = await import("../experiment/queue/worker.js");
      await work(flags);
    });
}
