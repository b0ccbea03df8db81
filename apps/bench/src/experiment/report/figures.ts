import { type Chart, type ChartPoint, logAxis } from "@atsg/views/charts";
import { group, max, sort } from "d3-array";
import type { Comparison } from "./comparison.js";
import { ROUNDING } from "./digits.js";
import { byBucket, byRounds, solvedOverTime, summariesOf, type Summary } from "./statistics.js";

/** A chart with the words that go with it. */
export interface Figure extends Chart {
  /** The end of its file's name. */
  readonly name: string;
  readonly caption: string;
  /** Where a mean covers fewer games than its size has. */
  readonly shortfalls: readonly string[];
}

/** A log scale has no zero, and clocks say little below this many seconds. */
const LEAST_SECONDS = 0.001;

const FEWER_GAMES = "Hollow: a mean over fewer games than there are of that size.";
const AT_THE_LIMIT = "Hollow: includes unfinished runs, counted at the time limit, or covers fewer games.";

type Measure = "meanValue" | "bestValue" | "deviation" | "meanGap" | "meanSeconds";
type Coverage = "gamesRun" | "gamesWithValue" | "gamesWithDeviation" | "gamesWithGap";

/** Summaries along one axis of sizes. */
interface Series {
  readonly summaries: readonly Summary[];
  readonly label: string;
  readonly sizeName: (size: number) => string;
}

export const bucketName = (size: number): string => `B${size}`;

/** The figures of one comparison. One with nothing to show has no points. */
export function figuresOf(comparison: Comparison): Figure[] {
  const { measure } = comparison;
  const payoffAxis = { label: measure === "payoff" ? "expected payoff" : measure };
  const buckets: Series = {
    summaries: summariesOf(comparison, byBucket),
    label: "bucket Bi: games of about 10ⁱ nodes",
    sizeName: bucketName,
  };
  const rounds: Series = {
    summaries: summariesOf(comparison, byRounds),
    label: "rounds",
    sizeName: (size) => `${size} rounds`,
  };
  const repeated = new Set(
    buckets.summaries.filter((row) => row.gamesWithDeviation > 0).map((row) => row.entrant),
  );
  const heuristics = {
    ...buckets,
    summaries: buckets.summaries.filter(({ entrant }) => repeated.has(entrant)),
  };
  return [
    {
      name: "payoff",
      title: `Mean ${measure} of the leader`,
      caption: "The paper's Figure 2. A run that was stopped counts with the strategy that it had.",
      y: payoffAxis,
      ...lines(buckets, "meanValue", "gamesWithValue"),
    },
    {
      name: "time",
      title: "Mean time",
      caption: "The paper's Figure 3. A run that timed out or gave no strategy counts at the time limit.",
      ...times(buckets),
    },
    {
      name: "deviation",
      title: `Standard deviation of the heuristics' ${measure}`,
      caption:
        "The paper's Figure 4: over a game's runs, then averaged. It needs two runs of a game or more.",
      y: { label: "standard deviation", zero: true },
      ...lines(heuristics, "deviation", "gamesWithDeviation"),
    },
    {
      name: "mean-and-best",
      title: `Mean and best ${measure} of the heuristics`,
      caption:
        "The paper's Figure 5: the mean and the best of a game's runs. It needs two runs of a game or more.",
      y: payoffAxis,
      ...lines(heuristics, "meanValue", "gamesWithValue"),
      dashed: lines(heuristics, "bestValue", "gamesWithValue").points,
      key: "Solid: the mean of a game's runs. Dashed: the best. Hollow: fewer games.",
    },
    {
      name: "gap",
      title: "Mean gap to the proven optimum",
      caption: `The optimum less the ${measure}, over the games whose optimum some run has proved.`,
      y: { label: "gap", zero: true },
      ...lines(buckets, "meanGap", "gamesWithGap"),
    },
    solved(comparison),
    {
      name: "time-by-rounds",
      title: "Mean time by rounds",
      caption:
        "Only games that have rounds. A run that timed out or gave no strategy counts at the time limit.",
      ...times(rounds),
    },
  ];
}

function sizeAxis({ summaries, label, sizeName }: Series): Chart["x"] {
  const ticks = [...new Set(summaries.map(({ size }) => size))];
  return {
    label,
    type: "linear",
    domain: [Math.min(...ticks), Math.max(...ticks)],
    ticks,
    tickFormat: (size: number) => sizeName(size).split(" ")[0],
  };
}

function lines(
  series: Series,
  measure: Measure,
  coverage: Coverage,
  doubtful = (row: Summary) => row[coverage] < row.games,
): Pick<Figure, "x" | "points" | "shortfalls" | "key"> {
  const gamesBySize = sort(
    new Map(series.summaries.map(({ size, games }) => [size, games])),
    ([size]) => size,
  );
  const points: ChartPoint[] = [];
  const shortfalls: string[] = [];
  for (const [entrant, rows] of group(series.summaries, (row) => row.entrant)) {
    const counts: string[] = [];
    let stretch = 0;
    for (const [size, games] of gamesBySize) {
      const row = rows.find((candidate) => candidate.size === size);
      const [y, covered] = [
        withoutNoise(row?.[measure], measure === "meanSeconds" ? 0 : row?.meanValue),
        row?.[coverage] ?? 0,
      ];
      if (row && y !== undefined) points.push({ line: entrant, x: size, y, partial: doubtful(row), stretch });
      else stretch++;
      if (covered < games) counts.push(`${covered} of ${games} games at ${series.sizeName(size)}`);
    }
    if (counts.length > 0) shortfalls.push(`${entrant}: ${counts.join(", ")}`);
  }
  const key = points.some(({ partial }) => partial) ? FEWER_GAMES : undefined;
  return { x: sizeAxis(series), points, shortfalls, key };
}

/** An axis fits itself to its points, and would blow a rounding error up to the height of the chart. */
function withoutNoise(figure: number | undefined, payoff = 0): number | undefined {
  if (figure === undefined) return undefined;
  return Math.abs(figure) < ROUNDING * Math.abs(payoff) ? 0 : Number(figure.toPrecision(9));
}

function times(series: Series): Omit<Figure, "name" | "title" | "caption"> {
  const doubtful = (row: Summary): boolean =>
    row.gamesRun < row.games || row.timedOutRuns + row.runsWithoutStrategy > 0;
  const { points, key, ...rest } = lines(series, "meanSeconds", "gamesRun", doubtful);
  const raised = points.map((point) => ({ ...point, y: Math.max(point.y, LEAST_SECONDS) }));
  const seconds = raised.map(({ y }) => y);
  return { ...rest, points: raised, y: logAxis("seconds", seconds), key: key && AT_THE_LIMIT };
}

function solved(comparison: Comparison): Figure {
  const steps = solvedOverTime(comparison).map(({ entrant, seconds, games }) => ({
    line: entrant,
    x: Math.max(seconds, LEAST_SECONDS),
    y: games,
  }));
  const end = max(steps, ({ x }) => x)!;
  const points = [...group(steps, ({ line }) => line).values()].flatMap((line) => [
    { ...line[0], y: 0 },
    ...line,
    { ...line.at(-1)!, x: end },
  ]);
  const known = comparison.contests.filter(({ optimum }) => optimum !== undefined).length;
  const seconds = steps.map(({ x }) => x);
  return {
    name: "solved",
    title: "Games solved against time",
    caption:
      "A game is solved when a run returns its optimum, with or without a proof of its own; one of n runs counts 1/n. " +
      `The optimum is known for ${known} of ${comparison.contests.length} games.`,
    x: logAxis("seconds", seconds),
    y: { label: "games", domain: [0, Math.max(known, 1)] },
    points,
    steps: true,
    shortfalls: [],
  };
}
