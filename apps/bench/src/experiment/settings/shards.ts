// Splits an experiment among the tasks of a job array, which cannot talk to each other.
import { readdirSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Brief } from "../results/brief.js";
import { ResultReader, resultsPath } from "../results/reader.js";
import type { ResultStore } from "../results/store.js";
import type { Run } from "./run.js";

/** One of the `count` shards of an experiment, numbered from 1. */
export interface Shard {
  readonly number: number;
  readonly count: number;
}

/** The runs that fall to a shard. */
export interface Share {
  readonly runs: readonly Run[];
  /** Set if the experiment was begun by version 1.0, and so is dealt by that version's rule. */
  readonly byRank?: { readonly doneElsewhere: number };
}

/** A run's id alone decides its shard, so adding runs to an experiment moves none. */
const shardOf = (runId: string, count: number): number => 1 + (parseInt(runId.slice(0, 12), 16) % count);

/**
 * Version 1.0 dealt the runs out in turn, in the order of their ids. Its results have no `shard` field. All shards of an
 * experiment that it began must keep its rule, or they would repeat some runs and leave others out. A shard that has
 * recorded nothing yet learns of this from the folders of the others.
 */
export async function shareOf(
  all: readonly Run[],
  { number, count }: Shard,
  store: ResultStore,
): Promise<Share> {
  const ids = all.map(({ id }) => id).sort();
  const byRank = new Map(ids.map((id, rank) => [id, 1 + (rank % count)]));
  const oldIn = (results: Pick<ResultStore, "get">): string[] => ids.filter((id) => isOld(results.get(id)));

  let begunByRank = oldIn(store).length > 0;
  const elsewhere = new Set<string>();
  for (const [other, folder] of neighboursOf(dirname(store.path), { number, count })) {
    const reader = new ResultReader(resultsPath(folder));
    // That shard may not have started yet.
    await reader.readOn().catch(() => {});
    const old = oldIn(reader.results);
    begunByRank ||= old.length > 0 && old.every((id) => byRank.get(id) === other);
    for (const id of reader.results.keys()) elsewhere.add(id);
  }
  if (!begunByRank) return { runs: all.filter(({ id }) => shardOf(id, count) === number) };

  // By that rule an added run moves others between shards, so some of this shard's may be in another's folder.
  const dealt = all.filter(({ id }) => byRank.get(id) === number);
  const runs = dealt.filter(({ id }) => store.get(id) ?? !elsewhere.has(id));
  return { runs, byRank: { doneElsewhere: dealt.length - runs.length } };
}

const isOld = (result: Brief | undefined): boolean => result !== undefined && result.shard === undefined;

/** If a folder's name holds its shard's number, as `results/7` or `shard-07` does: the like folders of the other shards. */
function neighboursOf(folder: string, { number, count }: Shard): [shard: number, folder: string][] {
  const path = resolve(folder);
  const name = basename(path);
  const digits = [...name.matchAll(/\d+/g)].find(([text]) => Number(text) === number);
  if (!digits) return [];
  const [before, after] = [name.slice(0, digits.index), name.slice(digits.index + digits[0].length)];
  return readdirSync(dirname(path)).flatMap((other) => {
    const middle = other.slice(before.length, other.length - after.length);
    const shard = /^\d+$/.test(middle) && other === before + middle + after ? Number(middle) : 0;
    return shard >= 1 && shard <= count && shard !== number ? [[shard, join(dirname(path), other)]] : [];
  });
}
