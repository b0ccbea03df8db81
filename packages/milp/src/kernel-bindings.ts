// The build writes this file from ../kernel. Sources: c9819d8eb44be981
import { kernelMemory } from "@atsg/core/solver";
import { CHECKED, instantiate } from "./kernel-code.js";

/** Marks a typed array as lying in a kernel's memory. No other can be handed to the kernel. */
interface InKernel {
  readonly inKernel: true;
}

export type Bytes = Uint8Array & InKernel;
export type Ints = Int32Array & InKernel;
export type Doubles = Float64Array & InKernel;
export type Block = Bytes | Ints | Doubles;

/** Anything that lies in a kernel's memory. `byteOffset` is its address. */
export interface Located {
  readonly byteOffset: number;
}

/** An array of the addresses of some records. */
export interface Addresses<Target> extends Located {
  readonly targets: readonly Target[];
}

/** The class of a record. */
export interface Layout<Instance, Fields> {
  new (memory: KernelMemory, byteOffset: number): Instance;
  readonly BYTES: number;
  write(view: DataView, at: number, fields: Fields): void;
}

/** An array of records that lie one after another, each at a multiple of 8 bytes. */
export class Records<Instance, Fields> implements Located {
  readonly byteOffset: number;
  private readonly stride: number;

  constructor(
    private readonly memory: KernelMemory,
    private readonly layout: Layout<Instance, Fields>,
    readonly length: number,
  ) {
    this.stride = 8 * Math.ceil(layout.BYTES / 8);
    this.byteOffset = memory.allocate(this.stride * length);
  }

  set(index: number, fields: Fields): void {
    if (CHECKED && !(index >= 0 && index < this.length)) throw new RangeError(`no record ${index}`);
    this.layout.write(this.memory.view, this.byteOffset + index * this.stride, fields);
  }
}

/** The memory that a kernel works on. Blocks are allocated one after another, and released in the opposite order. */
export abstract class KernelMemory {
  view: DataView = new DataView(new ArrayBuffer(0));
  /** The WebAssembly functions, once `moveTo` has been called. */
  protected exports!: Record<string, (...values: number[]) => number>;
  private limit = 0;

  /** Is called when a block does not fit. It must `moveTo` a memory of at least so many bytes, or throw. */
  protected abstract enlarge(bytes: number): void;

  /** Where the next block will start. */
  get top(): Located {
    return { byteOffset: this.exports.heapTop() };
  }

  /** The address of a new block, which holds whatever was there before. */
  allocate(bytes: number): number {
    for (;;) {
      const address = this.exports.tryAllocate(bytes);
      if (address !== 0) return address;
      this.enlarge(this.exports.bytesNeeded());
    }
  }

  /** Releases a block and all later ones. */
  release(block: Located): void {
    this.exports.release(block.byteOffset);
  }

  bytes(length: number): Bytes {
    const address = this.allocate(length);
    return new Uint8Array(this.view.buffer, address, length) as Bytes;
  }

  ints(length: number): Ints {
    const address = this.allocate(4 * length);
    return new Int32Array(this.view.buffer, address, length) as Ints;
  }

  doubles(length: number): Doubles {
    const address = this.allocate(8 * length);
    return new Float64Array(this.view.buffer, address, length) as Doubles;
  }

  intsOf(numbers: ArrayLike<number>): Ints {
    const block = this.ints(numbers.length);
    block.set(numbers);
    return block;
  }

  doublesOf(numbers: ArrayLike<number>): Doubles {
    const block = this.doubles(numbers.length);
    block.set(numbers);
    return block;
  }

  /** Writes the addresses of some records into a block, which is a new one unless given. */
  addressesOf<Target extends Located>(
    targets: readonly Target[],
    block = this.ints(targets.length),
  ): Addresses<Target> {
    this.current(block).set(targets.map(({ byteOffset }) => byteOffset));
    return { byteOffset: block.byteOffset, targets };
  }

  record<Instance, Fields>(layout: Layout<Instance, Fields>, fields: NoInfer<Fields>): Instance {
    const address = this.allocate(layout.BYTES);
    layout.write(this.view, address, fields);
    return new layout(this, address);
  }

  recordsOf<Instance, Fields>(
    layout: Layout<Instance, Fields>,
    all: readonly NoInfer<Fields>[],
  ): Records<Instance, Fields> {
    const records = new Records(this, layout, all.length);
    for (let index = 0; index < all.length; index++) records.set(index, all[index]);
    return records;
  }

  /** After a move, an older array still serves as an argument, but only this one sees later changes and can make them. */
  current<Kind extends Block>(block: Kind): Kind {
    return block.buffer === this.view.buffer ? block : this.arrayLike(block, block.byteOffset, block.length);
  }

  /** Some of a block's elements, like `subarray`. */
  part<Kind extends Block>(block: Kind, from: number, to?: number): Kind {
    return block.subarray(from, to) as Kind;
  }

  /** Makes sure that blocks of some sizes will fit in place of a block and all later ones, with no move. */
  protected reserve(first: Located, sizes: readonly number[]): void {
    const needed = sizes.reduce((end, bytes) => end + this.exports.footprint(bytes), first.byteOffset);
    if (needed > this.limit) this.enlarge(needed);
  }

  /** The address of a record that the kernel exports. */
  protected addressOf(name: string): number {
    return (this.exports[name] as unknown as WebAssembly.Global).value as number;
  }

  /** An array with the same type of element as another. */
  protected arrayLike<Kind extends Block>(block: Kind, address: number, length: number): Kind {
    const kind = block.constructor as new (buffer: ArrayBufferLike, at: number, length: number) => Kind;
    return new kind(this.view.buffer, address, length);
  }

  /**
   * Copies all blocks to the same addresses in a new memory. Throws a `RangeError` if the device cannot spare so many bytes.
   * Growing the old memory would detach its buffer, after which engines check every use of any typed array.
   */
  protected moveTo(bytes: number): void {
    const limit = 16 * Math.ceil(bytes / 16);
    // The checked build's shadow map follows the heap, and is half as large.
    const memory = kernelMemory(CHECKED ? 1.5 * limit : limit);
    const used = this.limit > 0 ? this.exports.heapTop() : 0;
    this.exports = instantiate(memory) as typeof this.exports;
    const copy = new Uint8Array(memory.buffer);
    copy.set(new Uint8Array(this.view.buffer, 0, used));
    if (CHECKED) copy.set(new Uint8Array(this.view.buffer, this.limit, used / 2), limit);
    this.view = new DataView(memory.buffer);
    this.exports.openHeap((this.limit = limit));
  }
}

/** The index in the table of the LP's first constraint. */
export const FIRST_ROW = 2;

/** The columns that are needed beyond the LP's. New columns are written eight at a time. */
export const SPARE_COLUMNS = 10;

/** The rows that are needed beyond the LP's constraints: those before `FIRST_ROW`, and one for the dual method's shift. */
export const SPARE_ROWS = 3;

/** The phase is over. */
export const DONE = 1;

/** The steps have not yet reached the end of their phase. */
export const PIVOTED = 0;

export interface LpFields {
  /** The numbers from one row to the next, in the table and in the tableau. */
  readonly stride: number;
  readonly table: Doubles;
  readonly tableau: Doubles;
  /** The variable of each row of the tableau, and of each column. */
  readonly basic: Ints;
  readonly nonbasic: Ints;
  /** By variable: its row if it is basic, and else minus its column. */
  readonly positions: Ints;
  /** Scratch space, for two rows and for one record a row. */
  readonly scratch: Doubles;
  readonly tightRows: Records<TightRowRecord, TightRowFields>;
  /** The size of the table, without the rows before `FIRST_ROW`. */
  readonly rows: number;
  readonly columns: number;
  /** The size of the tableau. */
  readonly height: number;
  readonly width: number;
  /** Whether the slack may be negative. */
  readonly freeSlack: boolean;
  /** What a unit of slack costs. */
  readonly penalty: number;
}

/** The sizes and the arrays of an LP. */
export class LpRecord {
  static readonly BYTES = 64;
  static readonly OFFSETS = { stride: 0, table: 4, tableau: 8, basic: 12, nonbasic: 16, positions: 20, scratch: 24, tightRows: 28, rows: 32, columns: 36, height: 40, width: 44, freeSlack: 48, penalty: 56 } as const;

  declare private readonly isLp: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: LpFields): void {
    view.setInt32(at + 0, fields.stride, true);
    view.setUint32(at + 4, fields.table.byteOffset, true);
    view.setUint32(at + 8, fields.tableau.byteOffset, true);
    view.setUint32(at + 12, fields.basic.byteOffset, true);
    view.setUint32(at + 16, fields.nonbasic.byteOffset, true);
    view.setUint32(at + 20, fields.positions.byteOffset, true);
    view.setUint32(at + 24, fields.scratch.byteOffset, true);
    view.setUint32(at + 28, fields.tightRows.byteOffset, true);
    view.setInt32(at + 32, fields.rows, true);
    view.setInt32(at + 36, fields.columns, true);
    view.setInt32(at + 40, fields.height, true);
    view.setInt32(at + 44, fields.width, true);
    view.setUint8(at + 48, fields.freeSlack ? 1 : 0);
    view.setFloat64(at + 56, fields.penalty, true);
  }

  /** Writes the whole record anew. */
  assign(fields: LpFields): void {
    LpRecord.write(this.memory.view, this.byteOffset, fields);
  }

  /** The numbers from one row to the next, in the table and in the tableau. */
  get stride(): number {
    return this.memory.view.getInt32(this.byteOffset + 0, true);
  }
  set stride(value: number) {
    this.memory.view.setInt32(this.byteOffset + 0, value, true);
  }

  set table(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 4, value.byteOffset, true);
  }

  set tableau(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 8, value.byteOffset, true);
  }

  /** The variable of each row of the tableau, and of each column. */
  set basic(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 12, value.byteOffset, true);
  }

  set nonbasic(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 16, value.byteOffset, true);
  }

  /** By variable: its row if it is basic, and else minus its column. */
  set positions(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 20, value.byteOffset, true);
  }

  /** Scratch space, for two rows and for one record a row. */
  set scratch(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 24, value.byteOffset, true);
  }

  set tightRows(value: Records<TightRowRecord, TightRowFields>) {
    this.memory.view.setUint32(this.byteOffset + 28, value.byteOffset, true);
  }

  /** The size of the table, without the rows before `FIRST_ROW`. */
  get rows(): number {
    return this.memory.view.getInt32(this.byteOffset + 32, true);
  }
  set rows(value: number) {
    this.memory.view.setInt32(this.byteOffset + 32, value, true);
  }

  get columns(): number {
    return this.memory.view.getInt32(this.byteOffset + 36, true);
  }
  set columns(value: number) {
    this.memory.view.setInt32(this.byteOffset + 36, value, true);
  }

  /** The size of the tableau. */
  get height(): number {
    return this.memory.view.getInt32(this.byteOffset + 40, true);
  }
  set height(value: number) {
    this.memory.view.setInt32(this.byteOffset + 40, value, true);
  }

  get width(): number {
    return this.memory.view.getInt32(this.byteOffset + 44, true);
  }
  set width(value: number) {
    this.memory.view.setInt32(this.byteOffset + 44, value, true);
  }

  /** Whether the slack may be negative. */
  get freeSlack(): boolean {
    return this.memory.view.getUint8(this.byteOffset + 48) !== 0;
  }
  set freeSlack(value: boolean) {
    this.memory.view.setUint8(this.byteOffset + 48, value ? 1 : 0);
  }

  /** What a unit of slack costs. */
  get penalty(): number {
    return this.memory.view.getFloat64(this.byteOffset + 56, true);
  }
  set penalty(value: number) {
    this.memory.view.setFloat64(this.byteOffset + 56, value, true);
  }
}

export interface TightRowFields {
  /** That variable's column in the tableau. */
  readonly column: number;
  /** The row's entries in the columns that are new. */
  readonly entries: Doubles;
}

/** A row of the table whose variable is nonbasic. */
export class TightRowRecord {
  static readonly BYTES = 8;
  static readonly OFFSETS = { column: 0, entries: 4 } as const;

  declare private readonly isTightRow: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: TightRowFields): void {
    view.setInt32(at + 0, fields.column, true);
    view.setUint32(at + 4, fields.entries.byteOffset, true);
  }

  /** Writes the whole record anew. */
  assign(fields: TightRowFields): void {
    TightRowRecord.write(this.memory.view, this.byteOffset, fields);
  }

  /** That variable's column in the tableau. */
  get column(): number {
    return this.memory.view.getInt32(this.byteOffset + 0, true);
  }
  set column(value: number) {
    this.memory.view.setInt32(this.byteOffset + 0, value, true);
  }

  /** The row's entries in the columns that are new. */
  set entries(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 4, value.byteOffset, true);
  }
}

/** The kernel's functions, on a memory of its own. */
export abstract class Kernel extends KernelMemory {
  /** The one LP of this memory. */
  get lp(): LpRecord {
    return new LpRecord(this, this.addressOf("lp"));
  }

  /** The dual method needs reduced costs below 0. The shift that makes them so is kept in an extra row, which pivots along. */
  beginDual(perturbation: number): void {
    this.exports.beginDual(perturbation);
  }

  /** Every basic variable is raised a little, and the shift is kept in an extra column, which pivots along. */
  beginPrimal(perturbation: number): void {
    this.exports.beginPrimal(perturbation);
  }

  /** Makes at most so many pivots of the dual method, and tells how they ended. */
  dualSteps(most: number): number {
    return this.exports.dualSteps(most);
  }

  /** Takes the shift of `beginDual` back. */
  endDual(): void {
    this.exports.endDual();
  }

  /** Takes the shift of `beginPrimal` back. */
  endPrimal(): void {
    this.exports.endPrimal();
  }

  /** Whether no variable is negative; or if `roughly`, none by more than the tableau's own rounding error. */
  isFeasible(roughly: boolean): boolean {
    return this.exports.isFeasible(roughly ? 1 : 0) !== 0;
  }

  /** Whether no variable would raise the objective. */
  isOptimal(): boolean {
    return this.exports.isOptimal() !== 0;
  }

  /** Makes at most so many pivots of the primal method, and tells how they ended. */
  primalSteps(most: number): number {
    return this.exports.primalSteps(most);
  }

  /** Corrects the values and the reduced costs by how far they miss the table. Returns the largest miss. */
  refine(): number {
    return this.exports.refine();
  }

  /** Writes to `out` the slack, each column's share, and each row's dual value. Returns the value. */
  writeSolution(out: Doubles): number {
    return this.exports.writeSolution(out.byteOffset);
  }

  /** `numbers` has the gains of the new columns, and then their entries row by row. The entries are divided by `unit`. */
  addColumns(count: number, numbers: Doubles, unit: number): void {
    this.exports.addColumns(count, numbers.byteOffset, unit);
  }

  /** `entries` has the new rows one after another. They are divided by `unit`. */
  addRows(count: number, entries: Doubles, unit: number): void {
    this.exports.addRows(count, entries.byteOffset, unit);
  }

  /** Starts an LP with no rows or columns. */
  clear(freeSlack: boolean): void {
    this.exports.clear(freeSlack ? 1 : 0);
  }

  /** Removes all rows and columns but those listed. Both lists must rise. */
  keepOnly(rows: Ints, rowCount: number, columns: Ints, columnCount: number): void {
    this.exports.keepOnly(rows.byteOffset, rowCount, columns.byteOffset, columnCount);
  }

  /**
   * `rows` and `columns` have a 1 for each that the table is about to lose. A row can go only if its variable is basic, and a
   * column only if its share is not. This takes those out of the tableau, and changes the others' 1 to 0.
   */
  dropVariables(rows: Ints, columns: Ints): void {
    this.exports.dropVariables(rows.byteOffset, columns.byteOffset);
  }

  /** Makes a tableau in which the column of the highest gain has the whole share. A unit of slack costs `penalty`. */
  start(penalty: number): void {
    this.exports.start(penalty);
  }

  /** Takes in the columns that the table has gained. */
  takeColumns(): void {
    this.exports.takeColumns();
  }

  /** Takes in the rows that the table has gained. `takeColumns` must come first. */
  takeRows(): void {
    this.exports.takeRows();
  }
}
