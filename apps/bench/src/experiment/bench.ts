import { counted } from "@atsg/toolkit/wording";
import { printBlocks } from "../terminal/table.js";
import { printable } from "../terminal/text.js";
import { execute } from "./process/execute.js";
import { formatDuration, withProgressBar } from "./progress.js";
import { ResultStore } from "./results/store.js";
import { formatAlpha } from "@atsg/toolkit";
import { runsOf } from "./settings/expand.js";
import type { Run } from "./settings/run.js";
import type { Settings } from "./settings/settings.js";
import { type Shard, type Share, shareOf } from "./settings/shards.js";
import { summaryOf } from "./summary.js";

/** Where and how an experiment is carried out. None of it changes a run. */
export interface Execution {
  readonly jobs: number;
  readonly shard?: Shard;
  readonly queue?: string;
}

/** Does the runs of an experiment that its folder does not hold yet, and then sums up each of its parts. */
export async function bench(parts: readonly Settings[], { jobs, shard, queue }: Execution): Promise<void> {
  const [{ out }] = parts;
  const runsByPart: Run[][] = [];
  for (const part of parts) runsByPart.push(await runsOf(part));
  // A run that two parts ask for is done once.
  const all = [...new Map(runsByPart.flat().map((run) => [run.id, run])).values()];
  const connection =
    queue === undefined ? undefined : await (await import("./queue/connection.js")).connect(queue);
  try {
    const store = await ResultStore.open(out, shard && `${shard.number}/${shard.count}`);
    const share = shard ? await shareOf(all, shard, store) : { runs: all };
    const due = share.runs.filter(({ id }) => !store.get(id));
    printBlocks([announcement(parts, share, due)]);
    await withProgressBar(share.runs.length, due.length, async (advance) => {
      if (!connection) return runHere(due, store, jobs, advance);
      const { dispatch } = await import("./queue/dispatch.js");
      return dispatch(due, store, connection, advance);
    });
    const own = new Set(share.runs.map(({ id }) => id));
    const summaries = parts.flatMap((part, index) =>
      summaryOf(
        part,
        runsByPart[index].filter(({ id }) => own.has(id)).map(({ id }) => store.get(id)!),
      ),
    );
    process.stdout.write("\n");
    printBlocks([
      ...summaries,
      [printable(`Results are in ${store.path}; draw them with: atsg report ${out}`)],
    ]);
  } finally {
    connection?.redis.disconnect();
  }
}

function announcement(parts: readonly Settings[], { runs, byRank }: Share, due: readonly Run[]): string[] {
  const games = new Set(runs.map(({ game }) => game.id)).size;
  const alphas = [...new Set(parts.flatMap(({ alpha }) => alpha.map(formatAlpha)))].join(", ");
  const seconds = due.reduce((sum, { settings }) => sum + settings.timeLimit, 0);
  const longest = due.length > 0 ? `, at most ${formatDuration(seconds)} of solving` : "";
  const lines = [
    `${counted(runs.length, "run")} on ${counted(games, "game")} at α = ${alphas}: ` +
      `${runs.length - due.length} already recorded, ${due.length} to do${longest}`,
  ];
  if (byRank)
    lines.push("Version 1.0 began this experiment, so the runs are dealt to shards as it dealt them.");
  if (byRank?.doneElsewhere)
    lines.push(`The other shards' folders hold ${byRank.doneElsewhere} more of this shard's runs.`);
  return lines;
}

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
