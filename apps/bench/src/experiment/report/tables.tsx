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

const label = (column: string, index: number): string =>
  `  .results td:nth-of-type(${index + 1})::before { content: "${column}"; }`;

/** Headings wrap, so that a wide screen shows every column. On a narrow one, each row becomes a block of labelled figures. */
export const TABLE_STYLE = `
.results { font-size: .9rem; }
.results tr > * { padding: .3rem 0 .3rem .6rem; text-align: right; vertical-align: bottom; }
.results tr > :first-child { padding-left: 0; text-align: left; overflow-wrap: anywhere; }
.results td { white-space: nowrap; }
.failures tr > * { vertical-align: top; }
.failures td:nth-child(-n + 3) { white-space: nowrap; }
.failures td:nth-child(n + 4) { overflow-wrap: anywhere; }
@media screen and (max-width: 70rem) {
  .results thead, .failures thead { display: none; }
  .results tr { display: grid; grid-template-columns: repeat(auto-fill, minmax(5.9rem, 1fr)); padding: .5rem 0; border-top: 1px solid var(--rule); }
  .results tr > * { padding: .1rem 0; border: 0; text-align: left; white-space: normal; overflow-wrap: anywhere; }
  .results tbody th { grid-column: 1 / -1; font-weight: 650; }
  .results td::before { display: block; color: var(--muted); font-size: .7rem; }
${Object.keys(COLUMNS).map(label).join("\n")}
  .failures tr { display: flex; flex-wrap: wrap; padding: .5rem 0; border-top: 1px solid var(--rule); }
  .failures tr > * { padding-block: 0; border: 0; }
  .failures tbody th { font-weight: 650; }
}`;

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
        kind="failures"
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
