import { counted } from "@atsg/toolkit/wording";
import { groups } from "d3-array";
import { printBlocks, table } from "../terminal/table.js";
import { printable } from "../terminal/text.js";
import { runsOf, type Shard, shardOf } from "./plan/expand.js";
import type { Plan } from "./plan/plan.js";
import type { Run } from "./plan/run.js";
import { execute } from "./process/execute.js";
import { formatDuration, methodLabel, withProgressBar } from "./progress.js";
import { ResultStore } from "./results/store.js";

/** Where and how a plan is carried out. None of it changes a run. */
export interface Execution {
  readonly jobs: number;
  readonly shard?: Shard;
  readonly queue?: string;
}

/** Does the runs of a plan that its folder does not hold yet. */
export async function bench(plan: Plan, { jobs, shard, queue }: Execution): Promise<void> {
  const all = await runsOf(plan);
  const runs = shard ? shardOf(all, shard) : all;
  const connection =
    queue === undefined ? undefined : await (await import("./queue/connection.js")).connect(queue);
  try {
    const store = await ResultStore.open(plan.out);
    const due = runs.filter(({ id }) => !store.get(id));
    const games = new Set(runs.map(({ game }) => game.id)).size;
    const longest =
      due.length > 0 ? `, at most ${formatDuration(due.length * plan.timeLimit)} of solving` : "";
    say(
      `${counted(runs.length, "run")} on ${counted(games, "game")} at α = ${plan.alpha.join(", ")}: ` +
        `${runs.length - due.length} already recorded, ${due.length} to do${longest}`,
    );
    await withProgressBar(runs.length, due.length, async (advance) => {
      if (!connection) return runHere(due, store, jobs, advance);
      const { dispatch } = await import("./queue/dispatch.js");
      return dispatch(due, store, connection, advance);
    });
    printBlocks([tally(runs, store)]);
    say(`Results are in ${store.path}; draw them with: atsg report ${plan.out}`);
  } finally {
    connection?.redis.disconnect();
  }
}

const say = (line: string): void => printBlocks([[printable(line)]]);

async function runHere(
  runs: readonly Run[],
  store: ResultStore,
  jobs: number,
  advance: () => void,
): Promise<void> {
  const remaining = runs.values();
  const lane = async (): Promise<void> => {
    try {
      for (const run of remaining) {
        // Another runner on this folder may have done it meanwhile.
        await store.refresh();
        if (!store.get(run.id)) await store.add(await execute(run));
        advance();
      }
    } finally {
      // If this lane failed, as on a full disk, the others must not go on for days with nowhere to write.
      while (!remaining.next().done);
    }
  };
  await Promise.all(Array.from({ length: Math.min(jobs, runs.length) }, lane));
}

/** How many runs of each method ended in each way, with the first reason given for each kind of failure. */
function tally(runs: readonly Run[], store: ResultStore): string[] {
  const byEnding = groups(
    runs.map(({ id }) => store.get(id)!),
    ({ method, options }) => methodLabel(method, options.preset),
    ({ status }) => status,
  );
  const rows = byEnding.flatMap(([method, statuses]) =>
    statuses.map(([status, results]) => {
      const reason = results.find(({ message }) => message)?.message?.split("\n")[0] ?? "";
      return [method, String(results.length), status, reason];
    }),
  );
  return table(rows, "lrl", "  ");
}
