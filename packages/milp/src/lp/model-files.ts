// Writes a program for other solvers, in the parts of the CPLEX LP and free MPS formats that CBC, GLPK and HiGHS
// all read alike. Every row must be an equation or have only one bound, and a variable is free or at least 0.
import type { RoundedProgram } from "./program.js";

/** Readers of these formats limit a line's length, some to 255 characters. */
const MAX_COMMENT_LENGTH = 200;
const TERMS_A_LINE = 4;

/** A program with what a reader needs to make sense of it. */
export interface NamedProgram extends RoundedProgram {
  /** By column. */
  readonly names: readonly string[];
  readonly comments: readonly string[];
}

type Term = readonly [column: number, coefficient: number];

/** The text of a CPLEX LP file that maximises the objective. */
export function formatLp(program: NamedProgram): string {
  const { variables, names, integers } = program;
  const rows = rowsOf(program);
  const sum = (terms: readonly Term[]): string =>
    terms
      .map(([column, coefficient], k) => {
        const space = k > 0 && k % TERMS_A_LINE === 0 ? "\n   " : " ";
        return `${space}${coefficient < 0 ? "-" : "+"} ${Math.abs(coefficient)} ${names[column]}`;
      })
      .join("");
  const bounds = names.map((name, column) => {
    const [lower, upper] = [variables.lower[column], variables.upper[column]];
    if (lower === -Infinity) return ` ${name} free`;
    return lower === upper ? ` ${name} = ${lower}` : ` ${lower} <= ${name} <= ${upper}`;
  });
  return [
    ...commentsOf(program, "\\"),
    "Maximize",
    ` payoff:${sum(objectiveOf(program, rows))}`,
    "Subject To",
    ...rows.map(({ name, terms, type, side }) => ` ${name}:${sum(terms)} ${RELATIONS[type]} ${side}`),
    "Bounds",
    ...bounds,
    // CBC takes the short headings "gen" and "bin" for the names of variables.
    ...(integers.length > 0 ? ["Generals", ...Array.from(integers, (column) => ` ${names[column]}`)] : []),
    "End\n",
  ].join("\n");
}

/**
 * The text of a free MPS file that minimises the negated objective. The format has no way to ask for a maximum
 * that all solvers follow: CBC ignores the section OBJSENSE, and GLPK refuses it.
 */
export function formatMps(program: NamedProgram): string {
  const { variables, names } = program;
  const rows = rowsOf(program);
  const entries = names.map((): string[] => []);
  for (const [column, gain] of objectiveOf(program, rows)) entries[column].push(`loss ${-gain}`);
  for (const { name, terms } of rows) {
    for (const [column, coefficient] of terms) entries[column].push(`${name} ${coefficient}`);
  }
  const integers = new Set(program.integers);
  const columns = names.flatMap((name, column) => {
    const isEdge = (neighbour: number): boolean => integers.has(column) && !integers.has(neighbour);
    return [
      ...(isEdge(column - 1) ? [" MARKER 'MARKER' 'INTORG'"] : []),
      ...entries[column].map((entry) => ` ${name} ${entry}`),
      ...(isEdge(column + 1) ? [" MARKER 'MARKER' 'INTEND'"] : []),
    ];
  });
  const bounds = names.map((name, column) => {
    const [lower, upper] = [variables.lower[column], variables.upper[column]];
    return lower === -Infinity
      ? ` FR bound ${name}`
      : ` ${lower === upper ? "FX" : "UP"} bound ${name} ${upper}`;
  });
  return [
    ...commentsOf(program, "*"),
    // Without the word FREE, CBC looks for the fields in fixed columns.
    "NAME atsg FREE",
    "ROWS",
    " N loss",
    ...rows.map(({ name, type }) => ` ${type} ${name}`),
    "COLUMNS",
    ...columns,
    "RHS",
    ...rows.filter(({ side }) => side !== 0).map(({ name, side }) => ` side ${name} ${side}`),
    "BOUNDS",
    ...bounds,
    "ENDATA\n",
  ].join("\n");
}

const RELATIONS = { E: "=", L: "<=", G: ">=" };

interface Row {
  readonly name: string;
  readonly terms: readonly Term[];
  readonly type: keyof typeof RELATIONS;
  readonly side: number;
}

/** Leaves out the coefficients that are nothing but rounding error. */
function rowsOf({ rows, errors }: RoundedProgram): Row[] {
  return Array.from(rows.lower, (lower, row) => {
    const terms: Term[] = [];
    for (let k = rows.starts[row]; k < rows.starts[row + 1]; k++) {
      if (Math.abs(rows.values[k]) > errors[k]) terms.push([rows.indices[k], rows.values[k]]);
    }
    const type = lower === rows.upper[row] ? "E" : lower === -Infinity ? "L" : "G";
    return { name: `row_${row}`, terms, type, side: type === "L" ? rows.upper[row] : lower };
  });
}

/** Readers refuse an empty objective and a variable that stands nowhere, so some terms have the coefficient 0. */
function objectiveOf({ variables }: RoundedProgram, rows: readonly Row[]): Term[] {
  const inRows = new Uint8Array(variables.objective.length);
  for (const { terms } of rows) for (const [column] of terms) inRows[column] = 1;
  return [...variables.objective.entries()].filter(
    ([column, gain]) => gain !== 0 || column === 0 || !inRows[column],
  );
}

/** In plain ASCII, since readers refuse some other characters even in a comment. */
function commentsOf({ comments }: NamedProgram, mark: string): string[] {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return comments.map((line) => `${mark} ${line.replace(/[^ -~]/g, escape).slice(0, MAX_COMMENT_LENGTH)}`);
}
