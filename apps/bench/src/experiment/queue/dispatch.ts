// The runner's side of the queue. A result stays in Redis until it is on the disk, so either side may be killed.
import { realpathSync } from "node:fs";
import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { counted } from "@atsg/toolkit/wording";
import { Queue } from "bullmq";
import { warn } from "../../terminal/warn.js";
import { digest, type Run } from "../settings/run.js";
import { parseResult } from "../results/brief.js";
import type { Result } from "../results/result.js";
import type { ResultStore } from "../results/store.js";
import { type Connection, JOB_VERSION, type JobData, QUEUE_NAME } from "./connection.js";
import { storeTexts, withoutText } from "./game-texts.js";

/** Milliseconds between looks at the queue. */
const POLL = 250;
/** Milliseconds between renewals of the games' texts, which would otherwise expire. */
const RENEWAL = 3_600_000;
/** If no worker has taken a run after this many milliseconds, the user is told how to start one. */
const PATIENCE = 10_000;
/** Jobs sent in one request. */
const BATCH = 100;

/** Hands runs to workers and records what they send back, until every run is recorded or has been given up. */
export async function dispatch(
  runs: readonly Run[],
  store: ResultStore,
  { redis, address }: Connection,
  onRecorded: (run: Run) => void,
): Promise<void> {
  const queue = new Queue<JobData, Result>(QUEUE_NAME, { connection: redis });
  // The connection reports its own outages.
  queue.on("error", () => {});
  // Two folders may want the same run, and neither may take the other's result.
  const owner = digest([hostname(), realpathSync(store.path)]);
  const pending = new Map(runs.map((run) => [`${owner}-${run.id}`, run]));
  const givenUp: string[] = [];

  /** Without a range, BullMQ returns only two jobs, and they may both be another experiment's. */
  const jobsThatAre = (...states: ("completed" | "failed")[]): Promise<string[]> =>
    queue.getRanges(states, 0, -1);

  /** Redis ignores a job whose id it already has, so this may be repeated. */
  async function submit(): Promise<void> {
    await storeTexts(redis, pending.values());
    const jobs = [...pending].map(([jobId, run]) => ({
      name: "run",
      data: { formatVersion: JOB_VERSION, run: withoutText(run) },
      opts: { jobId },
    }));
    for (let start = 0; start < jobs.length; start += BATCH)
      await queue.addBulk(jobs.slice(start, start + BATCH));
  }

  async function collect(jobId: string, run: Run): Promise<void> {
    const job = await queue.getJob(jobId);
    if (!job) return;
    const sound = parseResult(JSON.stringify(job.returnvalue ?? null), "a worker's result")?.runId === run.id;
    if (sound) await store.add(job.returnvalue);
    else {
      givenUp.push(job.failedReason ?? "a worker sent back something that is not this run's result");
      pending.delete(jobId);
    }
    await queue.remove(jobId);
  }

  try {
    // Clear what an earlier runner left: failed jobs, so that they are tried again, and results that are on the disk.
    for (const jobId of await jobsThatAre("failed")) if (pending.has(jobId)) await queue.remove(jobId);
    for (const jobId of await jobsThatAre("completed")) {
      if (jobId.startsWith(owner) && store.get(jobId.slice(owner.length + 1))) await queue.remove(jobId);
    }
    await submit();
    let hintAt = performance.now() + PATIENCE;
    let renewAt = performance.now() + RENEWAL;
    while (pending.size > 0) {
      await sleep(POLL);
      const { active, waiting } = await queue.getJobCounts("active", "waiting");
      for (const jobId of await jobsThatAre("completed", "failed")) {
        if (pending.has(jobId)) await collect(jobId, pending.get(jobId)!);
      }
      await store.refresh();
      for (const [jobId, run] of pending) if (store.get(run.id) && pending.delete(jobId)) onRecorded(run);
      // Runs are missing from a queue that has drained, so Redis has lost them.
      if (active + waiting === 0) await submit();
      if (performance.now() > renewAt) {
        await storeTexts(redis, pending.values());
        renewAt += RENEWAL;
      }
      if (active > 0 || pending.size < runs.length) hintAt = Infinity;
      if (performance.now() > hintAt) {
        warn(`no worker has taken a run yet; start one with: atsg worker --queue ${address}`);
        hintAt = Infinity;
      }
    }
  } finally {
    await queue.close();
  }
  if (givenUp.length > 0) {
    throw new Error(
      `the workers could not do ${counted(givenUp.length, "run")}: ${[...new Set(givenUp)].join("; ")}\n` +
        "The same command tries them again.",
    );
  }
}
