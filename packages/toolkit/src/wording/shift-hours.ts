// What an attempt would cost, by target and hour.
import type { Clock } from "../rota/shift.js";
import { describeRounds, timeAfter } from "../rota/shift.js";
import type { Exposure } from "../shift/report.js";

/** More columns than this fit neither a terminal nor a phone. */
const MOST_PERIODS = 12;

/** The lengths of a period that read well on a clock, in minutes. An hour is used wherever it gives a few columns. */
const PERIODS = { short: [5, 10, 15, 30], long: [60, 120, 180, 240, 360, 720, 1440], leastHours: 4 };

const DIGITS = 3;

/** The costs of an attempt, with the rounds gathered into a few periods. */
export interface CostTable {
  /** What the periods are: "hour" or "time". */
  readonly unit: string;
  /** `label` is the time or the round at which a period begins, and `when` is all of it in words. */
  readonly periods: readonly { readonly label: string; readonly when: string }[];
  /** The target where an attempt costs most comes first. A cell has its period's highest cost, or null if no theft can begin. */
  readonly rows: readonly {
    readonly room: string;
    readonly loss: number;
    readonly cells: readonly (number | null)[];
  }[];
}

/** Gathers a plan's `exposure` into hours, or into other periods if the shift is short or has no clock. */
export function costTable(exposure: readonly Exposure[], clock?: Clock): CostTable {
  const rounds = exposure[0]?.costs.length ?? 0;
  const length = periodLength(rounds, clock);
  const firsts = Array.from({ length: Math.ceil(rounds / length) }, (_, period) => period * length);
  const rows = exposure.map(({ room, loss, costs }) => ({
    room,
    loss,
    cells: firsts.map((first) => highest(costs.slice(first, first + length))),
  }));
  const worst = ({ cells }: CostTable["rows"][number]): number => highest(cells) ?? -Number.MAX_VALUE;
  return {
    unit: clock && length * clock.minutesPerRound === 60 ? "hour" : "time",
    periods: firsts.map((first) => ({
      label: clock ? timeAfter(first, clock) : String(first + 1),
      when: describeRounds([first + 1, Math.min(rounds, first + length)], clock),
    })),
    rows: inCommonDigits(rows.sort((one, other) => worst(other) - worst(one) || other.loss - one.loss)),
  };
}

/** Costs that stand together, all to the third digit of the largest, so that a cost of next to nothing reads as 0. */
function inCommonDigits(rows: CostTable["rows"]): CostTable["rows"] {
  const largest = Math.max(...rows.flatMap(({ cells }) => cells.map((cost) => Math.abs(cost ?? 0))));
  const lastDigit = 10 ** (Math.ceil(Math.log10(largest || 1)) - DIGITS);
  const rounded = (cost: number | null): number | null =>
    cost && Number((Math.round(cost / lastDigit) * lastDigit).toPrecision(DIGITS)) + 0;
  return rows.map((row) => ({ ...row, cells: row.cells.map(rounded) }));
}

function highest(costs: readonly (number | null)[]): number | null {
  const possible = costs.filter((cost) => cost !== null);
  return possible.length > 0 ? Math.max(...possible) : null;
}

/** In rounds. */
function periodLength(rounds: number, clock?: Clock): number {
  const least = Math.max(1, Math.ceil(rounds / MOST_PERIODS));
  if (!clock) return least;
  const isLong = rounds * clock.minutesPerRound >= 60 * PERIODS.leastHours;
  const lengths = [...(isLong ? [] : PERIODS.short), ...PERIODS.long].map(
    (minutes) => minutes / clock.minutesPerRound,
  );
  return lengths.find((length) => length >= least && Number.isInteger(length)) ?? least;
}
