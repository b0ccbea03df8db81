// Signs that a table, though every cell of it can be read, is not the game that its author meant.
import { InputError } from "../../errors.js";
import { excerpt } from "../labels.js";
import { type Content, LOOKS_LIKE } from "../sheet/rows.js";
import type { Frame } from "./frame.js";

const MARK_THE_CORNER = 'add a header that starts with "Rows \\ Columns", and give every row a name';

/** Refuses a second table under or beside the first, which would be read as more rows or columns. */
export function refuseSecondTable({ body, columns, rowNames, columnNames }: Frame, content: Content): void {
  const hasPayoffs = body.map(({ cells }) =>
    columns.some((column) => LOOKS_LIKE[content](cells[column] ?? "")),
  );
  const lastPayoffs = hasPayoffs.lastIndexOf(true);
  const heading = body.findIndex(
    ({ cells, followsBlank }, row) =>
      row > 0 &&
      row < lastPayoffs &&
      !hasPayoffs[row] &&
      (followsBlank || cells[columns[0]] === columnNames?.[0]),
  );
  const row =
    heading >= 0
      ? heading
      : secondBlock(
          body.map(({ followsBlank }) => followsBlank),
          rowNames,
        );
  const column = secondBlock(
    columns.map((at, index) => at > columns[index - 1] + 1),
    columnNames,
  );
  if (row < 0 && column < 0) return;
  const place = row >= 0 ? `line ${body[row].line}` : `column ${columns[column] + 1}`;
  throw new InputError(
    `${place}: a second table starts here, but a file holds one matrix; keep each game in a file of its own, ` +
      `and if there is a table for each player, put both payoffs in one cell, such as "3, -1"`,
  );
}

/**
 * Where a second table starts among rows or columns, or -1: where the names start over, or else at a gap
 * with two unnamed ones on each side. A gap after every row is only spacing.
 */
function secondBlock(followsGap: readonly boolean[], names?: readonly string[]): number {
  if (names?.some((name) => name !== "")) {
    const again = names.indexOf(names[0], 1);
    const startsOver =
      again >= 2 && names.length >= 2 * again && names.every((name, index) => name === names[index % again]);
    return startsOver ? again : -1;
  }
  const firstJoin = followsGap.indexOf(false, 1);
  if (firstJoin < 0) return -1;
  return followsGap.findIndex((gap, index) => gap && index > firstJoin && followsGap[index + 1] === false);
}

/**
 * A game in which a player has no choice is nearly always a misreading, such as a line of numbers taken
 * for one pair. It is believed only if its rows and columns have names.
 */
export function lacksChoice({ body, columns, rowNames, columnNames }: Frame): boolean {
  return (body.length === 1 || columns.length === 1) && !(rowNames && columnNames);
}

export function noChoiceError({ body, columns }: Frame): InputError {
  return new InputError(
    `line ${body[0].line}: this reads as a ${body.length} × ${columns.length} matrix, which leaves a player one action; ` +
      `separate the cells with commas, semicolons or tabs, or if it is meant, ${MARK_THE_CORNER}`,
  );
}

/** Refuses a first row or column that is all in brackets while no other cell is: those are names, or may be. */
export function refuseBracketedNames(frame: Frame): void {
  const isBracketed = (cell = ""): boolean => /^[([{]/.test(cell);
  const { body, columns, rowNames, columnNames } = frame;
  const onlyWhere = (isEdge: (row: number, index: number) => boolean): boolean =>
    body.every(({ cells }, row) =>
      columns.every((column, index) => isBracketed(cells[column]) === isEdge(row, index)),
    );
  const inColumn = !rowNames && columns.length > 1 && onlyWhere((_, index) => index === 0);
  const inRow = !columnNames && body.length > 1 && onlyWhere((row) => row === 0);
  const inBoth =
    !rowNames && !columnNames && body.length > 1 && onlyWhere((row, index) => row === 0 || index === 0);
  if (!(inColumn || inRow || inBoth)) return;
  throw new InputError(
    `line ${body[0].line}: ${excerpt(body[0].cells[columns[0]])} may be a name or a pair of payoffs, as only the first ` +
      `${inRow ? "row" : "column"} has brackets; put "Rows \\ Columns" in the corner above names, or write all payoffs alike`,
  );
}

/** Warnings about a table that has been read, but that may have been meant otherwise. */
export function doubtsAbout(frame: Frame, content: Content, delimiter: string): string[] {
  const { body, columns, rowNames, columnNames, corner } = frame;
  const doubts: string[] = [];
  if ((body.length === 1 || columns.length === 1) && !corner.includes("\\")) {
    doubts.push(`the matrix has only one ${body.length === 1 ? "row" : "column"}, so a player has no choice`);
  }
  const total = [rowNames?.at(-1), columnNames?.at(-1)].find(
    (name) => name && /^(grand )?(totals?|sum|average):?$/i.test(name),
  );
  if (total) doubts.push(`${excerpt(total)} was read as an action; if it sums up the others, remove it`);
  if (columnNames && columns.length > 1 && columnNames.every((name) => name === columnNames[0])) {
    doubts.push(
      `every column is named ${excerpt(columnNames[0])}; the names must stand right above the payoffs`,
    );
  }
  const mayBeNames = (what: string): string =>
    `the first ${what} was read as payoffs, but may hold names; if it does, put "Rows \\ Columns" in the corner`;
  const looksNumbered = content === "numbers" ? countsUp : listsPairsInOrder;
  // Two cells fit these patterns too often by chance, unless a header makes names likely.
  const firstColumn = body.map(({ cells }) => cells[columns[0]]);
  if (!rowNames && columns.length > 2 && body.length > (columnNames ? 1 : 2) && looksNumbered(firstColumn)) {
    doubts.push(mayBeNames("column"));
  }
  const firstRow = columns.map((column) => body[0].cells[column]);
  if (!columnNames && body.length > 2 && columns.length > (rowNames ? 1 : 2) && looksNumbered(firstRow)) {
    doubts.push(mayBeNames("row"));
  }
  if (content === "pairs" && mayBeDecimals(frame, delimiter)) {
    doubts.push(
      `cells such as ${excerpt(firstRow[0])} were read as two payoffs; if the comma is a decimal mark, ` +
        "use --zero-sum, and if not, put a space after it",
    );
  }
  return doubts;
}

/** 1, 2, 3 or 0, 1, 2. */
function countsUp(cells: readonly string[]): boolean {
  return [0, 1].some((first) => cells.every((cell, index) => cell === String(first + index)));
}

/** (1, 2), (1, 3), (2, 3), as one lists the ways to guard two places. */
function listsPairsInOrder(cells: readonly string[]): boolean {
  const pairs = cells.map(
    (cell) => /^[([{](\d+)\D+(\d+)[)\]}]$/.exec(cell)?.slice(1).map(Number) ?? [NaN, NaN],
  );
  return pairs.every(([first, second], index) => {
    const before = pairs[index - 1] ?? [-1, -1];
    return first < second && (first > before[0] || (first === before[0] && second > before[1]));
  });
}

/** Whether every cell could be one number with a decimal comma. "4,0" is an unlikely one, except among semicolons. */
function mayBeDecimals({ body, columns }: Frame, delimiter: string): boolean {
  const decimal = delimiter === ";" ? /^[-−+]?\d+,\d+$/ : /^[-−+]?\d+,(?!0$)\d+$/;
  return body.every(({ cells }) => columns.every((column) => decimal.test(cells[column])));
}
