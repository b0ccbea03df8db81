import { formatSheet } from "@atsg/core/formats";
import { markIfUnicode } from "../problem/byte-order-mark.js";
import { rotaLines } from "./rota-lines.js";
import type { Rota } from "./rota.js";

/** Scripts count on this order, so a new column goes at the end. */
const COLUMNS = [
  "night",
  "guard",
  "from",
  "to",
  "place",
  "first round",
  "last round",
  "activity",
  "name",
  "date",
  "rota",
];

/** A rota for a spreadsheet, with a row for each stay. A guard's start is round 0. Columns that would be empty are left out. */
export function rotaCsv(rota: Rota): string {
  const rows = [...rotaLines(rota)].flatMap(({ night, date, shifts }) =>
    shifts.flatMap(({ name, start, stays }, guard) => {
      const opening = start && {
        from: start.time,
        to: start.time,
        place: start.place,
        rounds: [0, 0],
        activity: undefined,
        date,
      };
      return (opening ? [opening, ...stays] : stays).map(({ from, to, place, rounds, activity, date }) => [
        ...[night, guard + 1, from, to, place, rounds?.[0], rounds?.[1]],
        ...[activity, name, date, date && rota.number],
      ]);
    }),
  );
  const filled = [...COLUMNS.keys()].filter(
    (column) => rows.length === 0 || rows.some((row) => row[column] !== undefined),
  );
  return markIfUnicode(
    formatSheet([COLUMNS, ...rows].map((row) => filled.map((column) => row[column] ?? ""))),
  );
}
