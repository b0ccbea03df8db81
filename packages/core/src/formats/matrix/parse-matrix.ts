import { InputError } from "../../errors.js";
import { type ParsedGame, type ParseOptions, playersOf, rolesOf } from "../named-game.js";
import { hasDecimalComma, notationOfNumbers, readPair, readSingle } from "../sheet/payoff-cell.js";
import { cellError } from "../sheet/rows.js";
import { fromTextCell } from "../sheet/text-cell.js";
import { checkTableSize } from "../size.js";
import { type Table, tableRoot } from "../table.js";
import { playersIn } from "./corner.js";
import { findNumbers, findPairs, type FoundMatrix } from "./find-matrix.js";
import { doubtsAbout } from "./misreadings.js";

/** The choices that a matrix leaves open. */
export interface MatrixOptions extends ParseOptions {
  /** Each cell holds one number: what the row player wins and the column player loses. */
  readonly zeroSum?: boolean;
}

/**
 * Reads a payoff matrix from CSV or TSV, with a pair such as "3, -1" in each cell: first the payoff of
 * player 1, who picks the row. Rows and columns may have names. An `InputError` gives the cell and the cause.
 */
export function parseMatrix(text: string, options: MatrixOptions = {}): ParsedGame {
  const roles = rolesOf(options);
  const found = options.zeroSum ? findNumbers(text) : findPairs(text);
  const { frame, content, delimiter } = found;
  const { body, columns } = frame;
  checkTableSize("the table", body.length, columns.length);
  const table = {
    rows: namesOrNumbers(frame.rowNames, body.length),
    columns: namesOrNumbers(frame.columnNames, columns.length),
    cell: readCells(found),
  };
  return {
    title: frame.title,
    comment: "",
    players: playersOf(roles, playersIn(fromTextCell(frame.corner))),
    reading: describe(found),
    warnings: doubtsAbout(frame, content, delimiter),
    root: tableRoot(table, roles),
  };
}

function readCells(found: FoundMatrix): Table["cell"] {
  const { body, columns } = found.frame;
  if (columns.length === 0) throw new InputError(`line ${body[0].line}: the row has no payoffs`);
  const read = cellReader(found);
  const payoffs = new Float64Array(2 * body.length * columns.length);
  body.forEach((row, rowIndex) => {
    columns.forEach((column, index) => {
      const pair = read(row.cells[column] ?? "");
      if (typeof pair === "string") throw cellError(row, column, pair);
      payoffs.set(pair, 2 * (rowIndex * columns.length + index));
    });
  });
  return (row, column) => {
    const start = 2 * (row * columns.length + column);
    return [payoffs[start], payoffs[start + 1]];
  };
}

/** Reads a cell as both payoffs, or says what is wrong with it. The decimal mark is judged from all the cells. */
function cellReader({
  frame,
  content,
  delimiter,
}: FoundMatrix): (cell: string) => readonly number[] | string {
  const cells = frame.body.flatMap((row) => row.cells.slice(frame.columns[0]));
  if (content === "pairs") {
    const notation = { decimalComma: cells.some(hasDecimalComma), semicolons: delimiter === ";" };
    return (cell) => readPair(cell, notation);
  }
  const notation = notationOfNumbers(cells, delimiter);
  return (cell) => {
    const payoff = readSingle(cell, notation);
    return typeof payoff === "string" ? payoff : [payoff, 0 - payoff];
  };
}

function describe({ frame, content, isSpread }: FoundMatrix): string {
  const { body, columns, rowNames, columnNames } = frame;
  const kind =
    content === "numbers"
      ? "zero-sum matrix"
      : `matrix of payoff pairs${isSpread ? " in two columns each" : ""}`;
  const named = [rowNames && "row", columnNames && "column"].filter(Boolean).join(" and ");
  return `a ${body.length} × ${columns.length} ${kind}, ${named ? `with ${named}` : "without"} names`;
}

function namesOrNumbers(names: readonly string[] | undefined, length: number): string[] {
  return names?.map(fromTextCell) ?? Array.from({ length }, (_, index) => String(index + 1));
}
