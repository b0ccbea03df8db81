import Papa from "papaparse";
import { InputError } from "../../errors.js";
import { MAX_NODES } from "../../sequence-form/sequence-form.js";
import { excerpt } from "../labels.js";
import { tooManyNodes } from "../size.js";
import { looksLikeNumber, looksLikePair } from "./payoff-cell.js";

const DELIMITERS = ["\t", ";", ",", "|"];

/** The delimiter is chosen by looking at this many characters. */
const SAMPLE = 50_000;

/** The most fields that an unquoted pair falls into: "(0,5, 1,5)". */
const MAX_PIECES = 4;

/** A comment, or the fence round a table that was copied from Markdown. */
const COMMENT = /^(# |```)/;

/** A cell of the line that Markdown draws under a table's header. */
const RULE = /^:?-{3,}:?$/;

/** A row that is not blank. Its cells are trimmed, and the last is not empty. */
export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
  readonly followsBlank: boolean;
}

/** What the cells of a table are expected to hold. */
export type Content = "pairs" | "numbers";

export const LOOKS_LIKE = { pairs: looksLikePair, numbers: looksLikeNumber } as const;

/** A text as rows of cells. */
export interface Rows {
  readonly rows: readonly Row[];
  readonly delimiter: string;
}

/** The error for one cell. `cause` continues a sentence about it: "is not a number". */
export function cellError(
  { line, cells }: Pick<Row, "line" | "cells">,
  column: number,
  cause: string,
): InputError {
  const cell = cells[column] ? excerpt(cells[column]) : "the cell";
  return new InputError(`line ${line}, column ${column + 1}: ${cell} ${cause}`);
}

/** Whether a row's cells are the header that a table is expected to have. */
export type HeaderTest = (cells: readonly string[]) => boolean;

/** The rows of a CSV text, split at the delimiter that gives a header, or else the most cells of the expected content. */
export function readRows(text: string, content: Content, isHeader?: HeaderTest): Rows {
  // Excel's "sep=;" line is blanked rather than cut, which keeps the lines' numbers.
  const body = text.replace(/\r\n?/g, "\n").replace(/^[^\S\n]*"?sep=.+/i, "");
  const sample = body.trimStart().slice(0, SAMPLE);
  const delimiter = (isHeader && delimiterOfHeader(sample, isHeader)) ?? bestDelimiter(sample, content);
  // A pair may hold the delimiter too.
  if (exceeds(body, "\n", MAX_NODES) || exceeds(body, delimiter, (delimiter === " " ? 8 : 2) * MAX_NODES))
    throw tooManyNodes("the table");
  const { rows, openQuote } = split(body, delimiter);
  if (openQuote)
    throw new InputError(
      `line ${openQuote}: a quote opens and does not close its cell; add the closing quote, or see if the file is truncated`,
    );
  return { rows, delimiter };
}

function delimiterOfHeader(sample: string, isHeader: HeaderTest): string | undefined {
  return DELIMITERS.find((delimiter) => split(sample, delimiter).rows.some(({ cells }) => isHeader(cells)));
}

/** Papa Parse's own guess counts fields, which the commas inside pairs mislead. */
function bestDelimiter(sample: string, content: Content): string {
  const isPayoff = LOOKS_LIKE[content];
  // Spaces also occur inside names and pairs, so they separate cells only where nothing else could.
  const otherMark = content === "pairs" ? /[\t;|"]/ : /[\t;|"]|\d,/;
  const candidates = otherMark.test(sample) ? DELIMITERS : [...DELIMITERS, " "];
  const scores = candidates.map((delimiter) => {
    const rows = split(sample, delimiter).rows.map(({ cells }) => cells.filter((cell) => cell !== ""));
    // The sample may end inside a row, and inside the only row of payoffs.
    if (sample.length === SAMPLE) rows.at(-1)?.pop();
    const whole = rows.filter((cells) => cells.slice(1).every(isPayoff));
    const payoffs = (among: string[][]): number => among.flat().filter(isPayoff).length;
    const cells = delimiter === " " ? 0 : rows.flat().length;
    return { delimiter, inWholeRows: payoffs(whole), inAll: payoffs(rows), cells };
  });
  return scores.sort((a, b) => b.inWholeRows - a.inWholeRows || b.inAll - a.inAll || b.cells - a.cells)[0]
    .delimiter;
}

function split(text: string, delimiter: string): { rows: Row[]; openQuote?: number } {
  const rows: Row[] = [];
  let openQuote: number | undefined;
  let line = 1;
  let followsBlank = false;
  const step = ({ data, errors }: Papa.ParseStepResult<string[]>): void => {
    if (errors.length > 0) openQuote ??= line;
    const cells = delimiter === " " ? wordsOf(data) : rejoin(data, delimiter);
    while (cells.at(-1) === "") cells.pop();
    const isSkipped = cells.length === 0 || (cells.length === 1 && COMMENT.test(cells[0]));
    const isRule = delimiter === "|" && cells.every((cell) => cell === "" || RULE.test(cell));
    if (!isSkipped && !isRule) rows.push({ line, cells, followsBlank });
    followsBlank = isSkipped;
    line += data.reduce(
      (lines, field) => lines + (field.includes("\n") ? field.split("\n").length - 1 : 0),
      1,
    );
  };
  Papa.parse<string[]>(text, { delimiter, newline: "\n", step });
  return { rows, openQuote };
}

/** Several spaces count as one, since they line up columns. A comment has no cells. */
function wordsOf(fields: readonly string[]): string[] {
  const words = fields.filter((field) => field !== "");
  return words[0] === "#" ? [] : rejoin(words, " ");
}

/** Typed by hand, a pair may be in brackets alone, or in quotes after a space; either falls apart at its comma. */
function rejoin(fields: readonly string[], delimiter: string): string[] {
  const cells: string[] = [];
  for (let index = 0; index < fields.length; index++) {
    let cell = fields[index].trim();
    if (/^["([]/.test(cell) && !/.["\])]$/.test(cell)) {
      const rest = fields.slice(index, index + MAX_PIECES);
      const last = rest.findIndex((field) => /["\])]$/.test(field.trim()));
      const joined = rest
        .slice(0, last + 1)
        .join(delimiter)
        .trim();
      if (looksLikePair(unquoted(joined))) [cell, index] = [joined, index + last];
    }
    cells.push(/^\s/.test(fields[index]) || fields[index].trim() !== cell ? unquoted(cell) : cell);
  }
  return cells;
}

function unquoted(cell: string): string {
  return /^".*"$/s.test(cell) ? cell.slice(1, -1).trim() : cell;
}

function exceeds(text: string, mark: string, limit: number): boolean {
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0 && count <= limit; at = text.indexOf(mark, at + 1)) count++;
  return count > limit;
}
