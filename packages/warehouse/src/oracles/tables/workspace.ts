// The kernel's memory, in which the oracles build their tables.
import { type Block, Kernel, type Located } from "../../kernel-bindings.js";
import { noMemory, tooManyRoutes } from "../limits.js";

/**
 * A memory is replaced by one of this many times the bytes that are needed. Once so many are needed that holding the old
 * one beside the new would matter, it takes the most at once. That costs nothing until it is written to.
 */
const GROWTH = { factor: 4, until: 2 ** 24 };

/** The bytes of the first memory, and the most. Addresses must fit into a signed integer. */
const BYTES = { first: 2 ** 20, most: 2 ** 31 - 2 ** 16 };

/**
 * The kernel, with a floor's rules in its memory. Tables are allocated one after another, and last until `clear`.
 * A new table may move all of them into a larger memory; see `current`.
 */
export class Workspace extends Kernel {
  /** How often it has been cleared. */
  age = 0;
  /** Where the rules end, once they have been laid out. They come first, and outlast `clear`. */
  private bottom?: Located;

  /** `layRules` is called once, before the first table is made. Until then there is no memory. */
  constructor(private readonly layRules: (workspace: Workspace) => void) {
    super();
  }

  /** Releases all the tables. */
  clear(): void {
    this.age++;
    if (this.bottom) this.release(this.bottom);
  }

  override allocate(bytes: number): number {
    if (!this.bottom) this.begin();
    return super.allocate(bytes);
  }

  /** Makes the newest tables, given in their order, as long as `lengths` says. Each keeps its first `used` numbers. */
  lengthen<Tables extends readonly Block[]>(
    tables: Tables,
    lengths: readonly number[],
    used: readonly number[],
  ): Tables {
    // A move copies only what is allocated, so the old tables must lie in the larger memory before they are released.
    const bytes = tables.map(({ BYTES_PER_ELEMENT }, index) => BYTES_PER_ELEMENT * lengths[index]);
    this.reserve(tables[0], bytes);
    this.release(tables[0]);
    const longer = bytes
      .map((size) => this.allocate(size))
      .map((address, index) => this.arrayLike(tables[index], address, lengths[index]));
    const memory = new Uint8Array(this.view.buffer);
    for (let index = tables.length - 1; index >= 0; index--) {
      const { byteOffset, BYTES_PER_ELEMENT } = tables[index];
      memory.copyWithin(longer[index].byteOffset, byteOffset, byteOffset + BYTES_PER_ELEMENT * used[index]);
    }
    return longer as unknown as Tables;
  }

  /** If the device cannot spare an ample memory, it tries a tight one. */
  protected enlarge(bytes: number): void {
    if (bytes > BYTES.most) throw tooManyRoutes();
    const ample = bytes < GROWTH.until ? Math.max(GROWTH.factor * bytes, BYTES.first) : BYTES.most;
    for (const size of [ample, Math.min(1.5 * bytes, BYTES.most)]) {
      try {
        return this.moveTo(size);
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
      }
    }
    throw noMemory();
  }

  private begin(): void {
    if (!this.exports) this.enlarge(BYTES.first / GROWTH.factor);
    const start = (this.bottom = this.top);
    try {
      this.layRules(this);
      this.bottom = this.top;
    } catch (error) {
      this.release(start);
      this.bottom = undefined;
      throw error;
    }
  }
}
