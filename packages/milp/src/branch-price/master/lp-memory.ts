import {
  type Doubles,
  FIRST_ROW,
  type Ints,
  Kernel,
  Records,
  SPARE_COLUMNS,
  SPARE_ROWS,
  TightRowRecord,
} from "../../kernel-bindings.js";

/** The bytes of a new memory beyond its three large arrays: the kernel's own, and at most so many for each row and column. */
const OTHER_BYTES = { fixed: 2 ** 16, each: 64 };

/** The kernel, with the arrays for an LP of at most so many rows and columns. */
export class LpMemory extends Kernel {
  /** The numbers from one row to the next. It is no multiple of 16, which would crowd a column into few cache sets. */
  readonly stride: number;
  readonly table: Doubles;
  /** For what the kernel is handed, and what it hands back. `numbers` is as large as the table. */
  readonly numbers: Doubles;
  readonly byRow: Ints;
  readonly byColumn: Ints;
  private readonly arrays: { tableau: Doubles; basic: Ints; nonbasic: Ints; positions: Ints };

  constructor(
    readonly rows: number,
    readonly columns: number,
  ) {
    super();
    const stride = (this.stride = 16 * Math.ceil((columns + SPARE_COLUMNS) / 16) + 8);
    const height = rows + SPARE_ROWS;
    this.moveTo(3 * 8 * height * stride + OTHER_BYTES.fixed + OTHER_BYTES.each * (height + stride));
    this.table = this.doubles(height * stride);
    this.numbers = this.doubles(height * stride);
    this.byRow = this.ints(rows);
    this.byColumn = this.ints(columns);
    this.arrays = {
      tableau: this.doubles(height * stride),
      basic: this.ints(height),
      nonbasic: this.ints(stride),
      positions: this.ints(2 * Math.max(height, stride)),
    };
    const { lp } = this;
    Object.assign(lp, this.arrays);
    lp.stride = stride;
    lp.table = this.table;
    lp.scratch = this.doubles(2 * stride);
    lp.tightRows = new Records(this, TightRowRecord, height);
  }

  /** This memory if it is large enough, or else a new one with the same LP in it. */
  holding(rows: number, columns: number): LpMemory {
    if (rows <= this.rows && columns <= this.columns) return this;
    const ample = (needed: number, now: number): number => (needed > now ? Math.ceil(1.5 * needed) : now);
    const larger = new LpMemory(ample(rows, this.rows), ample(columns, this.columns));
    const { lp, stride, arrays } = this;
    const copy = (to: Float64Array, from: Float64Array, height: number): void => {
      for (let row = 0; row < height; row++)
        to.set(from.subarray(row * stride, (row + 1) * stride), row * larger.stride);
    };
    copy(larger.table, this.table, FIRST_ROW + lp.rows);
    copy(larger.arrays.tableau, arrays.tableau, lp.height);
    for (const list of ["basic", "nonbasic", "positions"] as const) larger.arrays[list].set(arrays[list]);
    for (const field of ["rows", "columns", "height", "width", "penalty"] as const)
      larger.lp[field] = lp[field];
    larger.lp.freeSlack = lp.freeSlack;
    return larger;
  }

  protected enlarge(): never {
    throw new Error("the memory of an LP is too small for its arrays");
  }
}

/** The size of a new memory, which most LPs never outgrow. */
const FIRST_SIZE = { rows: 250, columns: 290 };

/** Lends memories to the LPs of one search. A new one costs more than a small LP takes to solve. */
export class LpMemoryPool {
  private readonly spare: LpMemory[] = [];

  take(): LpMemory {
    return this.spare.pop() ?? new LpMemory(FIRST_SIZE.rows, FIRST_SIZE.columns);
  }

  giveBack(memory: LpMemory): void {
    this.spare.push(memory);
  }
}
