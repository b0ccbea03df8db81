import type { Backend, Model, SparseLines } from "../../lp/backend.js";
import { unlessUndecided } from "../../lp/checked-model.js";
import type { Table, TableSolution, TableSolver } from "./table.js";

/** Solves a master LP with HiGHS or GLPK. In their model, column 0 is the violation and row 0 the sum of the shares. */
export class BackendSolver implements TableSolver {
  private model?: Model;
  /** How many of the table's rows and columns the model has. */
  private rows = 0;
  private columns = 0;

  constructor(
    private readonly table: Table,
    private readonly backend: Backend,
  ) {}

  solve(seconds: number): TableSolution | undefined {
    const result = unlessUndecided(() => this.updated().solve(seconds));
    if (result?.status !== "optimal") return undefined;
    const { objective: value, values, duals } = result;
    return {
      value,
      violation: values[0],
      shares: values.subarray(1),
      weights: duals.subarray(1).map((dual) => -dual),
    };
  }

  drop(rows: boolean[], columns: boolean[]): void {
    if (!this.model?.remove) return this.dispose();
    const [lostRows, lostColumns] = [rows.slice(0, this.rows), columns.slice(0, this.columns)].map((flags) =>
      flags.flatMap((dropped, index) => (dropped ? [index + 1] : [])),
    );
    this.model.remove(lostRows, lostColumns);
    this.rows -= lostRows.length;
    this.columns -= lostColumns.length;
  }

  dispose(): void {
    this.model?.dispose();
    this.model = undefined;
  }

  private updated(): Model {
    const { table } = this;
    const model = (this.model ??= this.emptyModel());
    const columns = table.columns - this.columns;
    if (columns > 0) {
      model.addColumns({
        objective: Float64Array.from({ length: columns }, (_, column) => table.gain(this.columns + column)),
        ...nonNegative(columns),
        ...lines(columns, this.rows, (column, row) => table.entry(row, this.columns + column)),
      });
    }
    const rows = table.rows - this.rows;
    if (rows > 0) {
      model.addRows({
        ...nonNegative(rows),
        ...lines(rows, table.columns, (row, column) => table.entry(this.rows + row, column)),
      });
    }
    [this.rows, this.columns] = [table.rows, table.columns];
    return model;
  }

  private emptyModel(): Model {
    const { penalty, freeSlack } = this.table;
    const only = (value: number): Float64Array => Float64Array.of(value);
    const variables = {
      objective: only(-penalty),
      lower: only(freeSlack ? -Infinity : 0),
      upper: only(Infinity),
    };
    const noEntries = { starts: new Int32Array(2), indices: new Int32Array(0), values: new Float64Array(0) };
    this.rows = this.columns = 0;
    return this.backend.createModel(
      { variables, rows: { lower: only(1), upper: only(1), ...noEntries } },
      { incremental: true },
    );
  }
}

/** Rows or columns that each begin with a 1: the violation's in a row, the sum's in a column. */
function lines(count: number, width: number, entry: (line: number, place: number) => number): SparseLines {
  const starts = new Int32Array(count + 1);
  const [indices, values]: number[][] = [[], []];
  for (let line = 0; line < count; line++) {
    for (let place = 0; place <= width; place++) {
      const value = place === 0 ? 1 : entry(line, place - 1);
      if (value === 0) continue;
      indices.push(place);
      values.push(value);
    }
    starts[line + 1] = indices.length;
  }
  return { starts, indices: Int32Array.from(indices), values: Float64Array.from(values) };
}

function nonNegative(count: number): { lower: Float64Array; upper: Float64Array } {
  return { lower: new Float64Array(count), upper: new Float64Array(count).fill(Infinity) };
}
