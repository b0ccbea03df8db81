// Each statistic is taken over a game's runs first and then over games, so every game weighs the same.
import { deviation, group, max, mean, median, sum } from "d3-array";
import { type Comparison, type Contest, type Entry, exceeds } from "./comparison.js";

/** How one entrant did on one game. Values and gaps are over the runs that gave a strategy. */
export interface Score {
  readonly entrant: string;
  readonly contest: Contest;
  readonly runs: readonly Entry[];
  readonly meanValue?: number;
  readonly bestValue?: number;
  /** The sample standard deviation, given two values or more. */
  readonly deviation?: number;
  readonly meanGap?: number;
  readonly bestGap?: number;
  readonly seconds: number;
}

/** How one entrant did on the games of one size. */
export interface Summary extends Totals {
  readonly entrant: string;
  readonly size: number;
  /** The games of this size that any entrant was run on. */
  readonly games: number;
}

/** How one entrant did on some games. */
export interface Totals {
  /** The numbers of games behind the times, the values, the deviations and the gaps. */
  readonly gamesRun: number;
  readonly gamesWithValue: number;
  readonly gamesWithDeviation: number;
  readonly gamesWithGap: number;
  readonly runs: number;
  readonly provenRuns: number;
  readonly solvedRuns: number;
  readonly timedOutRuns: number;
  readonly runsWithoutStrategy: number;
  readonly meanValue?: number;
  readonly bestValue?: number;
  readonly deviation?: number;
  readonly meanGap?: number;
  readonly bestGap?: number;
  readonly worstGap?: number;
  readonly meanSeconds: number;
  readonly medianSeconds: number;
  readonly peakMemoryMb: number;
  /** The longest single run. */
  readonly worstSeconds: number;
  /** Gaps to the best bound, which a game can have even if no run proved its optimum. The worst is a single run's. */
  readonly gamesWithBound: number;
  readonly meanGapToBound?: number;
  readonly worstGapToBound?: number;
  /** What the strategies would be worth against the follower that the method assumed. */
  readonly meanPromised?: number;
}

/** A way to sort games by size. */
export type Sizing = (contest: Contest) => number | undefined;

/** Eq. 20, as the exponent i of the bucket Bᵢ. */
export const byBucket: Sizing = ({ nodeCount }) => Math.round(Math.log10(nodeCount));
export const byRounds: Sizing = ({ rounds }) => rounds;
export const byGuards: Sizing = ({ guards }) => guards;
export const allTogether: Sizing = () => 0;

/** Whether a run was stopped by the clock or gave no strategy. */
export const unfinished = ({ status, value }: Entry): boolean => status === "time-limit" || value === null;

/** As in the paper, an unfinished run counts at the time limit. Otherwise a method that fails quickly would look fast. */
const chargedSeconds = (run: Entry): number => (unfinished(run) ? run.options.timeLimit : run.seconds);

const reachedOptimum = ({ value }: Entry, { optimum }: Contest): boolean =>
  value !== null && optimum !== undefined && !exceeds(optimum, value);

export function scoresOf({ contests }: Comparison): Score[] {
  return contests.flatMap((contest) =>
    [...group(contest.entries, ({ entrant }) => entrant)].map(([entrant, runs]) => {
      const values = runs.map(({ value }) => value);
      const gapOf = (value?: number): number | undefined =>
        value === undefined || contest.optimum === undefined ? undefined : contest.optimum - value;
      const [meanValue, bestValue] = [mean(values), max(runs, (run) => run.value)];
      return {
        entrant,
        contest,
        runs,
        meanValue,
        bestValue,
        deviation: deviation(values),
        meanGap: gapOf(meanValue),
        bestGap: gapOf(bestValue),
        seconds: sum(runs, chargedSeconds) / runs.length,
      };
    }),
  );
}

/** A summary for each entrant and size, in that order. A game that has no such size is left out. */
export function summariesOf(comparison: Comparison, sizing: Sizing): Summary[] {
  const bySize = group(scoresOf(comparison), ({ contest }) => sizing(contest));
  const sizes = [...bySize.keys()].filter((size) => size !== undefined).sort((a, b) => a - b);
  return comparison.entrants.flatMap((entrant) =>
    sizes.flatMap((size) => {
      const all = bySize.get(size)!;
      const own = all.filter((score) => score.entrant === entrant);
      const games = new Set(all.map(({ contest }) => contest)).size;
      return own.length === 0 ? [] : { entrant, size, games, ...summarise(own) };
    }),
  );
}

export function summarise(scores: readonly Score[]): Totals {
  const runs = scores.flatMap((score) => score.runs);
  const gamesWith = (field: keyof Score): number =>
    scores.filter((score) => score[field] !== undefined).length;
  const runsThat = (hold: (run: Entry, contest: Contest) => boolean): number =>
    sum(scores, (score) => score.runs.filter((run) => hold(run, score.contest)).length);
  const gapsByGame = scores.map(gapsToBound).filter((gaps) => gaps.length > 0);
  return {
    gamesRun: scores.length,
    gamesWithValue: gamesWith("meanValue"),
    gamesWithDeviation: gamesWith("deviation"),
    gamesWithGap: gamesWith("meanGap"),
    runs: runs.length,
    provenRuns: runsThat(({ status }) => status === "optimal"),
    solvedRuns: runsThat(reachedOptimum),
    timedOutRuns: runsThat(({ status }) => status === "time-limit"),
    runsWithoutStrategy: runsThat(({ value }) => value === null),
    meanValue: mean(scores, (score) => score.meanValue),
    bestValue: mean(scores, (score) => score.bestValue),
    deviation: mean(scores, (score) => score.deviation),
    meanGap: mean(scores, (score) => score.meanGap),
    bestGap: mean(scores, (score) => score.bestGap),
    worstGap: max(scores, (score) => score.meanGap),
    meanSeconds: mean(scores, (score) => score.seconds)!,
    medianSeconds: median(scores, (score) => score.seconds)!,
    peakMemoryMb: max(runs, (run) => run.peakMemoryMb)!,
    worstSeconds: max(runs, (run) => Math.max(run.seconds, chargedSeconds(run)))!,
    gamesWithBound: gapsByGame.length,
    meanGapToBound: mean(gapsByGame, (gaps) => mean(gaps)),
    worstGapToBound: max(gapsByGame.flat()),
    meanPromised: mean(scores, (score) => mean(score.runs, (run) => run.promised ?? run.value)),
  };
}

function gapsToBound({ runs, contest: { bound } }: Score): number[] {
  return runs.flatMap(({ value }) =>
    bound === undefined || value === null ? [] : Math.max(0, bound - value),
  );
}

/** A step in the count of games that an entrant has solved. */
export interface SolvedStep {
  readonly entrant: string;
  readonly seconds: number;
  readonly games: number;
}

/** The games on which each entrant had returned the optimum, by time. One of a game's n runs counts 1/n. */
export function solvedOverTime(comparison: Comparison): SolvedStep[] {
  return [...group(scoresOf(comparison), ({ entrant }) => entrant)].flatMap(([entrant, scores]) => {
    const successes = scores.flatMap(({ runs, contest }) =>
      runs
        .filter((run) => reachedOptimum(run, contest))
        .map((run) => ({ seconds: chargedSeconds(run), share: 1 / runs.length })),
    );
    let games = 0;
    return successes
      .sort((a, b) => a.seconds - b.seconds)
      .map(({ seconds, share }) => ({ entrant, seconds, games: (games += share) }));
  });
}
