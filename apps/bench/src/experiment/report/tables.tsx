import { counted } from "@atsg/toolkit/wording";
import { Table } from "@atsg/views";
import { flatGroup } from "d3-array";
import type { VNode } from "preact";
import { printable } from "../../terminal/text.js";
import type { Comparison } from "./comparison.js";
import { formatDifference, formatMean } from "./digits.js";
import { bucketName } from "./figures.js";
import {
  allTogether,
  byBucket,
  byGuards,
  byRounds,
  type Sizing,
  summariesOf,
  type Summary,
} from "./statistics.js";

/** The characters of a message that a table shows. */
const LONGEST_REASON = 200;

const value = (number?: number): string => (number === undefined ? "–" : formatMean(number));
const difference = (number: number | undefined, { meanValue }: Summary): string =>
  number === undefined ? "–" : formatDifference(number, meanValue);

const COLUMNS: Readonly<Record<string, (row: Summary) => string | number>> = {
  "Mean value": ({ meanValue }) => value(meanValue),
  "Best value": ({ bestValue }) => value(bestValue),
  Deviation: (row) => difference(row.deviation, row),
  "Mean gap": (row) => difference(row.meanGapToBound, row),
  "Mean seconds": ({ meanSeconds }) => meanSeconds.toFixed(3),
  "Peak MB": ({ peakMemoryMb }) => peakMemoryMb,
  "Games answered": ({ gamesWithValue, games }) => `${gamesWithValue} of ${games}`,
  Runs: ({ runs }) => runs,
  Proven: ({ provenRuns }) => provenRuns,
  "At the optimum": ({ solvedRuns }) => solvedRuns,
  "Timed out": ({ timedOutRuns }) => timedOutRuns,
  "No strategy": ({ runsWithoutStrategy }) => runsWithoutStrategy,
};

/** The table that the report leads with: each method over all the games. */
export function Overview({ comparison }: { comparison: Comparison }): VNode {
  return (
    <section>
      <h2>The leader's {comparison.measure} over all games</h2>
      <Summaries rows={summariesOf(comparison, allTogether)} />
      <p class="note">
        A mean covers only the games that the method answered. A gap is the distance to the optimum, or to the
        least upper bound where no run proved the optimum. A run that timed out or gave no strategy counts at
        the time limit.
      </p>
    </section>
  );
}

const SIZINGS: readonly [title: string, sizing: Sizing, sizeName: (size: number) => string][] = [
  ["By bucket: Bi holds the games of about 10ⁱ nodes", byBucket, bucketName],
  ["By rounds", byRounds, (size) => counted(size, "round")],
  ["By guards", byGuards, (size) => counted(size, "guard")],
];

/** The same figures for each size of game, and the runs that failed. */
export function Details({ comparison }: { comparison: Comparison }): VNode {
  return (
    <>
      {SIZINGS.map(([title, sizing, sizeName]) => {
        const rows = summariesOf(comparison, sizing);
        return (
          new Set(rows.map(({ size }) => size)).size > 1 && (
            <details>
              <summary>{title}</summary>
              <Summaries rows={rows} sizeName={sizeName} />
            </details>
          )
        );
      })}
      <Failures comparison={comparison} />
    </>
  );
}

function Summaries({
  rows,
  sizeName,
}: {
  rows: readonly Summary[];
  sizeName?: (size: number) => string;
}): VNode {
  return (
    <Table
      kind="results"
      align="lr"
      stacks="early"
      columns={["Method", ...Object.keys(COLUMNS)]}
      items={rows}
      cells={(row) => [
        sizeName ? `${row.entrant}, ${sizeName(row.size)}` : row.entrant,
        ...Object.values(COLUMNS).map((cell) => cell(row)),
      ]}
    />
  );
}

function Failures({ comparison }: { comparison: Comparison }): VNode | null {
  const failures = comparison.contests.flatMap(({ entries }) => entries.filter((run) => run.value === null));
  if (failures.length === 0) return null;
  return (
    <details open>
      <summary>Runs with no strategy</summary>
      <Table
        align="lrrl"
        stacks
        columns={["Method", "Status", "Runs", "Smallest game", "Its message"]}
        items={flatGroup(
          failures,
          ({ entrant }) => entrant,
          ({ status }) => status,
        )}
        cells={([entrant, status, runs]) => {
          const [{ game, message = "" }] = runs;
          const reason = message.split("\n")[0].slice(0, LONGEST_REASON);
          return [entrant, status, counted(runs.length, "run"), game.name, reason].map(printable);
        }}
      />
    </details>
  );
}
