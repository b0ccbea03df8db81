import Papa from "papaparse";
import { notationOfNumbers, readSingle } from "./payoff-cell.js";
import { cellError, readRows } from "./rows.js";
import { fromTextCell, toTextCell } from "./text-cell.js";

/** A row of a spreadsheet. Columns are counted from 0. */
export interface SheetRow {
  /** The line of the text on which the row starts, counted from 1. */
  readonly line: number;
  /** The cells' text, trimmed, up to the last one that is not empty. */
  readonly cells: readonly string[];
  /** The number in a cell. An `InputError` gives the line, the column and the cause. */
  number(column: number): number;
}

/**
 * The rows of a CSV or TSV table of names and numbers, without blank rows and comments.
 * The delimiter and the decimal mark are detected. For a table that is mostly names, give `isHeader`: the delimiter
 * is then the one with which a row passes that test.
 */
export function parseSheet(
  text: string,
  { isHeader }: { readonly isHeader?: (cells: readonly string[]) => boolean } = {},
): SheetRow[] {
  const { rows, delimiter } = readRows(text, "numbers", isHeader);
  const notation = notationOfNumbers(
    rows.flatMap(({ cells }) => cells),
    delimiter,
  );
  return rows.map((row) => ({
    line: row.line,
    cells: row.cells.map(fromTextCell),
    number(column) {
      const number = readSingle(row.cells[column] ?? "", notation);
      if (typeof number === "string") throw cellError(row, column, number);
      return number;
    },
  }));
}

/** Rows as CSV, or with a tab as `delimiter` as TSV. Text that a spreadsheet would run as a formula stays text. */
export function formatSheet(
  rows: readonly (readonly (string | number)[])[],
  { delimiter = "," }: { readonly delimiter?: "," | "\t" } = {},
): string {
  const cellOf = (value: string | number): string =>
    typeof value === "number" ? String(value) : toTextCell(value);
  return joinCells(
    rows.map((row) => row.map(cellOf)),
    delimiter,
  );
}

export function joinCells(rows: string[][], delimiter: string): string {
  // A spreadsheet may end a cell at a semicolon or a tab too, and what follows that could be a formula.
  const quotes = (cell: string): boolean => /[;\t]/.test(cell);
  return `${Papa.unparse(rows, { delimiter, newline: "\n", quotes })}\n`;
}
