import { appendFileSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { scratchFolder } from "../../../../test/support/command.js";
import { ResultStore } from "../../src/experiment/results/store.js";
import { digest } from "../../src/experiment/settings/run.js";
import { shareOf } from "../../src/experiment/settings/shards.js";
import { resultOf, resultsFile } from "./fixtures.js";

const scratch = scratchFolder();
const runsUpTo = (count) => Array.from({ length: count }, (_, index) => ({ id: digest(index) }));
const idsOf = (runs) => runs.map(({ id }) => id).sort();

/** Does three shards in turn, and returns the ids of the runs that each had to do. */
async function doShards(runs, folderOf) {
  const done = [];
  for (const number of [1, 2, 3]) {
    const store = await ResultStore.open(join(scratch, folderOf(number)), `${number}/3`);
    const due = (await shareOf(runs, { number, count: 3 }, store)).runs.filter(({ id }) => !store.get(id));
    for (const { id } of due) await store.add(resultOf({ runId: id }));
    done.push(idsOf(due));
  }
  return done;
}

/** Records the first runs of a shard as version 1.0 did, and returns their ids. */
function beginByRank(runs, number, folder, count) {
  const ids = idsOf(runs)
    .filter((_, rank) => rank % 3 === number - 1)
    .slice(0, count);
  mkdirSync(join(scratch, folder), { recursive: true });
  for (const runId of ids)
    appendFileSync(resultsFile(join(scratch, folder)), `${JSON.stringify(resultOf({ runId }))}\n`);
  return ids;
}

describe("shards", () => {
  const [runs, more] = [runsUpTo(30), runsUpTo(34)];

  it("do each run once, and only the new ones when runs are added", async () => {
    const apart = (number) => `apart/${number}/results`;
    const first = await doShards(runs, apart);
    expect(first.flat().sort()).toEqual(idsOf(runs));
    expect(Math.min(...first.map((ids) => ids.length))).toBeGreaterThan(4);
    expect((await doShards(more.toReversed(), apart)).flat().sort()).toEqual(idsOf(more.slice(30)));
  });

  it("finish what version 1.0 began, in folders that cannot see each other", async () => {
    const apart = (number) => `old-apart/${number}/results`;
    const begun = [1, 2, 3].flatMap((number) => beginByRank(runs, number, apart(number), 4));
    expect([...begun, ...(await doShards(runs, apart)).flat()].sort()).toEqual(idsOf(runs));
  });

  it("finish it when some had not started, and repeat nothing when runs are then added", async () => {
    const beside = (number) => `old/shard-0${number}`;
    const begun = beginByRank(runs, 2, beside(2), 4);
    expect([...begun, ...(await doShards(runs, beside)).flat()].sort()).toEqual(idsOf(runs));
    expect((await doShards(more, beside)).flat().sort()).toEqual(idsOf(more.slice(30)));
  });

  it("do not take a whole experiment in a folder of a like name for another shard", async () => {
    for (const number of [1, 2, 3]) beginByRank(runs, number, "tries/try-1", 10);
    expect((await doShards(runs, () => "tries/try-2")).flat().sort()).toEqual(idsOf(runs));
  });
});
