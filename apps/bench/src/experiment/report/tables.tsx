import { formatValue } from "@atsg/toolkit/wording";
import { Table } from "@atsg/views";
import { flatGroup } from "d3-array";
import type { VNode } from "preact";
import { printable } from "../../terminal/text.js";
import type { Comparison } from "./comparison.js";
import { bucketName } from "./figures.js";
import { byBucket, byRounds, summariesOf, type Summary } from "./statistics.js";

/** The characters of a message that a table shows. */
const LONGEST_REASON = 200;

const value = (number?: number): string => (number === undefined ? "–" : formatValue(number));

const COLUMNS: Readonly<Record<string, (row: Summary) => string | number>> = {
  "Games with a strategy": ({ gamesWithValue, games }) => `${gamesWithValue} of ${games}`,
  Runs: ({ runs }) => runs,
  Proven: ({ provenRuns }) => provenRuns,
  "At the optimum": ({ solvedRuns }) => solvedRuns,
  "Timed out": ({ timedOutRuns }) => timedOutRuns,
  "No strategy": ({ runsWithoutStrategy }) => runsWithoutStrategy,
  "Mean payoff": ({ meanValue }) => value(meanValue),
  "Best payoff": ({ bestValue }) => value(bestValue),
  Deviation: ({ deviation }) => value(deviation),
  "Mean gap": ({ meanGap }) => value(meanGap),
  "Mean seconds": ({ meanSeconds }) => meanSeconds.toFixed(3),
  "Peak MB": ({ peakMemoryMb }) => peakMemoryMb,
};

/** The numbers behind a comparison's figures, and its failures. */
export function Tables({ comparison }: { comparison: Comparison }): VNode {
  return (
    <>
      <Summaries sizing="Bucket" rows={summariesOf(comparison, byBucket)} sizeName={bucketName} />
      <Summaries sizing="Rounds" rows={summariesOf(comparison, byRounds)} sizeName={String} />
      <Failures comparison={comparison} />
    </>
  );
}

interface SummariesProps {
  readonly sizing: string;
  readonly rows: readonly Summary[];
  readonly sizeName: (size: number) => string;
}

function Summaries({ sizing, rows, sizeName }: SummariesProps): VNode | null {
  if (rows.length === 0) return null;
  return (
    <details open>
      <summary>By {sizing.toLowerCase()}</summary>
      <Table
        kind="numbers"
        columns={["Method", sizing, ...Object.keys(COLUMNS)]}
        items={rows}
        cells={(row) => [row.entrant, sizeName(row.size), ...Object.values(COLUMNS).map((cell) => cell(row))]}
      />
    </details>
  );
}

function Failures({ comparison }: { comparison: Comparison }): VNode | null {
  const failures = comparison.contests.flatMap(({ entries }) =>
    entries.filter((run) => run.leaderValue === null),
  );
  if (failures.length === 0) return null;
  return (
    <details open>
      <summary>Runs with no strategy</summary>
      <Table
        columns={["Method", "Status", "Runs", "Smallest game", "Its message"]}
        items={flatGroup(
          failures,
          ({ entrant }) => entrant,
          ({ status }) => status,
        )}
        cells={([entrant, status, runs]) => {
          const [{ game, message = "" }] = runs;
          const reason = message.split("\n")[0].slice(0, LONGEST_REASON);
          return [entrant, status, String(runs.length), game.name, reason].map(printable);
        }}
      />
    </details>
  );
}
