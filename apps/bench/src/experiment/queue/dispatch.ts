// The runner's side of the queue. A result stays in Redis until it is on the disk, so either side may be killed.
import { realpathSync } from "node:fs";
import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { FORMAT_VERSION } from "@atsg/toolkit";
import { counted } from "@atsg/toolkit/wording";
import { Queue } from "bullmq";
import { warn } from "../../terminal/warn.js";
import { digest, type Run } from "../plan/run.js";
import { parseResult } from "../results/brief.js";
import type { Result } from "../results/result.js";
import type { ResultStore } from "../results/store.js";
import { type Connection, type JobData, QUEUE_NAME } from "./connection.js";

/** Milliseconds between looks at the queue. */
const POLL = 250;
/** Milliseconds after which a queue with no workers is worth a word. */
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

  /** Redis ignores a job whose id it already has, so this may be repeated. */
  async function submit(): Promise<void> {
    const jobs = [...pending].map(([jobId, run]) => ({
      name: "run",
      data: { formatVersion: FORMAT_VERSION, run },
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
    // A failure from an earlier sitting deserves another try, and a result that is on the disk is of no more use.
    for (const jobId of await queue.getRanges(["failed"])) if (pending.has(jobId)) await queue.remove(jobId);
    for (const jobId of await queue.getRanges(["completed"])) {
      if (jobId.startsWith(owner) && store.get(jobId.slice(owner.length + 1))) await queue.remove(jobId);
    }
    await submit();
    let hintAt = performance.now() + PATIENCE;
    while (pending.size > 0) {
      await sleep(POLL);
      const { active, waiting } = await queue.getJobCounts("active", "waiting");
      for (const jobId of await queue.getRanges(["completed", "failed"])) {
        if (pending.has(jobId)) await collect(jobId, pending.get(jobId)!);
      }
      await store.refresh();
      for (const [jobId, run] of pending) if (store.get(run.id) && pending.delete(jobId)) onRecorded(run);
      // Runs are missing from a queue that has drained, so Redis has lost them.
      if (active + waiting === 0) await submit();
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
