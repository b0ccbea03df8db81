// What `atsg bench` prints at its end: how each method did, and why any runs failed.
import { flatGroup, groups } from "d3-array";
import { table } from "../terminal/table.js";
import { printable } from "../terminal/text.js";
import { type Comparison, comparisonsOf, type Contest } from "./report/comparison.js";
import { formatDifference, formatMean } from "./report/digits.js";
import { scoresOf, summarise, type Totals } from "./report/statistics.js";
import type { Brief } from "./results/brief.js";
import type { Settings } from "./settings/settings.js";

const seconds = (value: number): string => value.toFixed(value < 10 ? 3 : 1);

/** A star marks a figure that leaves out some of the games. */
function starred(figure: number | undefined, format: (figure: number) => string, isWhole: boolean): string {
  return figure === undefined ? "–" : `${format(figure)}${isWhole ? "" : "*"}`;
}

const value = (figure: number | undefined, row: Totals): string =>
  starred(figure, formatMean, row.gamesWithValue === row.gamesRun);
const gap = (figure: number | undefined, row: Totals): string =>
  starred(figure, (each) => formatDifference(each, row.meanValue), row.gamesWithBound === row.gamesRun);

function columnsOf({ measure, contests }: Comparison): Record<string, (row: Totals) => string | number> {
  const anyAssumes = contests.some(({ entries }) => entries.some(({ promised }) => promised !== undefined));
  return {
    runs: (row) => row.runs,
    proven: (row) => row.provenRuns,
    ...(anyAssumes && { promised: (row: Totals) => value(row.meanPromised, row) }),
    [measure === "guarantee" ? "mean guarantee" : "mean value"]: (row) => value(row.meanValue, row),
    "mean gap": (row) => gap(row.meanGapToBound, row),
    "worst gap": (row) => gap(row.worstGapToBound, row),
    "mean s": (row) => seconds(row.meanSeconds),
    "median s": (row) => seconds(row.medianSeconds),
    "worst s": (row) => seconds(row.worstSeconds),
    "peak MB": (row) => row.peakMemoryMb,
  };
}

/** A block of lines for each follower of one part of an experiment. */
export function summaryOf(settings: Settings, results: readonly Brief[]): string[][] {
  const sizes = (["rounds", "guards"] as const).filter((size) => (settings[size]?.length ?? 0) > 1);
  return comparisonsOf(results).map((comparison) => {
    const heading = [settings.name, comparison.title].filter(Boolean).join(": ");
    return [printable(heading), ...figures(comparison, sizes), ...failures(comparison)];
  });
}

/** A row for each method, and for each number of rounds or guards if several were asked for. */
function figures(comparison: Comparison, sizes: readonly ("rounds" | "guards")[]): string[] {
  const columns = columnsOf(comparison);
  const sizeOf = (contest: Contest): string[] => sizes.map((size) => `${contest[size] ?? "–"}`);
  const { compare } = new Intl.Collator("en", { numeric: true });
  const rows = groups(scoresOf(comparison), ({ contest, entrant }) => [...sizeOf(contest), entrant].join(" "))
    .sort(([one], [other]) => compare(one, other))
    .map(([, scores]) => {
      const totals = summarise(scores);
      return [
        scores[0].entrant,
        ...sizeOf(scores[0].contest),
        ...Object.values(columns).map((cell) => `${cell(totals)}`),
      ];
    });
  const anyStar = rows.some((row) => row.slice(1).some((cell) => cell.endsWith("*")));
  return [
    ...table([["method", ...sizes, ...Object.keys(columns)], ...rows], "lr", "  "),
    ...(anyStar ? ["  * leaves out the games with no strategy, or for a gap with no bound"] : []),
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
