// What each row of the speed table says about the results of its part of settings/speed.json.
import { max, median, sum } from "d3-array";

/** The fields of a line of results.jsonl that the table needs. */
export interface Result {
  readonly gameId: string;
  readonly options: { readonly timeLimit: number; readonly threads?: number };
  readonly status: string;
  readonly gap: number | null;
  readonly seconds: number;
  readonly peakMemoryMb: number;
}

export interface Row {
  readonly title: string;
  readonly target: string;
  readonly figure: (results: readonly Result[]) => number | undefined;
  /** The figure is in seconds, so two builds' figures have a ratio. */
  readonly isTime?: boolean;
  /** The part is run three times, and the median figure is shown. */
  readonly isRepeated?: boolean;
}

const finished = ({ status }: Result): boolean => status === "optimal" || status === "feasible";
/** A run that failed or timed out counts at its limit. */
export const secondsOf = (result: Result): number =>
  finished(result) ? result.seconds : result.options.timeLimit;
/** A run with no bound must not drop out of a median, and the median of infinities would be no number. */
const gapOf = ({ gap }: Result): number => gap ?? Number.MAX_VALUE;

const medianTime = (target: string): Row => ({
  title: "median seconds",
  target,
  figure: (results) => median(results, secondsOf),
  isTime: true,
  isRepeated: true,
});

function speedUp(results: readonly Result[]): number {
  const alone = results.filter((result) => !result.options.threads && secondsOf(result) > 5);
  const paired = results.filter(
    ({ options, gameId }) => options.threads && alone.some((run) => run.gameId === gameId),
  );
  return sum(alone, secondsOf) / sum(paired, secondsOf);
}

export const ROWS: Readonly<Record<string, Row>> = {
  "14-rounds": {
    title: "seconds in all, to a gap of 0.001",
    target: "20",
    figure: (results) => sum(results, secondsOf),
    isTime: true,
  },
  "16-rounds": {
    title: "layouts within 0.001 in 60 s",
    target: "25",
    figure: (results) => results.filter((result) => gapOf(result) <= 0.001).length,
  },
  "12-rounds": {
    title: "layouts proven in 60 s",
    target: "25",
    figure: (results) => results.filter(({ status }) => status === "optimal").length,
  },
  "20-rounds": {
    title: "median gap after 10 s",
    target: "0.005",
    figure: (results) => median(results, gapOf),
  },
  "7-rounds": medianTime("0.15"),
  "10-rounds": medianTime("0.8"),
  generated: {
    title: "seconds in all, on other layouts and at other α",
    target: "3",
    figure: (results) => sum(results, secondsOf),
    isTime: true,
  },
  threads: {
    title: "times as fast on two threads, where one takes over 5 s",
    target: "1.6",
    figure: speedUp,
    // Two threads take another way through the search each time.
    isRepeated: true,
  },
  depot: { title: "gap within 60 s", target: "1", figure: (results) => max(results, (result) => result.gap) },
};
