// One guard's night as the lines of a sheet.
import type { Activity, Clock, RotaNight } from "@atsg/toolkit";
import { dateAfter, describeStay, formatDate, isolated } from "@atsg/toolkit/wording";

/** One line of a night. */
export interface Row {
  readonly when: string;
  readonly what: string;
  readonly kind?: Activity | "start" | "end" | "date";
  /** The rounds that are over when it begins. */
  readonly after?: number;
}

/** A night of more stays than this has a sheet to itself, where a line gives only the time at which it begins. */
const MOST_SHORT = 36;

export const isLong = ({ shifts }: RotaNight, guard: number): boolean =>
  shifts[guard].stays.length > MOST_SHORT;

export function rowsOf(
  { date, shifts }: RotaNight,
  guard: number,
  clock: Clock | undefined,
  isBrief: boolean,
): Row[] {
  const { start, stays } = shifts[guard];
  const rows: Row[] = [];
  if (start)
    rows.push({ when: start.time ?? "", what: `start in ${isolated(start.place)}`, kind: "start", after: 0 });
  let shown = date;
  const add = (row: Row): void => {
    const day = date && dateAfter(date, row.after ?? 0, clock);
    if (day !== shown) rows.push({ when: "", what: formatDate(day!), kind: "date" });
    shown = day;
    rows.push(row);
  };
  for (const stay of stays) {
    const { when, from, rounds, activity } = stay;
    const brief = from ?? when.replace(/^rounds? /, "");
    add({
      when: isBrief ? brief : when,
      what: describeStay(stay),
      kind: activity,
      after: rounds && rounds[0] - 1,
    });
  }
  const last = stays.at(-1);
  if (isBrief && last?.to) add({ when: last.to, what: "end of shift", kind: "end", after: last.rounds![1] });
  return rows;
}
