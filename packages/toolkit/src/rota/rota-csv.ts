import { formatSheet } from "@atsg/core/formats";
import { markIfUnicode } from "../problem/byte-order-mark.js";
import type { Rota } from "./rota.js";

const COLUMNS = ["night", "guard", "from", "to", "place", "first round", "last round"];

/** A rota for a spreadsheet, with a row for each stay. A guard's start is round 0. Columns that would be empty are left out. */
export function rotaCsv({ nights }: Rota): string {
  const rows = nights.flatMap(({ shifts }, night) =>
    shifts.flatMap(({ start, stays }, guard) =>
      [
        ...(start ? [[start.time, start.time, start.place, 0, 0]] : []),
        ...stays.map(({ from, to, place, rounds }) => [from, to, place, rounds?.[0], rounds?.[1]]),
      ].map((cells) => [night + 1, guard + 1, ...cells]),
    ),
  );
  const filled = [...COLUMNS.keys()].filter(
    (column) => rows.length === 0 || rows.some((row) => row[column] !== undefined),
  );
  return markIfUnicode(
    formatSheet([COLUMNS, ...rows].map((row) => filled.map((column) => row[column] ?? ""))),
  );
}
