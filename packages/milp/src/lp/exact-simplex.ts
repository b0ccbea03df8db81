// The simplex method without rounding, for small programs whose numbers differ too much in size for a back end.
// It pivots in whole numbers (Edmonds 1967), and chooses pivots by Bland's rule, which cannot cycle.
import type { RoundedProgram } from "./program.js";

/** The most rows times columns. The table is dense, and its numbers grow to hundreds of digits. */
const MAX_CELLS = 40_000;

/** The work that one solve of a game may spend here, in products of 64-bit words: a few seconds. */
const MAX_WORK = 1e9;

/** What updating a cell costs beyond its products, in the same measure. */
const CELL_WORK = 25;

export type ExactResult = { readonly values: Float64Array; readonly objective: number } | "infeasible";

/** Solves programs exactly, until its allowance of work is spent. */
export class ExactSimplex {
  private work = 0;

  constructor(private readonly stopped: () => boolean) {}

  /**
   * The optimum; undefined if the program is too large, or the work or time runs out. Variables must be free,
   * fixed or at least 0, with upper bounds that follow from the rows. With `lenient`, each coefficient of an
   * inequality moves by its rounding error in the row's favour, so that the optimum bounds the true program's.
   */
  solve(program: RoundedProgram, lenient: boolean): ExactResult | undefined {
    const { objective } = program.variables;
    const cells = program.rows.lower.length * objective.length;
    if (cells > MAX_CELLS || this.work > MAX_WORK) return undefined;
    const table = new Table(program, lenient);
    for (let step = table.nextStep(); step !== "optimal"; step = table.nextStep()) {
      if (step === "infeasible") return step;
      this.work += cells * (CELL_WORK + table.words ** 2);
      if (step === "unbounded" || this.work > MAX_WORK || this.stopped()) return undefined;
      table.pivot(step);
    }
    return table.solution();
  }
}

interface Pivot {
  readonly row: number;
  readonly column: number;
}

/** Row i reads: divisor · basic[i] + Σ cells[i][j] · nonbasic[j] = its last cell. The last row is the objective. */
class Table {
  private readonly cells: bigint[][] = [];
  private divisor = 1n;
  /** What the objective was multiplied by to make it whole. */
  private readonly objectiveFactor: bigint;
  /** By variable: the program's own, and then a slack for each row. An equation's slack must be zero. */
  private readonly kinds: ("free" | "zero" | "positive")[];
  private readonly basic: number[] = [];
  private readonly nonbasic: number[];

  constructor({ variables, rows, errors }: RoundedProgram, lenient: boolean) {
    const count = variables.objective.length;
    this.kinds = Array.from(variables.lower, (lower) => (lower === -Infinity ? "free" : "positive"));
    this.nonbasic = [...this.kinds.keys()];
    const addRow = (line: Float64Array, isEquation: boolean): void => {
      this.cells.push(wholeNumbers(line));
      this.basic.push(this.kinds.push(isEquation ? "zero" : "positive") - 1);
    };
    variables.lower.forEach((lower, column) => {
      if (lower === variables.upper[column])
        addRow(new Float64Array(count + 1).with(column, 1).with(count, lower), true);
    });
    rows.lower.forEach((lower, row) => {
      const isEquation = lower === rows.upper[row];
      const sign = lower === -Infinity ? 1 : -1;
      const line = new Float64Array(count + 1);
      for (let k = rows.starts[row]; k < rows.starts[row + 1]; k++)
        line[rows.indices[k]] = sign * rows.values[k] - (lenient && !isEquation ? errors[k] : 0);
      line[count] = sign > 0 ? rows.upper[row] : -lower;
      addRow(line, isEquation);
    });
    const costs = wholeNumbers(Float64Array.from([...variables.objective.map((gain) => -gain), 1]));
    this.objectiveFactor = costs[count];
    this.cells.push(costs.with(count, 0n));
  }

  /** About how long the table's numbers are. */
  get words(): number {
    return this.divisor.toString(16).length / 16;
  }

  /** First it meets the equations and makes free variables basic, then it finds a solution, then the best one. */
  nextStep(): Pivot | "optimal" | "infeasible" | "unbounded" {
    const { cells, basic, nonbasic, kinds } = this;
    const last = nonbasic.length;
    const inOrder = (variables: number[], kind: string): number[] =>
      [...variables.keys()]
        .filter((place) => kinds[variables[place]] === kind)
        .sort((a, b) => variables[a] - variables[b]);
    const [rows, columns] = [inOrder(basic, "positive"), inOrder(nonbasic, "positive")];
    const free = inOrder(nonbasic, "free");

    for (const row of inOrder(basic, "zero")) {
      const column = [...free, ...columns].find((column) => cells[row][column] !== 0n);
      if (column !== undefined) return { row, column };
      if (cells[row][last] !== 0n) return "infeasible";
    }
    for (const column of free) {
      const row = rows.find((row) => cells[row][column] !== 0n);
      if (row !== undefined) return { row, column };
      if (cells[basic.length][column] !== 0n) return "unbounded";
    }
    const broken = rows.find((row) => cells[row][last] < 0n);
    if (broken !== undefined) {
      const column = columns.find((column) => cells[broken][column] < 0n);
      return column === undefined ? "infeasible" : { row: broken, column };
    }
    const column = columns.find((column) => cells[basic.length][column] < 0n);
    if (column === undefined) return "optimal";
    const limiting = rows.filter((row) => cells[row][column] > 0n);
    if (limiting.length === 0) return "unbounded";
    const tighter = (a: number, b: number): number =>
      cells[b][last] * cells[a][column] < cells[a][last] * cells[b][column] ? b : a;
    return { row: limiting.reduce(tighter), column };
  }

  pivot({ row, column }: Pivot): void {
    const { cells, divisor } = this;
    const sign = cells[row][column] < 0n ? -1n : 1n;
    const line = cells[row].map((cell) => sign * cell);
    const pivot = line[column];
    cells.forEach((other, index) => {
      if (index === row) return;
      cells[index] = other.map((cell, k) =>
        k === column ? -sign * cell : (cell * pivot - other[column] * line[k]) / divisor,
      );
    });
    cells[row] = line.with(column, sign * divisor);
    this.divisor = pivot;
    [this.basic[row], this.nonbasic[column]] = [this.nonbasic[column], this.basic[row]];
  }

  solution(): ExactResult {
    const last = this.nonbasic.length;
    const values = new Float64Array(last);
    this.basic.forEach((variable, row) => {
      if (variable < last) values[variable] = quotient(this.cells[row][last], this.divisor);
    });
    return { values, objective: quotient(this.cells.at(-1)![last], this.divisor * this.objectiveFactor) };
  }
}

/** The same numbers, all multiplied by the least power of two that makes them whole. */
function wholeNumbers(numbers: Float64Array): bigint[] {
  const parts = Array.from(numbers, (number) => {
    let doublings = 0;
    for (; number % 1; doublings++) number *= 2;
    return { whole: BigInt(number), doublings };
  });
  const most = parts.reduce((most, { doublings }) => Math.max(most, doublings), 0);
  return parts.map(({ whole, doublings }) => whole << BigInt(most - doublings));
}

/** The two may be far too long for doubles, so the division is done first, to at least 64 bits. */
function quotient(top: bigint, bottom: bigint): number {
  const shift = 4 * Math.max(0, 18 + bottom.toString(16).length - top.toString(16).length);
  return Number((top << BigInt(shift)) / bottom) / 2 ** shift;
}
