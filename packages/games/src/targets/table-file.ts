import { InputError } from "@atsg/core";
import { formatSheet, nearestName, parseSheet, type SheetRow, type WarningOptions } from "@atsg/core/formats";
import { checkTable, type Target, type TargetTable } from "./table.js";

const COLUMNS = [
  "target",
  "defender covered",
  "defender uncovered",
  "attacker covered",
  "attacker uncovered",
] as const;

type Column = (typeof COLUMNS)[number];

/** More faults than this have one cause, such as a wrong decimal mark, and would only fill the screen. */
const MOST_FAULTS = 50;

/**
 * Reads a target table from CSV or TSV. Its columns are `target`, `defender covered`, `defender uncovered`,
 * `attacker covered` and `attacker uncovered`, in any order and letter case. An `InputError` lists the faulty cells.
 */
export function parseTargetTable(text: string, { onWarning }: WarningOptions = {}): TargetTable {
  const rows = parseSheet(text);
  const top = rows.findIndex(({ cells }) => cells.filter(columnNamed).length >= 2);
  if (top < 0) throw new InputError(`no row names the columns of a target table: ${COLUMNS.join(", ")}`);
  const header = rows[top];
  const columns = findColumns(header);
  const lines = new Map<string, number>();
  const faults: string[] = [];
  /** Notes a fault and goes on, so that all can be reported at once. */
  const tried = <Value>(step: () => Value): Value | undefined => {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error.message);
      return undefined;
    }
  };
  const targets = withoutNotes(rows.slice(top + 1)).flatMap((row): Target[] => {
    const name = row.cells[columns.target] ?? "";
    const faultsBefore = faults.length;
    tried(() => checkRow(row, header, columns.target, lines.get(name)));
    if (faults.length > faultsBefore) return [];
    lines.set(name, row.line);
    const payoffs = (state: "covered" | "uncovered"): Target["covered"] => ({
      leader: tried(() => row.number(columns[`defender ${state}`])) ?? 0,
      follower: tried(() => row.number(columns[`attacker ${state}`])) ?? 0,
    });
    return [{ name, covered: payoffs("covered"), uncovered: payoffs("uncovered") }];
  });
  if (faults.length > 0) throw new InputError(faultList(faults));
  const title = top > 0 && rows[0].cells.filter((cell) => cell !== "").join(", ");
  const table = { ...(title && { title }), targets };
  checkTable(table);
  for (const warning of [...columnWarnings(header, columns), ...payoffWarnings(targets, lines)])
    onWarning?.(warning);
  return table;
}

/** A target table as CSV, or with a tab as `delimiter` as TSV. */
export function formatTargetTable(
  { title, targets }: TargetTable,
  options: { readonly delimiter?: "," | "\t" } = {},
): string {
  const rows = targets.map(({ name, covered, uncovered }) => [
    name,
    covered.leader,
    uncovered.leader,
    covered.follower,
    uncovered.follower,
  ]);
  return formatSheet([...(title ? [[title]] : []), COLUMNS, ...rows], options);
}

function faultList(faults: readonly string[]): string {
  if (faults.length === 1) return faults[0];
  const rest = faults.length > MOST_FAULTS ? [`and ${faults.length - MOST_FAULTS} more`] : [];
  return [`${faults.length} faults:`, ...faults.slice(0, MOST_FAULTS), ...rest].join("\n  ");
}

function columnNamed(cell: string): Column | undefined {
  const words =
    cell
      .toLowerCase()
      .replace("'s", "")
      .replace(/(covered|defender|attacker)(?=\w)/, "$1 ")
      .match(/\p{L}+/gu) ?? [];
  if (/^(targets?|target ?name)$/.test(words.join(" "))) return "target";
  return COLUMNS.find((column) => column === words.join(" ") || column === words.toReversed().join(" "));
}

/** Where each column stands in the header. */
function findColumns({ line, cells }: SheetRow): Record<Column, number> {
  const named = cells.map(columnNamed);
  const others = cells.filter((_, index) => !named[index]);
  const place = (column: Column): number => {
    const [first, last] = [named.indexOf(column), named.lastIndexOf(column)];
    if (first !== last)
      throw new InputError(`line ${line}, column ${last + 1}: the column "${column}" is given twice`);
    if (first >= 0) return first;
    // The one column that holds no payoffs must hold the names, whatever it is called.
    if (column === "target" && others.length === 1) return named.indexOf(undefined);
    const typed = nearestName(column, others);
    const hint = typed
      ? `; is ${JSON.stringify(typed)} a misspelling of it?`
      : `; the columns are ${COLUMNS.join(", ")}`;
    throw new InputError(`line ${line}: the header has no column "${column}"${hint}`);
  };
  return Object.fromEntries(COLUMNS.toReversed().map((column) => [column, place(column)])) as Record<
    Column,
    number
  >;
}

/** Lone cells of text below the table, after a blank row, are notes. */
function withoutNotes(rows: readonly SheetRow[]): readonly SheetRow[] {
  const end = rows.findLastIndex(({ cells }) => cells.filter((cell) => cell !== "").length > 1) + 1;
  return end > 0 && rows[end]?.line > rows[end - 1].line + 1 ? rows.slice(0, end) : rows;
}

function checkRow(
  { line, cells }: SheetRow,
  header: SheetRow,
  nameColumn: number,
  earlierLine?: number,
): void {
  const name = cells[nameColumn];
  const place = `line ${line}, column ${nameColumn + 1}`;
  if (cells.length > header.cells.length) {
    throw new InputError(
      `line ${line}: the row has ${cells.length} cells, but the header has ${header.cells.length}; ` +
        "write numbers without commas, and put a name with a comma in quotes",
    );
  }
  if (cells.filter(columnNamed).length >= 2)
    throw new InputError(`line ${line}: a second table starts here, but a file holds one`);
  if (!name) throw new InputError(`${place}: the target has no name`);
  if (/^((grand )?totals?|sum|average):?$/i.test(name)) {
    throw new InputError(
      `${place}: ${JSON.stringify(name)} seems to sum up the targets; remove the row, or rename it if it is a target`,
    );
  }
  if (earlierLine)
    throw new InputError(`${place}: the target ${JSON.stringify(name)} is also on line ${earlierLine}`);
}

function columnWarnings({ line, cells }: SheetRow, columns: Record<Column, number>): string[] {
  const ignored = cells.filter((cell, index) => cell !== "" && !Object.values(columns).includes(index));
  return ignored.map((cell) => `line ${line}: the column ${JSON.stringify(cell)} is ignored`);
}

/** A guard should help the defender and hinder the attacker. If not, a minus sign is missing or two columns are swapped. */
function payoffWarnings(targets: readonly Target[], lines: ReadonlyMap<string, number>): string[] {
  const warning = (odd: readonly Target[], finding: string): string[] => {
    if (odd.length === 0) return [];
    const more = odd.length > 1 ? ` and ${odd.length - 1} more` : "";
    return [
      `line ${lines.get(odd[0].name)}: at ${JSON.stringify(odd[0].name)}${more}, ${finding}; a loss takes a minus sign`,
    ];
  };
  return [
    ...warning(
      targets.filter(({ covered, uncovered }) => covered.leader < uncovered.leader),
      "the defender does better without a guard",
    ),
    ...warning(
      targets.filter(({ covered, uncovered }) => covered.follower > uncovered.follower),
      "the attacker does better against a guard",
    ),
  ];
}
