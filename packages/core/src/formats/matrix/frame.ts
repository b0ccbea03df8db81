import { InputError } from "../../errors.js";
import { looksLikeNumber } from "../sheet/payoff-cell.js";
import { type Content, LOOKS_LIKE, type Row } from "../sheet/rows.js";

/** Where in a sheet the matrix stands, among its title, names and notes. */
export interface Frame {
  readonly title: string;
  /** The cell above the rows' names, which may name the players: "Rows \ Columns". */
  readonly corner: string;
  readonly body: readonly Row[];
  /** The indices of the cells that hold payoffs. */
  readonly columns: readonly number[];
  readonly rowNames?: readonly string[];
  readonly columnNames?: readonly string[];
}

type CellTest = (cell: string) => boolean;

/** The column of the rows' names, if any, and the first column that may hold payoffs. */
interface LeftEdge {
  readonly nameColumn?: number;
  readonly left: number;
}

const STARTS_AS_NUMBER = /^[([]?[+\-−]?\.?\d/;

const filled = ({ cells }: Row): string[] => cells.filter((cell) => cell !== "");

/**
 * Finds the matrix, if any cell holds a payoff. A row or cell that might be a faulty part of the matrix
 * is kept in it, so that it is refused later rather than skipped.
 */
export function findFrame(rows: readonly Row[], content: Content): Frame | undefined {
  const isPayoff = LOOKS_LIKE[content];
  const first =
    content === "pairs" ? rows.findIndex(({ cells }) => cells.some(isPayoff)) : firstNumberRow(rows);
  if (first < 0) return undefined;
  const startsWithHeader = isHeader(rows, first, content);
  const top = startsWithHeader ? first + 1 : withFaultyRows(rows, first);
  const body = withoutNotes(rows.slice(top), isPayoff);
  const above = rows.slice(0, top);
  const { nameColumn, left } = startsWithHeader
    ? underCorner(rows[first], body)
    : leftEdge(body, above.at(-1), isPayoff);
  const right = body.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const header = headerOf(above.at(-1), left, right);
  if (nameColumn !== undefined && !header && !body[0].cells[nameColumn] && body.length > 1)
    throw unclearCorner(body[0]);

  const used = new Set<number>();
  for (const { cells } of header ? [header, ...body] : body) {
    cells.forEach((cell, column) => cell !== "" && column >= left && used.add(column));
  }
  const columns = [...used].sort((a, b) => a - b);
  const [titleRow] = header ? above.slice(0, -1) : above;
  return {
    title: titleRow ? filled(titleRow).join(", ") : "",
    corner: header?.cells[left - 1] ?? "",
    body,
    columns,
    rowNames: nameColumn === undefined ? undefined : body.map(({ cells }) => cells[nameColumn] ?? ""),
    columnNames: header && columns.map((column) => header.cells[column] ?? ""),
  };
}

/** A short row with one number in it, such as "Payoffs, 2024", is a title. */
function firstNumberRow(rows: readonly Row[]): number {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  return rows.findIndex(({ cells }) => {
    const count = cells.filter(looksLikeNumber).length;
    return count > 1 || (count === 1 && cells.length === width);
  });
}

/** Whether a row that seems to hold payoffs holds the columns' names instead, as its corner shows. */
function isHeader(rows: readonly Row[], index: number, content: Content): boolean {
  const [above, row, below] = [rows[index - 1], rows[index], rows[index + 1]];
  if (!below || (above && namesPlayers(above))) return false;
  if (namesPlayers(row)) return true;
  if (content === "pairs" || row.cells.length !== below.cells.length) return false;
  // Under a header of words, a row that starts differently is a faulty row of payoffs.
  if (above?.cells.length === row.cells.length && filled(above).length > 1) return false;
  const corner = row.cells[startOf(below)];
  return corner === "" || (!looksLikeNumber(corner) && rows.slice(index + 1).every(startsWithNumber));
}

/** The first row of the matrix, which may be above the first row with payoffs. */
function withFaultyRows(rows: readonly Row[], first: number): number {
  let top = first;
  const width = rows[top].cells.length;
  while (top >= 2 && isFaultyPayoffs(rows[top - 1], rows[top - 2], width)) top--;
  return top;
}

/** Whether a row without payoffs belongs to the matrix all the same, since the header is the row above it. */
function isFaultyPayoffs(row: Row, above: Row, width: number): boolean {
  const names = filled(above);
  if (above.cells.length < width || names.length < 2) return false;
  const hasCorner = above.cells[0] === "" || namesPlayers(above);
  return holdsNumbers(row) || (hasCorner && row.cells[0] !== "" && new Set(names).size === names.length);
}

function holdsNumbers(row: Row): boolean {
  return filled(row).some((cell, index) => index > 0 && STARTS_AS_NUMBER.test(cell));
}

function startsWithNumber(row: Row): boolean {
  return looksLikeNumber(filled(row)[0]);
}

function startOf({ cells }: Row): number {
  return cells.findIndex((cell) => cell !== "");
}

function namesPlayers(row: Row): boolean {
  return filled(row)[0].includes("\\");
}

/** Text below a blank row is a note. Right below the payoffs it may be a row that was cut short. */
function withoutNotes(rows: readonly Row[], isPayoff: CellTest): readonly Row[] {
  const end = rows.findLastIndex(({ cells }) => cells.some(isPayoff)) + 1;
  const hasNotes = end > 0 && rows[end]?.followsBlank && !rows.slice(end).some(holdsNumbers);
  return hasNotes ? rows.slice(0, end) : rows;
}

/** The rows' names stand under the header's corner, whatever they look like. */
function underCorner(header: Row, body: readonly Row[]): LeftEdge {
  const nameColumn = namesPlayers(header) ? startOf(header) : startOf(body[0]);
  return { nameColumn, left: nameColumn + 1 };
}

function leftEdge(body: readonly Row[], above: Row | undefined, isPayoff: CellTest): LeftEdge {
  if (above && namesPlayers(above) && filled(above).length > 1) return underCorner(above, body);
  const firstPayoff = body.reduce((least, { cells }) => {
    const column = cells.findIndex(isPayoff);
    return column < 0 ? least : Math.min(least, column);
  }, Infinity);
  // One lone cell further left, such as the player's name, is not a column of names.
  const [outermost, next = outermost] = body.map(startOf).sort((a, b) => a - b);
  const first = next < firstPayoff ? next : outermost;
  // A header that names every column but the first has an empty corner, so the first holds names like "(1, 2)".
  const hasEmptyCorner = above && startOf(above) === first + 1 && filled(above).length > 1;
  return first < firstPayoff || hasEmptyCorner ? { nameColumn: first, left: first + 1 } : { left: first };
}

/** The row above the payoffs, lined up with them, unless it is a title. */
function headerOf(row: Row | undefined, left: number, right: number): Row | undefined {
  if (!row) return undefined;
  const { cells, line } = row;
  if (cells.length >= right && (filled(row).length > 1 || right - left === 1)) return row;
  if (filled(row).length === 1) return undefined;
  // R and people leave out the corner.
  if (left > 0 && cells.length === right - 1 && cells[left - 1] !== "" && !namesPlayers(row)) {
    return { ...row, cells: cells.toSpliced(left - 1, 0, "") };
  }
  throw new InputError(
    `line ${line}: the header names ${Math.max(0, cells.length - left)} columns, but a row below has ${right - left}`,
  );
}

function unclearCorner({ line }: Row): InputError {
  return new InputError(
    `line ${line}: this row has no name, so its cells may be payoffs or the columns' names; ` +
      'name the row, or mark it as the header with "Rows \\ Columns" in its first cell',
  );
}
