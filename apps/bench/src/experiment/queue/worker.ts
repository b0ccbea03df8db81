import { existsSync } from "node:fs";
import { Worker } from "bullmq";
import { printable } from "../../terminal/text.js";
import { findModule } from "../settings/outside-solver.js";
import type { OwnModule } from "../settings/run.js";
import { execute } from "../process/execute.js";
import { describeResult } from "../progress.js";
import type { Result } from "../results/result.js";
import { connect, JOB_VERSION, type JobData, QUEUE_NAME } from "./connection.js";
import { textRestorer } from "./game-texts.js";

/** A worker renews its hold on a job. One that is silent for this many milliseconds has died, and the job moves on. */
const LOCK_DURATION = 8000;
/** How many workers may die under one job before it is given up. */
const MOST_STALLS = 5;

export interface WorkerOptions {
  readonly queue: string;
  readonly jobs: number;
  /** Copies of the user's modules, for a machine that lacks the runner's paths. */
  readonly solver?: readonly string[];
  readonly follower?: readonly string[];
}

/** Does runs from the queue until the process is stopped. */
export async function work({ queue, jobs, solver = [], follower = [] }: WorkerOptions): Promise<void> {
  const copies = [
    ...solver.map((name) => findModule(name, "--solver")),
    ...follower.map((name) => findModule(name, "--follower")),
  ];
  const { redis, address } = await connect(queue);
  const restoreText = textRestorer(redis);

  async function doJob({ formatVersion, run: carried }: JobData): Promise<Result> {
    if (formatVersion !== 1 && formatVersion !== JOB_VERSION) {
      throw new Error(
        `the job's formatVersion is ${formatVersion}, but this worker reads up to ${JOB_VERSION}`,
      );
    }
    const run = formatVersion === 1 ? carried : await restoreText(carried);
    return execute({
      ...run,
      solver: run.solver && copyOf(run.solver, "--solver", copies),
      followerModule: run.followerModule && copyOf(run.followerModule, "--follower", copies),
    });
  }

  const worker = new Worker<JobData, Result>(QUEUE_NAME, ({ data }) => doJob(data), {
    connection: redis,
    autorun: false,
    concurrency: jobs,
    lockDuration: LOCK_DURATION,
    stalledInterval: LOCK_DURATION / 4,
    maxStalledCount: MOST_STALLS,
  });
  worker.on("completed", (_, result) => process.stdout.write(`${describeResult(result)}\n`));
  worker.on("failed", (_, error) => process.stderr.write(`error: ${printable(error.message)}\n`));
  // The connection reports its own outages, and a job whose lock was lost is done again by another worker.
  worker.on("error", () => {});
  process.stdout.write(`Waiting for runs from ${address}, ${jobs} at a time. Ctrl-C stops.\n`);
  await worker.run();
}

/** Code never travels through Redis, so the worker must have the very same module on its own disk. */
function copyOf(
  { path, sha256 }: OwnModule,
  flag: "--solver" | "--follower",
  copies: readonly OwnModule[],
): OwnModule {
  const candidates = existsSync(path) ? [...copies, findModule(path, flag)] : copies;
  const copy = candidates.find((candidate) => candidate.sha256 === sha256);
  if (!copy) throw new Error(`a worker has no copy of ${path}; give it one with atsg worker ${flag} MODULE`);
  return copy;
}
