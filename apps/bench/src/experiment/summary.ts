// What `atsg bench` prints at its end: how each method did, and why any runs failed.
import { flatGroup, groups } from "d3-array";
import { describeFollower, formatValue } from "@atsg/toolkit/wording";
import { table } from "../terminal/table.js";
import { printable } from "../terminal/text.js";
import { type Comparison, comparisonsOf, type Contest } from "./report/comparison.js";
import { scoresOf, summarise, type Totals } from "./report/statistics.js";
import type { Brief } from "./results/brief.js";
import type { Settings } from "./settings/settings.js";

const seconds = (value: number): string => value.toFixed(value < 10 ? 3 : 1);

/** A star marks a figure that leaves out some of the games. */
const over = (value: number | undefined, games: number, { gamesRun }: Totals): string =>
  value === undefined ? "–" : `${formatValue(value)}${games < gamesRun ? "*" : ""}`;

const COLUMNS: Readonly<Record<string, (row: Totals) => string | number>> = {
  runs: (row) => row.runs,
  proven: (row) => row.provenRuns,
  "mean value": (row) => over(row.meanValue, row.gamesWithValue, row),
  "mean gap": (row) => over(row.meanGapToBound, row.gamesWithBound, row),
  "worst gap": (row) => over(row.worstGapToBound, row.gamesWithBound, row),
  "mean s": (row) => seconds(row.meanSeconds),
  "median s": (row) => seconds(row.medianSeconds),
  "worst s": (row) => seconds(row.worstSeconds),
  "peak MB": (row) => row.peakMemoryMb,
};

/** A block of lines for each follower of one part of an experiment. */
export function summaryOf(settings: Settings, results: readonly Brief[]): string[][] {
  const sizes = (["rounds", "guards"] as const).filter((size) => (settings[size]?.length ?? 0) > 1);
  return comparisonsOf(results).map((comparison) => {
    const heading = [settings.name, describeFollower(comparison.follower)].filter(Boolean).join(": ");
    return [printable(heading), ...figures(comparison, sizes), ...failures(comparison)];
  });
}

/** A row for each method, and for each number of rounds or guards if several were asked for. */
function figures(comparison: Comparison, sizes: readonly ("rounds" | "guards")[]): string[] {
  const sizeOf = (contest: Contest): string[] => sizes.map((size) => `${contest[size] ?? "–"}`);
  const { compare } = new Intl.Collator("en", { numeric: true });
  const rows = groups(scoresOf(comparison), ({ contest, entrant }) => [...sizeOf(contest), entrant].join(" "))
    .sort(([one], [other]) => compare(one, other))
    .map(([, scores]) => {
      const totals = summarise(scores);
      return [
        scores[0].entrant,
        ...sizeOf(scores[0].contest),
        ...Object.values(COLUMNS).map((cell) => `${cell(totals)}`),
      ];
    });
  const starred = rows.some((row) => row.slice(1).some((cell) => cell.endsWith("*")));
  return [
    ...table([["method", ...sizes, ...Object.keys(COLUMNS)], ...rows], "lr", "  "),
    ...(starred ? ["  * leaves out the games with no strategy, or for a gap with no bound"] : []),
  ];
}

/** How many runs were stopped or failed in each way, with the first reason given. */
function failures({ contests }: Comparison): string[] {
  const unfinished = contests
    .flatMap(({ entries }) => entries)
    .filter(({ status }) => status !== "optimal" && status !== "feasible");
  const rows = flatGroup(
    unfinished,
    ({ entrant }) => entrant,
    ({ status }) => status,
  ).map(([entrant, status, runs]) => {
    const reason = runs.find(({ message }) => message)?.message?.split("\n")[0] ?? "";
    return [entrant, String(runs.length), status, reason];
  });
  return rows.length > 0
    ? ["  Runs that did not finish, counted at the time limit:", ...table(rows, "lrl", "    ")]
    : [];
}
