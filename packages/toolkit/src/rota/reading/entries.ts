// The rows of a rota's spreadsheet, by their columns' names and grouped into nights.
import { InputError } from "@atsg/core";
import { parseSheet, type SheetRow } from "@atsg/core/formats";
import { addDays, parseDate } from "../dates.js";
import { type Clock, secondsAfter } from "../shift.js";
import { readTime } from "./time-of-day.js";

/** Each column with the headings that it may have, in lower case and without spaces. */
const HEADINGS = {
  rota: ["rota"],
  night: ["night", "shift"],
  date: ["date", "day"],
  guard: ["guard", "officer"],
  name: ["name", "guardname"],
  place: ["place", "room", "location", "area", "checkpoint", "target"],
  from: ["from", "time", "start", "starttime", "arrived", "arrival", "timestamp"],
  to: ["to", "until", "end", "endtime", "left", "departure"],
  first: ["firstround", "round"],
  last: ["lastround"],
  activity: ["activity"],
} as const;

type Column = keyof typeof HEADINGS;

/** One row. A column that the sheet lacks is empty. */
export interface Entry extends Readonly<Record<Column, string>> {
  readonly line: number;
}

/** The rows of one night, and what a message calls it. */
export interface LoggedNight {
  readonly label: string;
  readonly entries: readonly Entry[];
}

const COLUMNS = Object.keys(HEADINGS) as Column[];

const plain = (heading: string): string => heading.toLowerCase().replace(/[^a-z]/g, "");

/** Where each column is, or -1. Of two headings for one column, the one that stands first in `HEADINGS` counts. */
function columnsOf(cells: readonly string[]): Record<Column, number> {
  const headings = cells.map(plain);
  const indexOf = (column: Column): number =>
    HEADINGS[column].map((name) => headings.indexOf(name)).find((index) => index >= 0) ?? -1;
  return Object.fromEntries(COLUMNS.map((column) => [column, indexOf(column)])) as Record<Column, number>;
}

function isHeader(cells: readonly string[]): boolean {
  const { place, ...others } = columnsOf(cells);
  return place >= 0 && Object.values(others).some((index) => index >= 0);
}

/** A sheet's nights, in the order in which they first appear. With neither nights nor dates, it is all one night. */
export function nightsIn(text: string, clock?: Clock): LoggedNight[] {
  const entries = entriesOf(parseSheet(text, { isHeader }));
  const labels = entries[0].night ? labelsByNight(entries) : labelsByDate(entries, clock);
  const nights = new Map<string, { label: string; entries: Entry[] }>();
  entries.forEach((entry, index) => {
    // Two rotas in one file each have a night 1.
    const key = `${entry.rota} ${labels[index].toLowerCase()}`;
    if (!nights.has(key)) nights.set(key, { label: labels[index], entries: [] });
    nights.get(key)!.entries.push(entry);
  });
  return [...nights.values()];
}

function entriesOf(rows: readonly SheetRow[]): Entry[] {
  const top = rows.findIndex(({ cells }) => isHeader(cells));
  if (top < 0)
    throw new InputError(
      'this is not a rota, which has a row of headings such as "night, guard, from, to, place"',
    );
  let columns = columnsOf(rows[top].cells);
  const entries: Entry[] = [];
  for (const { line, cells } of rows.slice(top + 1)) {
    if (isHeader(cells) && !cells.some((cell) => /\d/.test(cell))) {
      columns = columnsOf(cells);
      continue;
    }
    const own = Object.fromEntries(COLUMNS.map((column) => [column, cells[columns[column]] ?? ""])) as Record<
      Column,
      string
    >;
    if (!own.place) throw new InputError(`line ${line} names no place; give it one, or delete the line`);
    // People write a night or a guard once, and leave the cells below it empty.
    const above = entries.at(-1);
    if (above) for (const column of ["rota", "night", "date"] as const) own[column] ||= above[column];
    if (above && !own.guard && !own.name) [own.guard, own.name] = [above.guard, above.name];
    entries.push({ ...own, line });
  }
  if (entries.length === 0)
    throw new InputError(`the rota has no rows below its headings in line ${rows[top].line}`);
  return entries;
}

/** Nights may have names, but one among numbers is a slip, and would make a night of a single row. */
function labelsByNight(entries: readonly Entry[]): string[] {
  const numbers = entries.map(
    ({ night }) => /^(?:night ?)?(\d+)(?:[.,]0+)?$/i.exec(night.normalize("NFKC"))?.[1],
  );
  const odd = entries.filter((_, index) => numbers[index] === undefined);
  if (odd.length > 0 && odd.length < entries.length)
    throw new InputError(
      `line ${odd[0].line}: the night is ${JSON.stringify(odd[0].night)}, but the others are numbers`,
    );
  return entries.map(({ night }, index) => `night ${odd.length > 0 ? night : Number(numbers[index])}`);
}

/** A shift may start this many seconds early in a log, and end as much late. */
export const OVERTIME = 3600;

/**
 * A log may date a row after midnight by the calendar, or by the day on which its shift began. It is read by the
 * calendar, unless that leaves a night with nothing before midnight.
 */
function labelsByDate(entries: readonly Entry[], clock?: Clock): string[] {
  const times = entries.map(({ from }) => readTime(from));
  const texts = entries.map(({ date }, index) => date || times[index]?.date);
  if (texts.every((text) => !text)) return entries.map(() => "the night");
  const dates = entries.map(({ line }, index) => {
    try {
      return parseDate(texts[index] ?? "");
    } catch (error) {
      throw new InputError(`line ${line}: ${(error as Error).message}, or add a column "night"`, {
        cause: error,
      });
    }
  });
  const isNextDay = times.map((time) => clock && time && time.seconds < secondsAfter(0, clock) - OVERTIME);
  const begun = new Set(dates.filter((_, index) => !isNextDay[index]));
  const byCalendar = dates.map((date, index) => (isNextDay[index] ? addDays(date, -1) : date));
  return (byCalendar.every((date) => begun.has(date)) ? byCalendar : dates).map(
    (date) => `the night of ${date}`,
  );
}
