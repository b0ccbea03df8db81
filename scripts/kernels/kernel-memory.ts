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
