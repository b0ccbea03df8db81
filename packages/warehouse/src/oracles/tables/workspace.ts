// The kernel's memory, in which tables are laid out like a stack.
import { kernelMemory } from "@atsg/core/solver";
import { kernelOn } from "../../kernel-code.js";
import { noMemory, tooManyRoutes } from "../limits.js";

/** The functions of the package's kernel/index.ts. */
type Routine =
  | "countEntries"
  | "listEffects"
  | "playAll"
  | "walkBackAll"
  | "useEffects"
  | "useGraph"
  | "useJoint"
  | "bundle"
  | "numberArcs"
  | "expand"
  | "walkBack"
  | "keepRoutesAbove"
  | "thin"
  | "raiseCells"
  | "highest"
  | "listPlaces"
  | "numberStakes"
  | "fillJoint"
  | "walkForward"
  | "listPlays"
  | "useThefts"
  | "wayTo"
  | "route"
  | "useTeam"
  | "useStakes"
  | "useOwn"
  | "useSearch"
  | "startTeams"
  | "expandTeams"
  | "valueTeams"
  | "traceTeam"
  | "listBounds"
  | "keepAbove"
  | "index";

type Table = Int32Array | Float64Array;

/** What the kernel is given: a number, or a table by its address. */
export type Field = number | Table;

/** The bytes in a page of WebAssembly memory. */
const PAGE = 65_536;

/** The kernel may touch this many bytes beyond the end of a table. */
const SPARE = 48;

/**
 * A memory is replaced by one of this many times the bytes that are needed. Once so many are needed that holding the old
 * one beside the new would matter, it takes the most at once. That costs nothing until it is written to.
 */
const GROWTH = { factor: 4, until: 2 ** 24 };

/** Addresses must fit into a signed integer. */
const MOST_BYTES = 2 ** 31 - PAGE;

/**
 * The WebAssembly memory in which the kernel builds graphs. Tables are laid out one after another, and last until `clear`.
 * They are ordinary typed arrays. A new table may move all into a larger memory: an older array still shows what it held
 * then and still serves as an argument, but only `current` sees later changes and can make them.
 */
export class Workspace {
  /** How often it has been cleared. */
  age = 0;
  private top = 0;
  /** Where the rules end, once they have been laid out. They come first, and outlast `clear`. */
  private bottom?: number;
  private buffer = new ArrayBuffer(0);
  private kernel!: Record<Routine, (...values: number[]) => number>;

  /** `layRules` is called once, before the first table is made. */
  constructor(private readonly layRules: (workspace: Workspace) => void) {}

  /** Gives up all the tables. */
  clear(): void {
    this.age++;
    this.top = this.bottom ?? 0;
  }

  /** A table that holds whatever was there before. */
  ints(length: number): Int32Array {
    const address = this.take(4 * length);
    return new Int32Array(this.buffer, address, length);
  }

  doubles(length: number): Float64Array {
    const address = this.take(8 * length);
    return new Float64Array(this.buffer, address, length);
  }

  intsOf(numbers: ArrayLike<number>): Int32Array {
    const table = this.ints(numbers.length);
    table.set(numbers);
    return table;
  }

  doublesOf(numbers: ArrayLike<number>): Float64Array {
    const table = this.doubles(numbers.length);
    table.set(numbers);
    return table;
  }

  /** An object of the kernel whose fields are all integers or addresses. */
  record(fields: readonly Field[]): Int32Array {
    return this.write(this.ints(fields.length), fields);
  }

  write(record: Int32Array, fields: readonly Field[]): Int32Array {
    const words = this.current(record);
    for (let index = 0; index < fields.length; index++) words[index] = valueOf(fields[index]);
    return words;
  }

  current<Kind extends Table>(table: Kind): Kind {
    return table.buffer === this.buffer ? table : this.like(table, table.byteOffset, table.length);
  }

  /** Gives up a table and all that were made after it. */
  release(table: Table): void {
    this.top = table.byteOffset;
  }

  /** Makes the newest tables, given in their order, as long as `lengths` says. Each keeps its first `used` numbers. */
  lengthen<Tables extends readonly Table[]>(
    tables: Tables,
    lengths: readonly number[],
    used: readonly number[],
  ): Tables {
    const sizes = tables.map(({ BYTES_PER_ELEMENT }, index) => padded(BYTES_PER_ELEMENT * lengths[index]));
    const end = sizes.reduce((sum, size) => sum + size, tables[0].byteOffset);
    this.reserve(end);
    this.top = end;
    const bytes = new Uint8Array(this.buffer);
    const longer = [];
    for (let index = tables.length - 1, address = end; index >= 0; index--) {
      const { byteOffset, BYTES_PER_ELEMENT } = tables[index];
      address -= sizes[index];
      bytes.copyWithin(address, byteOffset, byteOffset + BYTES_PER_ELEMENT * used[index]);
      longer.push(this.like(tables[index], address, lengths[index]));
    }
    return longer.reverse() as unknown as Tables;
  }

  /** Calls the kernel. Where the tables lie is forgotten whenever one is made, and must then be told again. */
  run(routine: Routine, ...values: Field[]): number {
    for (let index = 0; index < values.length; index++) values[index] = valueOf(values[index]);
    return this.kernel[routine](...(values as number[]));
  }

  private like<Kind extends Table>(table: Kind, address: number, length: number): Kind {
    return (
      table instanceof Int32Array
        ? new Int32Array(this.buffer, address, length)
        : new Float64Array(this.buffer, address, length)
    ) as Kind;
  }

  private take(bytes: number): number {
    if (this.bottom === undefined) this.begin();
    const address = this.top;
    this.reserve(address + padded(bytes));
    this.top += padded(bytes);
    return address;
  }

  private begin(): void {
    this.bottom = 0;
    try {
      this.layRules(this);
      this.bottom = this.top;
    } catch (error) {
      [this.bottom, this.top] = [undefined, 0];
      throw error;
    }
  }

  /** Growing a memory would detach its buffer, after which engines check every use of any typed array. So this replaces it. */
  private reserve(bytes: number): void {
    if (bytes <= this.buffer.byteLength) return;
    if (bytes > MOST_BYTES) throw tooManyRoutes();
    const ample = bytes < GROWTH.until ? GROWTH.factor * Math.max(bytes, 4 * PAGE) : MOST_BYTES;
    const memory = memoryOf(ample) ?? memoryOf(1.5 * bytes);
    if (!memory) throw noMemory();
    this.kernel = kernelOn(memory) as typeof this.kernel;
    new Uint8Array(memory.buffer).set(new Uint8Array(this.buffer, 0, this.top));
    this.buffer = memory.buffer;
  }
}

/** Gives nothing if the device cannot spare so much. */
function memoryOf(bytes: number): WebAssembly.Memory | undefined {
  try {
    return kernelMemory(bytes);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

const valueOf = (field: Field): number => (typeof field === "number" ? field : field.byteOffset);

const padded = (bytes: number): number => 16 * Math.ceil((bytes + SPARE) / 16);
