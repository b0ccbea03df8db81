import { formatSheet } from "@atsg/core/formats";
import type { Comparison } from "./comparison.js";
import { byBucket, scoresOf, type Sizing, summariesOf } from "./statistics.js";

type Row = Record<string, string | number | undefined>;

function csv(comparisons: readonly Comparison[], rowsOf: (comparison: Comparison) => Row[]): string {
  const rows: Row[] = comparisons.flatMap((comparison) => {
    const { model, alpha, slack } = comparison;
    return rowsOf(comparison).map((row) => ({ follower: model, alpha, ...row, slack }));
  });
  if (rows.length === 0) return "";
  const columns = Object.keys(rows[0]);
  return formatSheet([columns, ...rows.map((row) => columns.map((column) => row[column] ?? ""))]);
}

/** A row for each follower, entrant and size of game. */
export function summaryCsv(comparisons: readonly Comparison[], sizeColumn: string, sizing: Sizing): string {
  return csv(comparisons, (comparison) =>
    summariesOf(comparison, sizing).map(({ entrant, size, ...statistics }) => ({
      method: entrant,
      [sizeColumn]: size,
      ...statistics,
    })),
  );
}

/** A row for each follower, game and entrant. */
export function gamesCsv(comparisons: readonly Comparison[]): string {
  return csv(comparisons, (comparison) =>
    scoresOf(comparison).map(({ entrant, contest, runs, seconds, ...statistics }) => ({
      method: entrant,
      game: contest.name,
      gameId: contest.id,
      nodeCount: contest.nodeCount,
      bucket: byBucket(contest),
      rounds: contest.rounds,
      optimum: contest.optimum,
      runs: runs.length,
      statuses: [...new Set(runs.map(({ status }) => status))].join(" "),
      ...statistics,
      meanSeconds: seconds,
      guards: contest.guards,
      bound: contest.bound,
    })),
  );
}
