import { kernelMemory } from "@atsg/core/solver";
import { kernelOn } from "../../kernel-code.js";

/** The functions of kernel/index.ts. They give 1 for true. */
export interface Kernel {
  clear(freeSlack: number): void;
  addColumns(count: number, unit: number): void;
  addRows(count: number, unit: number): void;
  keepOnly(rows: number, columns: number): void;
  start(penalty: number): void;
  takeColumns(): void;
  takeRows(): void;
  dropVariables(): void;
  isFeasible(roughly: number): number;
  isOptimal(): number;
  beginDual(shake: number): void;
  dualSteps(most: number): number;
  endDual(): void;
  beginPrimal(shake: number): void;
  primalSteps(most: number): number;
  endPrimal(): void;
  refine(): number;
  writeSolution(): number;
}

/** The 4-byte words of the `Lp` in kernel/lp.ts: where some of its fields are, and how many it has in all. */
const FIELD = { rows: 7, lines: 9, all: 16 };

/** The lines of the table before its first row. */
export const FIRST_ROW = 2;

/** The lines and places that the kernel needs beyond the rows and columns. It works on up to eight places at a time. */
const EXTRA = { lines: 3, places: 10 };

/** A WebAssembly memory with room for an LP of so many rows and columns, and the kernel that works on it. */
export class LpMemory {
  readonly kernel: Kernel;
  /** The numbers from one line to the next. It is no multiple of 16, which would crowd a column into few cache sets. */
  readonly stride: number;
  readonly table: Float64Array;
  /** For what the kernel is handed, and what it hands back. It is as large as the table. */
  readonly tray: Float64Array;
  private readonly fields: Int32Array;
  private readonly tableau: Float64Array;
  /** The `basics`, `others` and `spots` of the kernel. */
  private readonly lists: Int32Array[];

  constructor(
    readonly rows: number,
    readonly columns: number,
  ) {
    const stride = (this.stride = 16 * Math.ceil((columns + EXTRA.places) / 16) + 8);
    const lines = rows + EXTRA.lines;
    const [size, variables] = [lines * stride, 2 * Math.max(lines, stride)];
    const [first, listsAt] = [4 * FIELD.all, 4 * FIELD.all + 3 * 8 * size];
    const memory = kernelMemory(listsAt + 3 * 4 * variables);
    const { buffer } = memory;
    const grids = [0, 1, 2].map((index) => new Float64Array(buffer, first + 8 * size * index, size));
    [this.table, this.tableau, this.tray] = grids;
    this.lists = [0, 1, 2].map((index) => new Int32Array(buffer, listsAt + 4 * variables * index, variables));
    this.fields = new Int32Array(buffer, 0, FIELD.all);
    this.fields.set([stride, ...[...grids, ...this.lists].map(({ byteOffset }) => byteOffset)]);
    this.kernel = kernelOn(memory) as Kernel;
  }

  /**
   * This room if it is large enough, or else a new one with the same LP in it. Growing a memory would detach its buffer, after
   * which engines check every use of any typed array.
   */
  holding(rows: number, columns: number): LpMemory {
    if (rows <= this.rows && columns <= this.columns) return this;
    const ample = (needed: number, now: number): number => (needed > now ? Math.ceil(1.5 * needed) : now);
    const room = new LpMemory(ample(rows, this.rows), ample(columns, this.columns));
    const { fields, stride } = this;
    const copy = (to: Float64Array, from: Float64Array, lines: number): void => {
      for (let line = 0; line < lines; line++)
        to.set(from.subarray(line * stride, (line + 1) * stride), line * room.stride);
    };
    copy(room.table, this.table, FIRST_ROW + fields[FIELD.rows]);
    copy(room.tableau, this.tableau, fields[FIELD.lines]);
    room.lists.forEach((list, index) => list.set(this.lists[index]));
    room.fields.set(fields.subarray(FIELD.rows), FIELD.rows);
    return room;
  }
}

/** The size of a new room, which most LPs never outgrow. */
const FIRST_SIZE = { rows: 250, columns: 290 };

/** Lends rooms to the LPs of one search. A new one costs more than a small LP takes to solve. */
export class LpMemoryPool {
  private readonly spare: LpMemory[] = [];

  take(): LpMemory {
    return this.spare.pop() ?? new LpMemory(FIRST_SIZE.rows, FIRST_SIZE.columns);
  }

  giveBack(room: LpMemory): void {
    this.spare.push(room);
  }
}
