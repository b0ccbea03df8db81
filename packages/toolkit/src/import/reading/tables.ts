// Tables of walks and of rooms, from a CSV file or a sheet of a workbook.
import { InputError } from "@atsg/core";
import { parseSheet } from "@atsg/core/formats";
import { counted } from "../../wording/numbers.js";
import { NoHeadingsError } from "../errors.js";
import { checkLimit } from "../limits.js";
import { brief } from "../writing/brief.js";
import { cellError, isTicked, nameIn, type Row, textIn } from "./cells.js";
import { type Columns, findColumns, kindOfTable, ROOMS, unitOf, WALKS } from "./headings.js";
import { addWalk, courseIn } from "./lines.js";
import { factsIn, walkMinutesIn, onFoot, type Plane, type Reading, refuseUnknownMeasure } from "./records.js";

/** A row that is not empty, with its number in the file. */
export type TableRow = Row & { readonly line: number };

interface Table {
  readonly kind: "walks" | "rooms";
  readonly headings: readonly string[];
  readonly rows: Row[];
}

/** A sheet that has no header in this many rows has none. */
const HEADER_REACH = 50;

const TOTAL = /^(grand |sub ?)?(totals?|sum):?$/i;

export const NO_HEADER =
  'no row names the columns. A table of walks starts like "from,to,minutes", and a table of rooms like "room,loss". ' +
  'For other headings, add flags such as --column from="Von" --column to="Nach"';

/** Reads a CSV or TSV text. */
export function readCsv(text: string, reading: Reading): void {
  checkLimit("walks", text.match(/\n[^\n]/g)?.length ?? 0);
  const isHeader = (cells: readonly string[]): boolean =>
    cells.length > 1 && !!kindOfTable(cells, reading.chosen);
  const rows = parseSheet(text, { isHeader }).map((row) => ({ ...row, where: `line ${row.line}` }));
  if (!readTables(rows, reading)) throw new NoHeadingsError(NO_HEADER);
}

/** Reads the tables among some rows, and says whether there were any. */
export function readTables(rows: readonly TableRow[], reading: Reading): boolean {
  const tables = tablesIn(rows, reading);
  for (const table of tables) {
    reading.onHeadings(table.headings);
    if (table.kind === "walks") readWalks(table, reading);
    else readRooms(table, reading);
  }
  return tables.length > 0;
}

/** A cell of a row that gives the columns' units, such as "(m)" or "£". */
function isUnit(cell: string): boolean {
  const word = cell.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
  return word === "" || unitOf(word) !== undefined;
}

/** Rows above the first header are a title, and one right under it may give units. After an empty row another table may start, and a header may be repeated. */
function tablesIn(rows: readonly TableRow[], { chosen }: Reading): Table[] {
  const tables: Table[] = [];
  rows.forEach((row, at) => {
    const current = tables.at(-1);
    const headings = Array.from(row.cells, (cell) => String(cell ?? "").trim());
    if (current?.headings.every((heading, column) => heading === (headings[column] ?? ""))) return;
    const mayStart = current ? row.line > rows[at - 1].line + 1 : at < HEADER_REACH;
    const kind =
      mayStart && !headings.some((cell) => /^[\d.,]+$/.test(cell)) && kindOfTable(headings, chosen);
    if (kind) tables.push({ kind, headings, rows: [] });
    else if (current?.rows.length === 0 && headings.every(isUnit))
      tables[tables.length - 1] = {
        ...current,
        headings: current.headings.map((heading, at) => `${heading} ${headings[at] ?? ""}`.trim()),
      };
    else current?.rows.push(row);
  });
  return tables;
}

function readWalks({ headings, rows: all }: Table, reading: Reading): void {
  const { survey, chosen } = reading;
  const found = findColumns(WALKS, headings, chosen);
  // OSMnx calls the two ends u and v. They are numbers of junctions, and no names for people.
  const isStreetMap = /^u$/i.test(found.from!.heading);
  const columns = onFoot(found, isStreetMap, reading);
  const isFilled = (row: Row): boolean => row.cells.filter((cell) => (cell ?? "") !== "").length > 1;
  // Single cells under a table are its footnotes.
  const rows = all
    .slice(0, all.findLastIndex(isFilled) + 1)
    .filter((row) => !TOTAL.test(textIn(row, columns.from) + textIn(row, columns.to)));
  refuseUnknownMeasure(headings, rows, columns, chosen);
  for (const row of rows) {
    const [from, to] = [columns.from!, columns.to!].map((column) => {
      const name = nameIn(row, column);
      if (name === undefined) throw cellError(row, column, "is empty, but a walk needs a place at each end");
      return survey.placeFor(name, isStreetMap && /^-?\d+$/.test(name) ? { id: name } : { name });
    });
    refuseExtraCells(row, headings);
    const minutes = walkMinutesIn(row, columns, reading);
    const measure = columns.minutes ?? columns.metres;
    if (minutes === undefined && measure)
      throw cellError(row, measure, "has no value, but the walk needs a time or a length");
    const path = {
      from,
      to,
      minutes,
      isOneWay: isTicked(row, columns.oneWay),
      street: textIn(row, columns.street),
      isUnmapped: !isStreetMap,
    };
    addWalk(survey, path, courseIn(textIn(row, columns.geometry)));
  }
  noteTable(counted(rows.length, "walk"), headings, columns, reading);
}

function readRooms({ headings, rows: all }: Table, reading: Reading): void {
  const { survey, chosen, source } = reading;
  const columns = findColumns(ROOMS, headings, chosen);
  const label = (columns.name ?? columns.id)!;
  const rows = all.filter((row) => !TOTAL.test(textIn(row, label)));
  const plane = planeOf(rows, columns.id?.heading, columns.x?.index);
  const bare: string[] = [];
  for (const row of rows) {
    refuseExtraCells(row, headings);
    const [name, id] = [nameIn(row, columns.name), nameIn(row, columns.id)];
    const facts = factsIn(row, columns, plane, reading);
    if (columns.loss && name !== undefined && Object.keys(facts).length === 0) bare.push(name);
    if ((name ?? id) !== undefined) survey.listed.push({ name, id, facts, source, where: row.where });
    else if (Object.keys(facts).length > 0)
      throw cellError(row, label, "is empty, but the room needs a name");
  }
  // A workbook's formula that failed, or was never worked out, comes as an empty cell.
  if (bare.length > 0) survey.notes.assumed.add(`A room without a loss is no target: ${brief(bare)}.`);
  noteTable(counted(rows.length, columns.name ? "room" : "place"), headings, columns, reading);
}

/** In OSMnx's table of nodes, x and y are degrees unless the network was projected. */
function planeOf(rows: readonly Row[], id: string | undefined, x: number | undefined): Plane {
  if (id?.toLowerCase() !== "osmid" || x === undefined) return "drawing";
  return rows.some(({ cells }) => Math.abs(parseFloat(String(cells[x]))) > 180) ? "map" : "degrees";
}

/** A number past the last heading shows that a comma has split a cell, as in an unquoted 120,000. */
function refuseExtraCells(row: Row, headings: readonly string[]): void {
  if (!row.number || !row.cells.slice(headings.length).some((cell) => /^\d+$/.test(String(cell)))) return;
  throw new InputError(
    `${row.where}: the row has more cells than the header; put quotes round a name or a number that has a comma in it`,
  );
}

/** Says how the columns were understood, so that a wrong guess shows. */
function noteTable(
  content: string,
  headings: readonly string[],
  columns: Columns<string>,
  reading: Reading,
): void {
  const meanings = new Map(Object.entries(columns).map(([meaning, column]) => [column?.index, meaning]));
  const used = headings.flatMap((heading, index) => {
    const meaning = meanings.get(index);
    if (!meaning) return [];
    return meaning.toLowerCase() === heading.toLowerCase() ? heading : `${heading} (as ${meaning})`;
  });
  const unused = headings.filter((heading, index) => heading !== "" && !meanings.has(index));
  const rest = unused.length > 0 ? ` Not used: ${unused.join(", ")}.` : "";
  reading.survey.notes.read.add(`${reading.source}: ${content}. Columns: ${used.join(", ")}.${rest}`);
}
