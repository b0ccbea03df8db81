// The build writes this file from ../kernel. Sources: 5f0a5dcad840f1e1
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

/** The place of an own attack that is over. */
export const OVER = -1;

export interface GraphFields {
  readonly effects: EffectsRecord;
  readonly nodes: Ints;
  readonly sets: Ints;
  readonly firstArc: Ints;
  readonly collected: Doubles;
  readonly before: Ints;
  readonly arrival: Ints;
  readonly value: Doubles;
  readonly head: Ints;
  readonly gain: Doubles;
}

/** A `StateGraph`. `head` and `gain` are by arc, and the other arrays by state. */
export class GraphRecord {
  static readonly BYTES = 40;
  static readonly OFFSETS = { effects: 0, nodes: 4, sets: 8, firstArc: 12, collected: 16, before: 20, arrival: 24, value: 28, head: 32, gain: 36 } as const;

  declare private readonly isGraph: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: GraphFields): void {
    view.setUint32(at + 0, fields.effects.byteOffset, true);
    view.setUint32(at + 4, fields.nodes.byteOffset, true);
    view.setUint32(at + 8, fields.sets.byteOffset, true);
    view.setUint32(at + 12, fields.firstArc.byteOffset, true);
    view.setUint32(at + 16, fields.collected.byteOffset, true);
    view.setUint32(at + 20, fields.before.byteOffset, true);
    view.setUint32(at + 24, fields.arrival.byteOffset, true);
    view.setUint32(at + 28, fields.value.byteOffset, true);
    view.setUint32(at + 32, fields.head.byteOffset, true);
    view.setUint32(at + 36, fields.gain.byteOffset, true);
  }

  /** Writes the whole record anew. */
  assign(fields: GraphFields): void {
    GraphRecord.write(this.memory.view, this.byteOffset, fields);
  }

  set effects(value: EffectsRecord) {
    this.memory.view.setUint32(this.byteOffset + 0, value.byteOffset, true);
  }

  set nodes(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 4, value.byteOffset, true);
  }

  set sets(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 8, value.byteOffset, true);
  }

  set firstArc(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 12, value.byteOffset, true);
  }

  set collected(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 16, value.byteOffset, true);
  }

  set before(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 20, value.byteOffset, true);
  }

  set arrival(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 24, value.byteOffset, true);
  }

  set value(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 28, value.byteOffset, true);
  }

  set head(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 32, value.byteOffset, true);
  }

  set gain(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 36, value.byteOffset, true);
  }
}

export interface EffectsFields {
  /** The side that moves. */
  readonly walk: WalkRecord;
  /** The words of a set of routes. */
  readonly words: number;
  /** The set of all the routes, and then zeros up to a multiple of four words. */
  readonly everyone: Ints;
  /** By slot, the set of the routes that the move meets. */
  readonly met: Ints;
  /** By slot, the set of the routes that stay in play. */
  readonly kept: Ints;
  /** A slot's entries in `routes` and `amounts` run from `end[slot + 1]` up to `end[slot]`. */
  readonly end: Ints;
  readonly routes: Ints;
  readonly amounts: Doubles;
}

/** What each move of one side does to the other side's routes. A _slot_ is a round and a move. */
export class EffectsRecord {
  static readonly BYTES = 32;
  static readonly OFFSETS = { walk: 0, words: 4, everyone: 8, met: 12, kept: 16, end: 20, routes: 24, amounts: 28 } as const;

  declare private readonly isEffects: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: EffectsFields): void {
    view.setUint32(at + 0, fields.walk.byteOffset, true);
    view.setInt32(at + 4, fields.words, true);
    view.setUint32(at + 8, fields.everyone.byteOffset, true);
    view.setUint32(at + 12, fields.met.byteOffset, true);
    view.setUint32(at + 16, fields.kept.byteOffset, true);
    view.setUint32(at + 20, fields.end.byteOffset, true);
    view.setUint32(at + 24, fields.routes.byteOffset, true);
    view.setUint32(at + 28, fields.amounts.byteOffset, true);
  }

  /** Writes the whole record anew. */
  assign(fields: EffectsFields): void {
    EffectsRecord.write(this.memory.view, this.byteOffset, fields);
  }

  /** The side that moves. */
  set walk(value: WalkRecord) {
    this.memory.view.setUint32(this.byteOffset + 0, value.byteOffset, true);
  }

  /** The words of a set of routes. */
  get words(): number {
    return this.memory.view.getInt32(this.byteOffset + 4, true);
  }
  set words(value: number) {
    this.memory.view.setInt32(this.byteOffset + 4, value, true);
  }

  /** The set of all the routes, and then zeros up to a multiple of four words. */
  set everyone(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 8, value.byteOffset, true);
  }

  /** By slot, the set of the routes that the move meets. */
  set met(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 12, value.byteOffset, true);
  }

  /** By slot, the set of the routes that stay in play. */
  set kept(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 16, value.byteOffset, true);
  }

  /** A slot's entries in `routes` and `amounts` run from `end[slot + 1]` up to `end[slot]`. */
  set end(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 20, value.byteOffset, true);
  }

  set routes(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 24, value.byteOffset, true);
  }

  set amounts(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 28, value.byteOffset, true);
  }
}

export interface BundleRowFields {
  readonly first: number;
  readonly second: number;
  readonly third: number;
  readonly fourth: number;
  /** The offset in bytes of the route's word within a set, and the route's bit in that word. */
  readonly offset: number;
  readonly bit: number;
}

/** What the four moves of a bundle collect from one route. */
export class BundleRowRecord {
  static readonly BYTES = 40;
  static readonly OFFSETS = { first: 0, second: 8, third: 16, fourth: 24, offset: 32, bit: 36 } as const;

  declare private readonly isBundleRow: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: BundleRowFields): void {
    view.setFloat64(at + 0, fields.first, true);
    view.setFloat64(at + 8, fields.second, true);
    view.setFloat64(at + 16, fields.third, true);
    view.setFloat64(at + 24, fields.fourth, true);
    view.setInt32(at + 32, fields.offset, true);
    view.setInt32(at + 36, fields.bit, true);
  }

  /** Writes the whole record anew. */
  assign(fields: BundleRowFields): void {
    BundleRowRecord.write(this.memory.view, this.byteOffset, fields);
  }

  get first(): number {
    return this.memory.view.getFloat64(this.byteOffset + 0, true);
  }
  set first(value: number) {
    this.memory.view.setFloat64(this.byteOffset + 0, value, true);
  }

  get second(): number {
    return this.memory.view.getFloat64(this.byteOffset + 8, true);
  }
  set second(value: number) {
    this.memory.view.setFloat64(this.byteOffset + 8, value, true);
  }

  get third(): number {
    return this.memory.view.getFloat64(this.byteOffset + 16, true);
  }
  set third(value: number) {
    this.memory.view.setFloat64(this.byteOffset + 16, value, true);
  }

  get fourth(): number {
    return this.memory.view.getFloat64(this.byteOffset + 24, true);
  }
  set fourth(value: number) {
    this.memory.view.setFloat64(this.byteOffset + 24, value, true);
  }

  /** The offset in bytes of the route's word within a set, and the route's bit in that word. */
  get offset(): number {
    return this.memory.view.getInt32(this.byteOffset + 32, true);
  }
  set offset(value: number) {
    this.memory.view.setInt32(this.byteOffset + 32, value, true);
  }

  get bit(): number {
    return this.memory.view.getInt32(this.byteOffset + 36, true);
  }
  set bit(value: number) {
    this.memory.view.setInt32(this.byteOffset + 36, value, true);
  }
}

export interface OppositionFields {
  readonly routes: RoutesRecord;
  readonly atRandom: boolean;
  /** Of patrols: their worths by place, and their probabilities. Of attacks: by attack and round, and what each yields unopposed. */
  readonly worths: Records<WorthRecord, WorthFields>;
  readonly numbers: Doubles;
}

/** The other side's routes, and what meeting them is worth. */
export class OppositionRecord {
  static readonly BYTES = 16;
  static readonly OFFSETS = { routes: 0, atRandom: 4, worths: 8, numbers: 12 } as const;

  declare private readonly isOpposition: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: OppositionFields): void {
    view.setUint32(at + 0, fields.routes.byteOffset, true);
    view.setUint8(at + 4, fields.atRandom ? 1 : 0);
    view.setUint32(at + 8, fields.worths.byteOffset, true);
    view.setUint32(at + 12, fields.numbers.byteOffset, true);
  }

  /** Writes the whole record anew. */
  assign(fields: OppositionFields): void {
    OppositionRecord.write(this.memory.view, this.byteOffset, fields);
  }

  set routes(value: RoutesRecord) {
    this.memory.view.setUint32(this.byteOffset + 0, value.byteOffset, true);
  }

  get atRandom(): boolean {
    return this.memory.view.getUint8(this.byteOffset + 4) !== 0;
  }
  set atRandom(value: boolean) {
    this.memory.view.setUint8(this.byteOffset + 4, value ? 1 : 0);
  }

  /** Of patrols: their worths by place, and their probabilities. Of attacks: by attack and round, and what each yields unopposed. */
  set worths(value: Records<WorthRecord, WorthFields>) {
    this.memory.view.setUint32(this.byteOffset + 8, value.byteOffset, true);
  }

  set numbers(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 12, value.byteOffset, true);
  }
}

export interface EffectsScratchFields {
  /** One round's entries as they are found, and for each run of them its move and its end. */
  readonly routes: Ints;
  readonly amounts: Doubles;
  readonly runs: Ints;
  /** By move, the number of its entries. */
  readonly tally: Ints;
  /** The set of a group's routes. */
  readonly group: Ints;
  /** By node, the routes that matter from this round on, and from the next. */
  readonly matter: Ints;
  readonly later: Ints;
}

/** Scratch space for `listEffects`. */
export class EffectsScratchRecord {
  static readonly BYTES = 28;
  static readonly OFFSETS = { routes: 0, amounts: 4, runs: 8, tally: 12, group: 16, matter: 20, later: 24 } as const;

  declare private readonly isEffectsScratch: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: EffectsScratchFields): void {
    view.setUint32(at + 0, fields.routes.byteOffset, true);
    view.setUint32(at + 4, fields.amounts.byteOffset, true);
    view.setUint32(at + 8, fields.runs.byteOffset, true);
    view.setUint32(at + 12, fields.tally.byteOffset, true);
    view.setUint32(at + 16, fields.group.byteOffset, true);
    view.setUint32(at + 20, fields.matter.byteOffset, true);
    view.setUint32(at + 24, fields.later.byteOffset, true);
  }

  /** Writes the whole record anew. */
  assign(fields: EffectsScratchFields): void {
    EffectsScratchRecord.write(this.memory.view, this.byteOffset, fields);
  }

  /** One round's entries as they are found, and for each run of them its move and its end. */
  set routes(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 0, value.byteOffset, true);
  }

  set amounts(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 4, value.byteOffset, true);
  }

  set runs(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 8, value.byteOffset, true);
  }

  /** By move, the number of its entries. */
  set tally(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 12, value.byteOffset, true);
  }

  /** The set of a group's routes. */
  set group(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 16, value.byteOffset, true);
  }

  /** By node, the routes that matter from this round on, and from the next. */
  set matter(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 20, value.byteOffset, true);
  }

  set later(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 24, value.byteOffset, true);
  }
}

export interface ForwardPassFields {
  readonly joint: JointRecord;
  /** By round and place, whether a play above the cutoff may use that cell. */
  readonly cells: Ints;
  /** Like the joint values: the most that is collected on the way to a joint state, and her last arc on that way. */
  readonly collected: Doubles;
  readonly arrivals: Ints;
  /** By round and the room that she enters: the most that a play collects, or the cutoff; and its turn in that round. */
  readonly totals: Doubles;
  readonly turns: Records<TurnRecord, TurnFields>;
  /** The turn that `listPlays` has got to. */
  readonly turn: TurnRecord;
  /** Scratch space: two arrays by step, and two by place. */
  readonly steps: Ints;
  readonly sums: Doubles;
  readonly listedFor: Ints;
  readonly listedAt: Ints;
}

/** The tables of a walk forward through some joint values. */
export class ForwardPassRecord {
  static readonly BYTES = 44;
  static readonly OFFSETS = { joint: 0, cells: 4, collected: 8, arrivals: 12, totals: 16, turns: 20, turn: 24, steps: 28, sums: 32, listedFor: 36, listedAt: 40 } as const;

  declare private readonly isForwardPass: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: ForwardPassFields): void {
    view.setUint32(at + 0, fields.joint.byteOffset, true);
    view.setUint32(at + 4, fields.cells.byteOffset, true);
    view.setUint32(at + 8, fields.collected.byteOffset, true);
    view.setUint32(at + 12, fields.arrivals.byteOffset, true);
    view.setUint32(at + 16, fields.totals.byteOffset, true);
    view.setUint32(at + 20, fields.turns.byteOffset, true);
    view.setUint32(at + 24, fields.turn.byteOffset, true);
    view.setUint32(at + 28, fields.steps.byteOffset, true);
    view.setUint32(at + 32, fields.sums.byteOffset, true);
    view.setUint32(at + 36, fields.listedFor.byteOffset, true);
    view.setUint32(at + 40, fields.listedAt.byteOffset, true);
  }

  /** Writes the whole record anew. */
  assign(fields: ForwardPassFields): void {
    ForwardPassRecord.write(this.memory.view, this.byteOffset, fields);
  }

  set joint(value: JointRecord) {
    this.memory.view.setUint32(this.byteOffset + 0, value.byteOffset, true);
  }

  /** By round and place, whether a play above the cutoff may use that cell. */
  set cells(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 4, value.byteOffset, true);
  }

  /** Like the joint values: the most that is collected on the way to a joint state, and her last arc on that way. */
  set collected(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 8, value.byteOffset, true);
  }

  set arrivals(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 12, value.byteOffset, true);
  }

  /** By round and the room that she enters: the most that a play collects, or the cutoff; and its turn in that round. */
  set totals(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 16, value.byteOffset, true);
  }

  set turns(value: Records<TurnRecord, TurnFields>) {
    this.memory.view.setUint32(this.byteOffset + 20, value.byteOffset, true);
  }

  /** The turn that `listPlays` has got to. */
  set turn(value: TurnRecord) {
    this.memory.view.setUint32(this.byteOffset + 24, value.byteOffset, true);
  }

  /** Scratch space: two arrays by step, and two by place. */
  set steps(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 28, value.byteOffset, true);
  }

  set sums(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 32, value.byteOffset, true);
  }

  set listedFor(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 36, value.byteOffset, true);
  }

  set listedAt(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 40, value.byteOffset, true);
  }
}

export interface JointFields {
  /** The guard's graph. */
  readonly graph: GraphRecord;
  /** By rounds played, a row of as many numbers as he has places: his start, and then the places that he may have entered. */
  readonly places: Ints;
  /** By round and place, its index among those that he may enter, or -1. */
  readonly indexOf: Ints;
  /** By rounds played, how many places he may have entered. */
  readonly entered: Ints;
  /** By rounds played, in how many of those he may be in play. */
  readonly alive: Ints;
  /** By rounds played, where her states begin. */
  readonly layers: Ints;
  /** By rounds played, where the values begin. */
  readonly firstValue: Ints;
  /** By move, where its row of `stakes` begins. */
  readonly rowOf: Ints;
  readonly stakes: Doubles;
  /** After the last value come as many spare numbers as he has places, which the kernel reads and ignores. */
  readonly values: Doubles;
}

/** The tables of `JointValues`. */
export class JointRecord {
  static readonly BYTES = 40;
  static readonly OFFSETS = { graph: 0, places: 4, indexOf: 8, entered: 12, alive: 16, layers: 20, firstValue: 24, rowOf: 28, stakes: 32, values: 36 } as const;

  declare private readonly isJoint: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: JointFields): void {
    view.setUint32(at + 0, fields.graph.byteOffset, true);
    view.setUint32(at + 4, fields.places.byteOffset, true);
    view.setUint32(at + 8, fields.indexOf.byteOffset, true);
    view.setUint32(at + 12, fields.entered.byteOffset, true);
    view.setUint32(at + 16, fields.alive.byteOffset, true);
    view.setUint32(at + 20, fields.layers.byteOffset, true);
    view.setUint32(at + 24, fields.firstValue.byteOffset, true);
    view.setUint32(at + 28, fields.rowOf.byteOffset, true);
    view.setUint32(at + 32, fields.stakes.byteOffset, true);
    view.setUint32(at + 36, fields.values.byteOffset, true);
  }

  /** Writes the whole record anew. */
  assign(fields: JointFields): void {
    JointRecord.write(this.memory.view, this.byteOffset, fields);
  }

  /** The guard's graph. */
  set graph(value: GraphRecord) {
    this.memory.view.setUint32(this.byteOffset + 0, value.byteOffset, true);
  }

  /** By rounds played, a row of as many numbers as he has places: his start, and then the places that he may have entered. */
  set places(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 4, value.byteOffset, true);
  }

  /** By round and place, its index among those that he may enter, or -1. */
  set indexOf(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 8, value.byteOffset, true);
  }

  /** By rounds played, how many places he may have entered. */
  set entered(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 12, value.byteOffset, true);
  }

  /** By rounds played, in how many of those he may be in play. */
  set alive(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 16, value.byteOffset, true);
  }

  /** By rounds played, where her states begin. */
  set layers(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 20, value.byteOffset, true);
  }

  /** By rounds played, where the values begin. */
  set firstValue(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 24, value.byteOffset, true);
  }

  /** By move, where its row of `stakes` begins. */
  set rowOf(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 28, value.byteOffset, true);
  }

  set stakes(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 32, value.byteOffset, true);
  }

  /** After the last value come as many spare numbers as he has places, which the kernel reads and ignores. */
  set values(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 36, value.byteOffset, true);
  }
}

export interface WorthFields {
  readonly caught: number;
  readonly missed: number;
  readonly seenCaught: number;
  readonly seenMissed: number;
}

/** The four numbers of a `Worth`. */
export class WorthRecord {
  static readonly BYTES = 32;
  static readonly OFFSETS = { caught: 0, missed: 8, seenCaught: 16, seenMissed: 24 } as const;

  declare private readonly isWorth: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: WorthFields): void {
    view.setFloat64(at + 0, fields.caught, true);
    view.setFloat64(at + 8, fields.missed, true);
    view.setFloat64(at + 16, fields.seenCaught, true);
    view.setFloat64(at + 24, fields.seenMissed, true);
  }

  /** Writes the whole record anew. */
  assign(fields: WorthFields): void {
    WorthRecord.write(this.memory.view, this.byteOffset, fields);
  }

  get caught(): number {
    return this.memory.view.getFloat64(this.byteOffset + 0, true);
  }
  set caught(value: number) {
    this.memory.view.setFloat64(this.byteOffset + 0, value, true);
  }

  get missed(): number {
    return this.memory.view.getFloat64(this.byteOffset + 8, true);
  }
  set missed(value: number) {
    this.memory.view.setFloat64(this.byteOffset + 8, value, true);
  }

  get seenCaught(): number {
    return this.memory.view.getFloat64(this.byteOffset + 16, true);
  }
  set seenCaught(value: number) {
    this.memory.view.setFloat64(this.byteOffset + 16, value, true);
  }

  get seenMissed(): number {
    return this.memory.view.getFloat64(this.byteOffset + 24, true);
  }
  set seenMissed(value: number) {
    this.memory.view.setFloat64(this.byteOffset + 24, value, true);
  }
}

export interface RoutesFields {
  readonly count: number;
  /** The moves that a route makes in a round: one for each guard, or for an attack one. */
  readonly width: number;
  readonly areAttacks: boolean;
  /** By route and round. An attack that is over has -1. */
  readonly moves: Ints;
  /** The routes of the group at hand, in rising order. */
  readonly members: Ints;
  /** By route, the next that has the same first move, or -1. */
  readonly links: Ints;
  /** For each first move that has groups still to come, its first route; and how many such moves there are. */
  readonly heads: Ints;
}

export class RoutesRecord {
  static readonly BYTES = 36;
  static readonly OFFSETS = { count: 0, width: 4, areAttacks: 8, moves: 12, members: 16, links: 20, heads: 24 } as const;

  declare private readonly isRoutes: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: RoutesFields): void {
    view.setInt32(at + 0, fields.count, true);
    view.setInt32(at + 4, fields.width, true);
    view.setUint8(at + 8, fields.areAttacks ? 1 : 0);
    view.setUint32(at + 12, fields.moves.byteOffset, true);
    view.setUint32(at + 16, fields.members.byteOffset, true);
    view.setUint32(at + 20, fields.links.byteOffset, true);
    view.setUint32(at + 24, fields.heads.byteOffset, true);
    view.setUint32(at + 28, 0);
    view.setUint32(at + 32, 0);
  }

  /** Writes the whole record anew. */
  assign(fields: RoutesFields): void {
    RoutesRecord.write(this.memory.view, this.byteOffset, fields);
  }

  get count(): number {
    return this.memory.view.getInt32(this.byteOffset + 0, true);
  }
  set count(value: number) {
    this.memory.view.setInt32(this.byteOffset + 0, value, true);
  }

  /** The moves that a route makes in a round: one for each guard, or for an attack one. */
  get width(): number {
    return this.memory.view.getInt32(this.byteOffset + 4, true);
  }
  set width(value: number) {
    this.memory.view.setInt32(this.byteOffset + 4, value, true);
  }

  get areAttacks(): boolean {
    return this.memory.view.getUint8(this.byteOffset + 8) !== 0;
  }
  set areAttacks(value: boolean) {
    this.memory.view.setUint8(this.byteOffset + 8, value ? 1 : 0);
  }

  /** By route and round. An attack that is over has -1. */
  set moves(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 12, value.byteOffset, true);
  }

  /** The routes of the group at hand, in rising order. */
  set members(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 16, value.byteOffset, true);
  }

  /** By route, the next that has the same first move, or -1. */
  set links(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 20, value.byteOffset, true);
  }

  /** For each first move that has groups still to come, its first route; and how many such moves there are. */
  set heads(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 24, value.byteOffset, true);
  }
}

export interface OutcomesFields {
  /** By attack and then patrol: the three parts of the outcome, and a mask for whether the play is over. */
  readonly leader: Doubles;
  readonly follower: Doubles;
  readonly perceived: Doubles;
  readonly over: Doubles;
  /** By patrol and one more, against the step at hand: what he perceives of the round, and a mask for whether he is caught. */
  readonly amounts: Doubles;
  readonly caught: Doubles;
  /** By move, against the step at hand: the same two for a lone guard; and for a team the share of a guard's moves that meet it. */
  readonly byMove: Doubles;
  readonly shares: Doubles;
}

/** The tables of `playAll`. A mask is a double whose bits are all set or all clear. */
export class OutcomesRecord {
  static readonly BYTES = 32;
  static readonly OFFSETS = { leader: 0, follower: 4, perceived: 8, over: 12, amounts: 16, caught: 20, byMove: 24, shares: 28 } as const;

  declare private readonly isOutcomes: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: OutcomesFields): void {
    view.setUint32(at + 0, fields.leader.byteOffset, true);
    view.setUint32(at + 4, fields.follower.byteOffset, true);
    view.setUint32(at + 8, fields.perceived.byteOffset, true);
    view.setUint32(at + 12, fields.over.byteOffset, true);
    view.setUint32(at + 16, fields.amounts.byteOffset, true);
    view.setUint32(at + 20, fields.caught.byteOffset, true);
    view.setUint32(at + 24, fields.byMove.byteOffset, true);
    view.setUint32(at + 28, fields.shares.byteOffset, true);
  }

  /** Writes the whole record anew. */
  assign(fields: OutcomesFields): void {
    OutcomesRecord.write(this.memory.view, this.byteOffset, fields);
  }

  /** By attack and then patrol: the three parts of the outcome, and a mask for whether the play is over. */
  set leader(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 0, value.byteOffset, true);
  }

  set follower(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 4, value.byteOffset, true);
  }

  set perceived(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 8, value.byteOffset, true);
  }

  set over(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 12, value.byteOffset, true);
  }

  /** By patrol and one more, against the step at hand: what he perceives of the round, and a mask for whether he is caught. */
  set amounts(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 16, value.byteOffset, true);
  }

  set caught(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 20, value.byteOffset, true);
  }

  /** By move, against the step at hand: the same two for a lone guard; and for a team the share of a guard's moves that meet it. */
  set byMove(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 24, value.byteOffset, true);
  }

  set shares(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 28, value.byteOffset, true);
  }
}

export interface WalkFields {
  readonly size: number;
  readonly moves: number;
  readonly firstMove: Ints;
  readonly origin: Ints;
  readonly destination: Ints;
  readonly earliest: Ints;
  readonly deadline: Ints;
  readonly ends: Ints;
}

/** One side's nodes and moves, as the `Walk` of src/oracles/tables/walk.ts has them. */
export class WalkRecord {
  static readonly BYTES = 32;
  static readonly OFFSETS = { size: 0, moves: 4, firstMove: 8, origin: 12, destination: 16, earliest: 20, deadline: 24, ends: 28 } as const;

  declare private readonly isWalk: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: WalkFields): void {
    view.setInt32(at + 0, fields.size, true);
    view.setInt32(at + 4, fields.moves, true);
    view.setUint32(at + 8, fields.firstMove.byteOffset, true);
    view.setUint32(at + 12, fields.origin.byteOffset, true);
    view.setUint32(at + 16, fields.destination.byteOffset, true);
    view.setUint32(at + 20, fields.earliest.byteOffset, true);
    view.setUint32(at + 24, fields.deadline.byteOffset, true);
    view.setUint32(at + 28, fields.ends.byteOffset, true);
  }

  /** Writes the whole record anew. */
  assign(fields: WalkFields): void {
    WalkRecord.write(this.memory.view, this.byteOffset, fields);
  }

  get size(): number {
    return this.memory.view.getInt32(this.byteOffset + 0, true);
  }
  set size(value: number) {
    this.memory.view.setInt32(this.byteOffset + 0, value, true);
  }

  get moves(): number {
    return this.memory.view.getInt32(this.byteOffset + 4, true);
  }
  set moves(value: number) {
    this.memory.view.setInt32(this.byteOffset + 4, value, true);
  }

  set firstMove(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 8, value.byteOffset, true);
  }

  set origin(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 12, value.byteOffset, true);
  }

  set destination(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 16, value.byteOffset, true);
  }

  set earliest(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 20, value.byteOffset, true);
  }

  set deadline(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 24, value.byteOffset, true);
  }

  set ends(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 28, value.byteOffset, true);
  }
}

export interface RulesFields {
  readonly rounds: number;
  readonly guards: number;
  /** His first place. */
  readonly start: number;
  readonly keepsMass: boolean;
  /** Whether he anchors, with the weight `alpha`. If not, he sees `seenWeights`, from a move's `firstWeight` on. */
  readonly anchors: boolean;
  readonly alpha: number;
  readonly firstWeight: Ints;
  readonly seenWeights: Doubles;
  /** By move. */
  readonly masses: Doubles;
  /** By place, its catching room; and her and his payoffs if he is caught there, and then if he is not. */
  readonly catchingRoomAt: Ints;
  readonly payoffs: Doubles;
  /** By step, the `Captures` of src/oracles/tables/captures.ts, with -1 for none. */
  readonly catchingRoom: Ints;
  readonly catchingMove: Ints;
  readonly catchingFrom: Ints;
  /** By step, its index among the steps of the same `catchingFrom`; and by room, how many such steps it has. */
  readonly catchingRank: Ints;
  readonly catchingCount: Ints;
  /** By room, the steps that have it as their catching room. */
  readonly stepsInto: ListsRecord;
  /** By place, the steps that enter it. */
  readonly stepsTo: ListsRecord;
  readonly roomsBefore: ListsRecord;
  readonly thefts: number;
  readonly theftSteps: Ints;
  /** Scratch space for contacts.ts and routes.ts. Each has a number for every move of either side. */
  readonly contacts: Ints;
  readonly contactOf: Ints;
  readonly met: Ints;
  readonly seen: Doubles;
  readonly headOf: Ints;
}

export class RulesRecord {
  static readonly BYTES = 104;
  static readonly OFFSETS = { rounds: 0, guards: 4, start: 8, keepsMass: 12, anchors: 13, alpha: 16, firstWeight: 24, seenWeights: 28, masses: 32, catchingRoomAt: 36, payoffs: 40, catchingRoom: 44, catchingMove: 48, catchingFrom: 52, catchingRank: 56, catchingCount: 60, stepsInto: 64, stepsTo: 68, roomsBefore: 72, thefts: 76, theftSteps: 80, contacts: 84, contactOf: 88, met: 92, seen: 96, headOf: 100 } as const;

  declare private readonly isRules: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: RulesFields): void {
    view.setInt32(at + 0, fields.rounds, true);
    view.setInt32(at + 4, fields.guards, true);
    view.setInt32(at + 8, fields.start, true);
    view.setUint8(at + 12, fields.keepsMass ? 1 : 0);
    view.setUint8(at + 13, fields.anchors ? 1 : 0);
    view.setFloat64(at + 16, fields.alpha, true);
    view.setUint32(at + 24, fields.firstWeight.byteOffset, true);
    view.setUint32(at + 28, fields.seenWeights.byteOffset, true);
    view.setUint32(at + 32, fields.masses.byteOffset, true);
    view.setUint32(at + 36, fields.catchingRoomAt.byteOffset, true);
    view.setUint32(at + 40, fields.payoffs.byteOffset, true);
    view.setUint32(at + 44, fields.catchingRoom.byteOffset, true);
    view.setUint32(at + 48, fields.catchingMove.byteOffset, true);
    view.setUint32(at + 52, fields.catchingFrom.byteOffset, true);
    view.setUint32(at + 56, fields.catchingRank.byteOffset, true);
    view.setUint32(at + 60, fields.catchingCount.byteOffset, true);
    view.setUint32(at + 64, fields.stepsInto.byteOffset, true);
    view.setUint32(at + 68, fields.stepsTo.byteOffset, true);
    view.setUint32(at + 72, fields.roomsBefore.byteOffset, true);
    view.setInt32(at + 76, fields.thefts, true);
    view.setUint32(at + 80, fields.theftSteps.byteOffset, true);
    view.setUint32(at + 84, fields.contacts.byteOffset, true);
    view.setUint32(at + 88, fields.contactOf.byteOffset, true);
    view.setUint32(at + 92, fields.met.byteOffset, true);
    view.setUint32(at + 96, fields.seen.byteOffset, true);
    view.setUint32(at + 100, fields.headOf.byteOffset, true);
  }

  /** Writes the whole record anew. */
  assign(fields: RulesFields): void {
    RulesRecord.write(this.memory.view, this.byteOffset, fields);
  }

  get rounds(): number {
    return this.memory.view.getInt32(this.byteOffset + 0, true);
  }
  set rounds(value: number) {
    this.memory.view.setInt32(this.byteOffset + 0, value, true);
  }

  get guards(): number {
    return this.memory.view.getInt32(this.byteOffset + 4, true);
  }
  set guards(value: number) {
    this.memory.view.setInt32(this.byteOffset + 4, value, true);
  }

  /** His first place. */
  get start(): number {
    return this.memory.view.getInt32(this.byteOffset + 8, true);
  }
  set start(value: number) {
    this.memory.view.setInt32(this.byteOffset + 8, value, true);
  }

  get keepsMass(): boolean {
    return this.memory.view.getUint8(this.byteOffset + 12) !== 0;
  }
  set keepsMass(value: boolean) {
    this.memory.view.setUint8(this.byteOffset + 12, value ? 1 : 0);
  }

  /** Whether he anchors, with the weight `alpha`. If not, he sees `seenWeights`, from a move's `firstWeight` on. */
  get anchors(): boolean {
    return this.memory.view.getUint8(this.byteOffset + 13) !== 0;
  }
  set anchors(value: boolean) {
    this.memory.view.setUint8(this.byteOffset + 13, value ? 1 : 0);
  }

  get alpha(): number {
    return this.memory.view.getFloat64(this.byteOffset + 16, true);
  }
  set alpha(value: number) {
    this.memory.view.setFloat64(this.byteOffset + 16, value, true);
  }

  set firstWeight(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 24, value.byteOffset, true);
  }

  set seenWeights(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 28, value.byteOffset, true);
  }

  /** By move. */
  set masses(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 32, value.byteOffset, true);
  }

  /** By place, its catching room; and her and his payoffs if he is caught there, and then if he is not. */
  set catchingRoomAt(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 36, value.byteOffset, true);
  }

  set payoffs(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 40, value.byteOffset, true);
  }

  /** By step, the `Captures` of src/oracles/tables/captures.ts, with -1 for none. */
  set catchingRoom(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 44, value.byteOffset, true);
  }

  set catchingMove(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 48, value.byteOffset, true);
  }

  set catchingFrom(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 52, value.byteOffset, true);
  }

  /** By step, its index among the steps of the same `catchingFrom`; and by room, how many such steps it has. */
  set catchingRank(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 56, value.byteOffset, true);
  }

  set catchingCount(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 60, value.byteOffset, true);
  }

  /** By room, the steps that have it as their catching room. */
  set stepsInto(value: ListsRecord) {
    this.memory.view.setUint32(this.byteOffset + 64, value.byteOffset, true);
  }

  /** By place, the steps that enter it. */
  set stepsTo(value: ListsRecord) {
    this.memory.view.setUint32(this.byteOffset + 68, value.byteOffset, true);
  }

  set roomsBefore(value: ListsRecord) {
    this.memory.view.setUint32(this.byteOffset + 72, value.byteOffset, true);
  }

  get thefts(): number {
    return this.memory.view.getInt32(this.byteOffset + 76, true);
  }
  set thefts(value: number) {
    this.memory.view.setInt32(this.byteOffset + 76, value, true);
  }

  set theftSteps(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 80, value.byteOffset, true);
  }

  /** Scratch space for contacts.ts and routes.ts. Each has a number for every move of either side. */
  set contacts(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 84, value.byteOffset, true);
  }

  set contactOf(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 88, value.byteOffset, true);
  }

  set met(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 92, value.byteOffset, true);
  }

  set seen(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 96, value.byteOffset, true);
  }

  set headOf(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 100, value.byteOffset, true);
  }
}

export interface LayerFields {
  readonly team: TeamRecord;
  /** Those of the round that ends in this layer. */
  readonly stakes: StakesRecord;
  readonly states: Bytes;
  /** By entry, the address of a state, or 0. */
  readonly table: Ints;
  /** The hash table has 2 to this power of entries, which is more than the `capacity`. */
  readonly bits: number;
  readonly capacity: number;
  readonly count: number;
}

/** Where a layer's states and its hash table lie. */
export class LayerRecord {
  static readonly BYTES = 32;
  static readonly OFFSETS = { team: 0, stakes: 4, states: 8, table: 12, bits: 16, capacity: 20, count: 24 } as const;

  declare private readonly isLayer: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: LayerFields): void {
    view.setUint32(at + 0, fields.team.byteOffset, true);
    view.setUint32(at + 4, fields.stakes.byteOffset, true);
    view.setUint32(at + 8, fields.states.byteOffset, true);
    view.setUint32(at + 12, fields.table.byteOffset, true);
    view.setInt32(at + 16, fields.bits, true);
    view.setInt32(at + 20, fields.capacity, true);
    view.setInt32(at + 24, fields.count, true);
    view.setUint32(at + 28, 0);
  }

  /** Writes the whole record anew. */
  assign(fields: LayerFields): void {
    LayerRecord.write(this.memory.view, this.byteOffset, fields);
  }

  set team(value: TeamRecord) {
    this.memory.view.setUint32(this.byteOffset + 0, value.byteOffset, true);
  }

  /** Those of the round that ends in this layer. */
  set stakes(value: StakesRecord) {
    this.memory.view.setUint32(this.byteOffset + 4, value.byteOffset, true);
  }

  set states(value: Bytes) {
    this.memory.view.setUint32(this.byteOffset + 8, value.byteOffset, true);
  }

  /** By entry, the address of a state, or 0. */
  set table(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 12, value.byteOffset, true);
  }

  /** The hash table has 2 to this power of entries, which is more than the `capacity`. */
  get bits(): number {
    return this.memory.view.getInt32(this.byteOffset + 16, true);
  }
  set bits(value: number) {
    this.memory.view.setInt32(this.byteOffset + 16, value, true);
  }

  get capacity(): number {
    return this.memory.view.getInt32(this.byteOffset + 20, true);
  }
  set capacity(value: number) {
    this.memory.view.setInt32(this.byteOffset + 20, value, true);
  }

  get count(): number {
    return this.memory.view.getInt32(this.byteOffset + 24, true);
  }
  set count(value: number) {
    this.memory.view.setInt32(this.byteOffset + 24, value, true);
  }
}

export interface RouterFields {
  readonly effects: EffectsRecord;
  /** The bundles of all the rounds, and the bounds of each round's. */
  readonly rows: Records<BundleRowRecord, BundleRowFields>;
  readonly bounds: Ints;
  /** By slot, the amount of the extra attack. */
  readonly extraAmounts: Doubles;
  /** By slot, 1 if the extra attack stays in play. */
  readonly extraKept: Ints;
  /** For two labels in each room after each number of rounds. */
  readonly labels: Bytes;
  /** What `labelBytes` gives. */
  readonly stride: number;
  /** Scratch space, for a number by move. */
  readonly gains: Doubles;
}

/** The tables of a `Router`. */
export class RouterRecord {
  static readonly BYTES = 32;
  static readonly OFFSETS = { effects: 0, rows: 4, bounds: 8, extraAmounts: 12, extraKept: 16, labels: 20, stride: 24, gains: 28 } as const;

  declare private readonly isRouter: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: RouterFields): void {
    view.setUint32(at + 0, fields.effects.byteOffset, true);
    view.setUint32(at + 4, fields.rows.byteOffset, true);
    view.setUint32(at + 8, fields.bounds.byteOffset, true);
    view.setUint32(at + 12, fields.extraAmounts.byteOffset, true);
    view.setUint32(at + 16, fields.extraKept.byteOffset, true);
    view.setUint32(at + 20, fields.labels.byteOffset, true);
    view.setInt32(at + 24, fields.stride, true);
    view.setUint32(at + 28, fields.gains.byteOffset, true);
  }

  /** Writes the whole record anew. */
  assign(fields: RouterFields): void {
    RouterRecord.write(this.memory.view, this.byteOffset, fields);
  }

  set effects(value: EffectsRecord) {
    this.memory.view.setUint32(this.byteOffset + 0, value.byteOffset, true);
  }

  /** The bundles of all the rounds, and the bounds of each round's. */
  set rows(value: Records<BundleRowRecord, BundleRowFields>) {
    this.memory.view.setUint32(this.byteOffset + 4, value.byteOffset, true);
  }

  set bounds(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 8, value.byteOffset, true);
  }

  /** By slot, the amount of the extra attack. */
  set extraAmounts(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 12, value.byteOffset, true);
  }

  /** By slot, 1 if the extra attack stays in play. */
  set extraKept(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 16, value.byteOffset, true);
  }

  /** For two labels in each room after each number of rounds. */
  set labels(value: Bytes) {
    this.memory.view.setUint32(this.byteOffset + 20, value.byteOffset, true);
  }

  /** What `labelBytes` gives. */
  get stride(): number {
    return this.memory.view.getInt32(this.byteOffset + 24, true);
  }
  set stride(value: number) {
    this.memory.view.setInt32(this.byteOffset + 24, value, true);
  }

  /** Scratch space, for a number by move. */
  set gains(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 28, value.byteOffset, true);
  }
}

export interface SearchFields {
  readonly team: TeamRecord;
  /** Those of the round at hand. */
  readonly stakes: StakesRecord;
  /** The own attack in that round, if the search follows it. */
  readonly own: OwnRecord | undefined;
  /** The layer that is being filled. A walk back has none. */
  readonly target: LayerRecord | undefined;
  /** Layers of this round that have their values, and how many there are. */
  readonly completions: Addresses<LayerRecord>;
  readonly completionCount: number;
  /** A state must have a higher bound than this to be of interest. */
  readonly threshold: number;
  /** The highest bound among the states that were not. */
  readonly leftOut: number;
  /** The moves of a guard tried so far, and how many may be. */
  readonly work: number;
  readonly maxWork: number;
  /** By how much a state may fall short of dominating another, and yet take its place. */
  readonly epsilon: number;
  /** For the state that the guards are moving to. Its parent is the state that is being expanded. */
  readonly arrival: Bytes;
  /** By guard, his move. */
  readonly moves: Ints;
  /** For the choices of all the guards. */
  readonly choices: Bytes;
  /** By guard and one more, the address of his first choice. */
  readonly firstChoices: Ints;
  /** By guard and one more, the most that he and those after him add to a bound. */
  readonly rest: Doubles;
  readonly sums: SumsRecord;
  /**
   * For sets of rivals: the lasting ones, and those that are caught twice. Then by guard and one more, those that the guards
   * before him have caught, and those that they have kept in play.
   */
  readonly sets: Bytes;
  /** A number for each rival, and for each step of the own attack. */
  readonly chances: Doubles;
}

/** Where a search stands, and its scratch space. */
export class SearchRecord {
  static readonly BYTES = 112;
  static readonly OFFSETS = { team: 0, stakes: 4, own: 8, target: 12, completions: 16, completionCount: 20, threshold: 24, leftOut: 32, work: 40, maxWork: 48, epsilon: 56, arrival: 64, moves: 68, choices: 72, firstChoices: 76, rest: 80, sums: 84, sets: 88, chances: 92 } as const;

  declare private readonly isSearch: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: SearchFields): void {
    view.setUint32(at + 0, fields.team.byteOffset, true);
    view.setUint32(at + 4, fields.stakes.byteOffset, true);
    view.setUint32(at + 8, fields.own?.byteOffset ?? 0, true);
    view.setUint32(at + 12, fields.target?.byteOffset ?? 0, true);
    view.setUint32(at + 16, fields.completions.byteOffset, true);
    view.setInt32(at + 20, fields.completionCount, true);
    view.setFloat64(at + 24, fields.threshold, true);
    view.setFloat64(at + 32, fields.leftOut, true);
    view.setFloat64(at + 40, fields.work, true);
    view.setFloat64(at + 48, fields.maxWork, true);
    view.setFloat64(at + 56, fields.epsilon, true);
    view.setUint32(at + 64, fields.arrival.byteOffset, true);
    view.setUint32(at + 68, fields.moves.byteOffset, true);
    view.setUint32(at + 72, fields.choices.byteOffset, true);
    view.setUint32(at + 76, fields.firstChoices.byteOffset, true);
    view.setUint32(at + 80, fields.rest.byteOffset, true);
    view.setUint32(at + 84, fields.sums.byteOffset, true);
    view.setUint32(at + 88, fields.sets.byteOffset, true);
    view.setUint32(at + 92, fields.chances.byteOffset, true);
    view.setFloat64(at + 96, 0);
    view.setFloat64(at + 104, 0);
  }

  /** Writes the whole record anew. */
  assign(fields: SearchFields): void {
    SearchRecord.write(this.memory.view, this.byteOffset, fields);
  }

  set team(value: TeamRecord) {
    this.memory.view.setUint32(this.byteOffset + 0, value.byteOffset, true);
  }

  /** Those of the round at hand. */
  set stakes(value: StakesRecord) {
    this.memory.view.setUint32(this.byteOffset + 4, value.byteOffset, true);
  }

  /** The own attack in that round, if the search follows it. */
  set own(value: OwnRecord | undefined) {
    this.memory.view.setUint32(this.byteOffset + 8, value?.byteOffset ?? 0, true);
  }

  /** The layer that is being filled. A walk back has none. */
  set target(value: LayerRecord | undefined) {
    this.memory.view.setUint32(this.byteOffset + 12, value?.byteOffset ?? 0, true);
  }

  /** Layers of this round that have their values, and how many there are. */
  set completions(value: Addresses<LayerRecord>) {
    this.memory.view.setUint32(this.byteOffset + 16, value.byteOffset, true);
  }

  get completionCount(): number {
    return this.memory.view.getInt32(this.byteOffset + 20, true);
  }
  set completionCount(value: number) {
    this.memory.view.setInt32(this.byteOffset + 20, value, true);
  }

  /** A state must have a higher bound than this to be of interest. */
  get threshold(): number {
    return this.memory.view.getFloat64(this.byteOffset + 24, true);
  }
  set threshold(value: number) {
    this.memory.view.setFloat64(this.byteOffset + 24, value, true);
  }

  /** The highest bound among the states that were not. */
  get leftOut(): number {
    return this.memory.view.getFloat64(this.byteOffset + 32, true);
  }
  set leftOut(value: number) {
    this.memory.view.setFloat64(this.byteOffset + 32, value, true);
  }

  /** The moves of a guard tried so far, and how many may be. */
  get work(): number {
    return this.memory.view.getFloat64(this.byteOffset + 40, true);
  }
  set work(value: number) {
    this.memory.view.setFloat64(this.byteOffset + 40, value, true);
  }

  get maxWork(): number {
    return this.memory.view.getFloat64(this.byteOffset + 48, true);
  }
  set maxWork(value: number) {
    this.memory.view.setFloat64(this.byteOffset + 48, value, true);
  }

  /** By how much a state may fall short of dominating another, and yet take its place. */
  get epsilon(): number {
    return this.memory.view.getFloat64(this.byteOffset + 56, true);
  }
  set epsilon(value: number) {
    this.memory.view.setFloat64(this.byteOffset + 56, value, true);
  }

  /** For the state that the guards are moving to. Its parent is the state that is being expanded. */
  set arrival(value: Bytes) {
    this.memory.view.setUint32(this.byteOffset + 64, value.byteOffset, true);
  }

  /** By guard, his move. */
  set moves(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 68, value.byteOffset, true);
  }

  /** For the choices of all the guards. */
  set choices(value: Bytes) {
    this.memory.view.setUint32(this.byteOffset + 72, value.byteOffset, true);
  }

  /** By guard and one more, the address of his first choice. */
  set firstChoices(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 76, value.byteOffset, true);
  }

  /** By guard and one more, the most that he and those after him add to a bound. */
  set rest(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 80, value.byteOffset, true);
  }

  set sums(value: SumsRecord) {
    this.memory.view.setUint32(this.byteOffset + 84, value.byteOffset, true);
  }

  /**
   * For sets of rivals: the lasting ones, and those that are caught twice. Then by guard and one more, those that the guards
   * before him have caught, and those that they have kept in play.
   */
  set sets(value: Bytes) {
    this.memory.view.setUint32(this.byteOffset + 88, value.byteOffset, true);
  }

  /** A number for each rival, and for each step of the own attack. */
  set chances(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 92, value.byteOffset, true);
  }
}

export interface TheftsFields {
  /** Those of the attacker's steps on the patrols. */
  readonly effects: EffectsRecord;
  /** By round and step, what it yields from all the patrols, or -Infinity if he cannot take it. */
  readonly totals: Doubles;
  /** By round and place, the address of the latest row there. */
  readonly lastRows: Ints;
  /** For rows of `rowBytes` each. */
  readonly rows: Bytes;
  readonly legs: Records<LegRecord, LegFields>;
  /** The legs that wait, as a binary heap from index 1 on with the best first. */
  readonly queue: Records<EntryRecord, EntryFields>;
}

/** The tables of a search for thefts. */
export class TheftsRecord {
  static readonly BYTES = 40;
  static readonly OFFSETS = { effects: 0, totals: 4, lastRows: 8, rows: 12, legs: 16, queue: 20 } as const;

  declare private readonly isThefts: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: TheftsFields): void {
    view.setUint32(at + 0, fields.effects.byteOffset, true);
    view.setUint32(at + 4, fields.totals.byteOffset, true);
    view.setUint32(at + 8, fields.lastRows.byteOffset, true);
    view.setUint32(at + 12, fields.rows.byteOffset, true);
    view.setUint32(at + 16, fields.legs.byteOffset, true);
    view.setUint32(at + 20, fields.queue.byteOffset, true);
    view.setUint32(at + 24, 0);
    view.setUint32(at + 28, 0);
    view.setFloat64(at + 32, 0);
  }

  /** Writes the whole record anew. */
  assign(fields: TheftsFields): void {
    TheftsRecord.write(this.memory.view, this.byteOffset, fields);
  }

  /** Those of the attacker's steps on the patrols. */
  set effects(value: EffectsRecord) {
    this.memory.view.setUint32(this.byteOffset + 0, value.byteOffset, true);
  }

  /** By round and step, what it yields from all the patrols, or -Infinity if he cannot take it. */
  set totals(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 4, value.byteOffset, true);
  }

  /** By round and place, the address of the latest row there. */
  set lastRows(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 8, value.byteOffset, true);
  }

  /** For rows of `rowBytes` each. */
  set rows(value: Bytes) {
    this.memory.view.setUint32(this.byteOffset + 12, value.byteOffset, true);
  }

  set legs(value: Records<LegRecord, LegFields>) {
    this.memory.view.setUint32(this.byteOffset + 16, value.byteOffset, true);
  }

  /** The legs that wait, as a binary heap from index 1 on with the best first. */
  set queue(value: Records<EntryRecord, EntryFields>) {
    this.memory.view.setUint32(this.byteOffset + 20, value.byteOffset, true);
  }
}

export interface TurnFields {
  readonly state: number;
  readonly arc: number;
  readonly step: number;
}

/** One round of both players: the guard's state and arc, and the attacker's step. */
export class TurnRecord {
  static readonly BYTES = 12;
  static readonly OFFSETS = { state: 0, arc: 4, step: 8 } as const;

  declare private readonly isTurn: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: TurnFields): void {
    view.setInt32(at + 0, fields.state, true);
    view.setInt32(at + 4, fields.arc, true);
    view.setInt32(at + 8, fields.step, true);
  }

  /** Writes the whole record anew. */
  assign(fields: TurnFields): void {
    TurnRecord.write(this.memory.view, this.byteOffset, fields);
  }

  get state(): number {
    return this.memory.view.getInt32(this.byteOffset + 0, true);
  }
  set state(value: number) {
    this.memory.view.setInt32(this.byteOffset + 0, value, true);
  }

  get arc(): number {
    return this.memory.view.getInt32(this.byteOffset + 4, true);
  }
  set arc(value: number) {
    this.memory.view.setInt32(this.byteOffset + 4, value, true);
  }

  get step(): number {
    return this.memory.view.getInt32(this.byteOffset + 8, true);
  }
  set step(value: number) {
    this.memory.view.setInt32(this.byteOffset + 8, value, true);
  }
}

export interface ListsFields {
  /** Those of list n run from `first[n]` up to `first[n + 1]`. */
  readonly first: Ints;
  readonly items: Ints;
}

/** Lists of numbers, one after another. */
export class ListsRecord {
  static readonly BYTES = 8;
  static readonly OFFSETS = { first: 0, items: 4 } as const;

  declare private readonly isLists: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: ListsFields): void {
    view.setUint32(at + 0, fields.first.byteOffset, true);
    view.setUint32(at + 4, fields.items.byteOffset, true);
  }

  /** Writes the whole record anew. */
  assign(fields: ListsFields): void {
    ListsRecord.write(this.memory.view, this.byteOffset, fields);
  }

  /** Those of list n run from `first[n]` up to `first[n + 1]`. */
  set first(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 0, value.byteOffset, true);
  }

  set items(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 4, value.byteOffset, true);
  }
}

export interface TeamFields {
  /** One guard's graph, and its effects. */
  readonly graph: GraphRecord;
  readonly effects: EffectsRecord;
  /** The number of guards. */
  readonly size: number;
  /** The 64-bit words of a set of rivals. */
  readonly longs: number;
  /** What `stateBytes` gives. */
  readonly stride: number;
  /** By rival. */
  readonly multipliers: Doubles;
  /** The most that two ways to add up one score may differ by. */
  readonly rounding: number;
}

/** What stays the same through a search. */
export class TeamRecord {
  static readonly BYTES = 32;
  static readonly OFFSETS = { graph: 0, effects: 4, size: 8, longs: 12, stride: 16, multipliers: 20, rounding: 24 } as const;

  declare private readonly isTeam: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: TeamFields): void {
    view.setUint32(at + 0, fields.graph.byteOffset, true);
    view.setUint32(at + 4, fields.effects.byteOffset, true);
    view.setInt32(at + 8, fields.size, true);
    view.setInt32(at + 12, fields.longs, true);
    view.setInt32(at + 16, fields.stride, true);
    view.setUint32(at + 20, fields.multipliers.byteOffset, true);
    view.setFloat64(at + 24, fields.rounding, true);
  }

  /** Writes the whole record anew. */
  assign(fields: TeamFields): void {
    TeamRecord.write(this.memory.view, this.byteOffset, fields);
  }

  /** One guard's graph, and its effects. */
  set graph(value: GraphRecord) {
    this.memory.view.setUint32(this.byteOffset + 0, value.byteOffset, true);
  }

  set effects(value: EffectsRecord) {
    this.memory.view.setUint32(this.byteOffset + 4, value.byteOffset, true);
  }

  /** The number of guards. */
  get size(): number {
    return this.memory.view.getInt32(this.byteOffset + 8, true);
  }
  set size(value: number) {
    this.memory.view.setInt32(this.byteOffset + 8, value, true);
  }

  /** The 64-bit words of a set of rivals. */
  get longs(): number {
    return this.memory.view.getInt32(this.byteOffset + 12, true);
  }
  set longs(value: number) {
    this.memory.view.setInt32(this.byteOffset + 12, value, true);
  }

  /** What `stateBytes` gives. */
  get stride(): number {
    return this.memory.view.getInt32(this.byteOffset + 16, true);
  }
  set stride(value: number) {
    this.memory.view.setInt32(this.byteOffset + 16, value, true);
  }

  /** By rival. */
  set multipliers(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 20, value.byteOffset, true);
  }

  /** The most that two ways to add up one score may differ by. */
  get rounding(): number {
    return this.memory.view.getFloat64(this.byteOffset + 24, true);
  }
  set rounding(value: number) {
    this.memory.view.setFloat64(this.byteOffset + 24, value, true);
  }
}

export interface StakesFields {
  /** It is -1 for the start. */
  readonly round: number;
  readonly catchGains: Doubles;
  readonly slopes: Doubles;
  readonly mostGains: Doubles;
  readonly mostLosses: Doubles;
  /** False if all the `mostLosses` are 0. */
  readonly hasLosses: boolean;
}

/** By rival, the `Scoring`'s tables for one round, and its `mostGains` and `mostLosses` after that round. */
export class StakesRecord {
  static readonly BYTES = 21;
  static readonly OFFSETS = { round: 0, catchGains: 4, slopes: 8, mostGains: 12, mostLosses: 16, hasLosses: 20 } as const;

  declare private readonly isStakes: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: StakesFields): void {
    view.setInt32(at + 0, fields.round, true);
    view.setUint32(at + 4, fields.catchGains.byteOffset, true);
    view.setUint32(at + 8, fields.slopes.byteOffset, true);
    view.setUint32(at + 12, fields.mostGains.byteOffset, true);
    view.setUint32(at + 16, fields.mostLosses.byteOffset, true);
    view.setUint8(at + 20, fields.hasLosses ? 1 : 0);
  }

  /** Writes the whole record anew. */
  assign(fields: StakesFields): void {
    StakesRecord.write(this.memory.view, this.byteOffset, fields);
  }

  /** It is -1 for the start. */
  get round(): number {
    return this.memory.view.getInt32(this.byteOffset + 0, true);
  }
  set round(value: number) {
    this.memory.view.setInt32(this.byteOffset + 0, value, true);
  }

  set catchGains(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 4, value.byteOffset, true);
  }

  set slopes(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 8, value.byteOffset, true);
  }

  set mostGains(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 12, value.byteOffset, true);
  }

  set mostLosses(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 16, value.byteOffset, true);
  }

  /** False if all the `mostLosses` are 0. */
  get hasLosses(): boolean {
    return this.memory.view.getUint8(this.byteOffset + 20) !== 0;
  }
  set hasLosses(value: boolean) {
    this.memory.view.setUint8(this.byteOffset + 20, value ? 1 : 0);
  }
}

export interface OwnFields {
  /** The `indexOf` of its joint values. */
  readonly indexOf: Ints;
  /** By place: `caught`, `missed` and `slope`. */
  readonly terms: Doubles;
  readonly most: Doubles;
  readonly escape: Doubles;
  readonly capture: Doubles;
  readonly first: number;
  readonly width: number;
}

/** The pair's own attack in one round. The `escape` and `capture` values are those after it, `width` for each state from `first` on. */
export class OwnRecord {
  static readonly BYTES = 28;
  static readonly OFFSETS = { indexOf: 0, terms: 4, most: 8, escape: 12, capture: 16, first: 20, width: 24 } as const;

  declare private readonly isOwn: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: OwnFields): void {
    view.setUint32(at + 0, fields.indexOf.byteOffset, true);
    view.setUint32(at + 4, fields.terms.byteOffset, true);
    view.setUint32(at + 8, fields.most.byteOffset, true);
    view.setUint32(at + 12, fields.escape.byteOffset, true);
    view.setUint32(at + 16, fields.capture.byteOffset, true);
    view.setInt32(at + 20, fields.first, true);
    view.setInt32(at + 24, fields.width, true);
  }

  /** Writes the whole record anew. */
  assign(fields: OwnFields): void {
    OwnRecord.write(this.memory.view, this.byteOffset, fields);
  }

  /** The `indexOf` of its joint values. */
  set indexOf(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 0, value.byteOffset, true);
  }

  /** By place: `caught`, `missed` and `slope`. */
  set terms(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 4, value.byteOffset, true);
  }

  set most(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 8, value.byteOffset, true);
  }

  set escape(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 12, value.byteOffset, true);
  }

  set capture(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 16, value.byteOffset, true);
  }

  get first(): number {
    return this.memory.view.getInt32(this.byteOffset + 20, true);
  }
  set first(value: number) {
    this.memory.view.setInt32(this.byteOffset + 20, value, true);
  }

  get width(): number {
    return this.memory.view.getInt32(this.byteOffset + 24, true);
  }
  set width(value: number) {
    this.memory.view.setInt32(this.byteOffset + 24, value, true);
  }
}

export interface SumsFields {
  /** What catching them in this round gains. */
  readonly gain: number;
  /** The multipliers and the `mostGains` of the lasting ones. */
  readonly multipliers: number;
  readonly potential: number;
  /** The most by which catching any of them can gain more than it takes off those multipliers. */
  readonly surplus: number;
}

/** Sums over some rivals. Those that are *lasting* stay in play after the round, for some move of some guard. */
export class SumsRecord {
  static readonly BYTES = 32;
  static readonly OFFSETS = { gain: 0, multipliers: 8, potential: 16, surplus: 24 } as const;

  declare private readonly isSums: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: SumsFields): void {
    view.setFloat64(at + 0, fields.gain, true);
    view.setFloat64(at + 8, fields.multipliers, true);
    view.setFloat64(at + 16, fields.potential, true);
    view.setFloat64(at + 24, fields.surplus, true);
  }

  /** Writes the whole record anew. */
  assign(fields: SumsFields): void {
    SumsRecord.write(this.memory.view, this.byteOffset, fields);
  }

  /** What catching them in this round gains. */
  get gain(): number {
    return this.memory.view.getFloat64(this.byteOffset + 0, true);
  }
  set gain(value: number) {
    this.memory.view.setFloat64(this.byteOffset + 0, value, true);
  }

  /** The multipliers and the `mostGains` of the lasting ones. */
  get multipliers(): number {
    return this.memory.view.getFloat64(this.byteOffset + 8, true);
  }
  set multipliers(value: number) {
    this.memory.view.setFloat64(this.byteOffset + 8, value, true);
  }

  get potential(): number {
    return this.memory.view.getFloat64(this.byteOffset + 16, true);
  }
  set potential(value: number) {
    this.memory.view.setFloat64(this.byteOffset + 16, value, true);
  }

  /** The most by which catching any of them can gain more than it takes off those multipliers. */
  get surplus(): number {
    return this.memory.view.getFloat64(this.byteOffset + 24, true);
  }
  set surplus(value: number) {
    this.memory.view.setFloat64(this.byteOffset + 24, value, true);
  }
}

export interface LegFields {
  /** Its outcome, were he to begin there. */
  readonly value: number;
  readonly round: number;
  readonly step: number;
  readonly rest: RowRecord;
}

/** The last part of a theft: a step in a round, and the rest. */
export class LegRecord {
  static readonly BYTES = 20;
  static readonly OFFSETS = { value: 0, round: 8, step: 12, rest: 16 } as const;

  declare private readonly isLeg: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: LegFields): void {
    view.setFloat64(at + 0, fields.value, true);
    view.setInt32(at + 8, fields.round, true);
    view.setInt32(at + 12, fields.step, true);
    view.setUint32(at + 16, fields.rest.byteOffset, true);
  }

  /** Writes the whole record anew. */
  assign(fields: LegFields): void {
    LegRecord.write(this.memory.view, this.byteOffset, fields);
  }

  /** Its outcome, were he to begin there. */
  get value(): number {
    return this.memory.view.getFloat64(this.byteOffset + 0, true);
  }
  set value(value: number) {
    this.memory.view.setFloat64(this.byteOffset + 0, value, true);
  }

  get round(): number {
    return this.memory.view.getInt32(this.byteOffset + 8, true);
  }
  set round(value: number) {
    this.memory.view.setInt32(this.byteOffset + 8, value, true);
  }

  get step(): number {
    return this.memory.view.getInt32(this.byteOffset + 12, true);
  }
  set step(value: number) {
    this.memory.view.setInt32(this.byteOffset + 12, value, true);
  }

  set rest(value: RowRecord) {
    this.memory.view.setUint32(this.byteOffset + 16, value.byteOffset, true);
  }
}

export interface EntryFields {
  readonly value: number;
  readonly leg: LegRecord;
}

/** An entry of the queue. */
export class EntryRecord {
  static readonly BYTES = 12;
  static readonly OFFSETS = { value: 0, leg: 8 } as const;

  declare private readonly isEntry: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: EntryFields): void {
    view.setFloat64(at + 0, fields.value, true);
    view.setUint32(at + 8, fields.leg.byteOffset, true);
  }

  /** Writes the whole record anew. */
  assign(fields: EntryFields): void {
    EntryRecord.write(this.memory.view, this.byteOffset, fields);
  }

  get value(): number {
    return this.memory.view.getFloat64(this.byteOffset + 0, true);
  }
  set value(value: number) {
    this.memory.view.setFloat64(this.byteOffset + 0, value, true);
  }

  set leg(value: LegRecord) {
    this.memory.view.setUint32(this.byteOffset + 8, value.byteOffset, true);
  }
}

export interface RowFields {
  readonly leg: LegRecord;
  /** The row before this one in the same round and place, and how many there are with this one. */
  readonly earlier: RowRecord | undefined;
  readonly visits: number;
}

/** A leg that has been walked on from. After these fields come what each patrol yields, and the set of those that he escapes. */
export class RowRecord {
  static readonly BYTES = 12;
  static readonly OFFSETS = { leg: 0, earlier: 4, visits: 8 } as const;

  declare private readonly isRow: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: RowFields): void {
    view.setUint32(at + 0, fields.leg.byteOffset, true);
    view.setUint32(at + 4, fields.earlier?.byteOffset ?? 0, true);
    view.setInt32(at + 8, fields.visits, true);
  }

  /** Writes the whole record anew. */
  assign(fields: RowFields): void {
    RowRecord.write(this.memory.view, this.byteOffset, fields);
  }

  set leg(value: LegRecord) {
    this.memory.view.setUint32(this.byteOffset + 0, value.byteOffset, true);
  }

  /** The row before this one in the same round and place, and how many there are with this one. */
  set earlier(value: RowRecord | undefined) {
    this.memory.view.setUint32(this.byteOffset + 4, value?.byteOffset ?? 0, true);
  }

  get visits(): number {
    return this.memory.view.getInt32(this.byteOffset + 8, true);
  }
  set visits(value: number) {
    this.memory.view.setInt32(this.byteOffset + 8, value, true);
  }
}

/** The kernel's functions, on a memory of its own. */
export abstract class Kernel extends KernelMemory {
  /**
   * By round and node, `totals` has the most that is known to be collected on a route through there. Where this graph does
   * better, this writes its total, and in `best` its state and its `mark`.
   */
  raiseCells(graph: GraphRecord, layers: Ints, mark: number, totals: Doubles, best: Ints): void {
    this.exports.raiseCells(graph.byteOffset, layers.byteOffset, mark, totals.byteOffset, best.byteOffset);
  }

  /**
   * Drops all but the `width` most promising states at each node of the newest layer, and tells whether there were more.
   * A state's promise is what it has collected, less the `costs` of the routes that it has met on its best way.
   * Until the graph is whole, `graph.value` holds those costs. The other arrays are scratch space: by node how many states
   * it has so far, and then `width + 1` of them with their promises, the best first.
   */
  thin(graph: GraphRecord, round: number, first: number, end: number, width: number, costs: Doubles, counts: Ints, best: Ints, promises: Doubles): boolean {
    return this.exports.thin(graph.byteOffset, round, first, end, width, costs.byteOffset, counts.byteOffset, best.byteOffset, promises.byteOffset) !== 0;
  }

  /**
   * Writes the rows of one round, from the index `row` on. Those of the bundle that begins with move m then run from
   * `bounds[2m]` up to `bounds[2m + 1]`. `rowOf` is scratch space for a number for each route, and `listed` for a set.
   */
  bundle(effects: EffectsRecord, round: number, rows: Records<BundleRowRecord, BundleRowFields>, row: number, bounds: Ints, rowOf: Ints, listed: Ints): void {
    this.exports.bundle(effects.byteOffset, round, rows.byteOffset, row, bounds.byteOffset, rowOf.byteOffset, listed.byteOffset);
  }

  /** Writes at least the number of entries that each round has. */
  countEntries(opposition: OppositionRecord, counts: Doubles): void {
    this.exports.countEntries(opposition.byteOffset, counts.byteOffset);
  }

  /** Fills the tables of `effects`, but for `everyone`. */
  listEffects(effects: EffectsRecord, opposition: OppositionRecord, scratch: EffectsScratchRecord): void {
    this.exports.listEffects(effects.byteOffset, opposition.byteOffset, scratch.byteOffset);
  }

  /** The index of the first of the highest among some numbers, or -1 if none is above `least`. */
  highest(numbers: Doubles, count: number, least: number): number {
    return this.exports.highest(numbers.byteOffset, count, least);
  }

  /** Follows the plays that collect more than `cutoff`. */
  walkForward(pass: ForwardPassRecord, cutoff: number): void {
    this.exports.walkForward(pass.byteOffset, cutoff);
  }

  /** Fills the stakes from `worths` by place, and then the values. The last two arrays are scratch space: for a number by place, and for four. */
  fillJoint(joint: JointRecord, worths: Records<WorthRecord, WorthFields>, atRandom: boolean, best: Doubles, lanes: Ints): void {
    this.exports.fillJoint(joint.byteOffset, worths.byteOffset, atRandom ? 1 : 0, best.byteOffset, lanes.byteOffset);
  }

  /** Lists by round the places of a region, first those in which the game goes on unless he is caught. */
  listPlaces(region: Ints, places: Ints, indexOf: Ints, entered: Ints, alive: Ints): void {
    this.exports.listPlaces(region.byteOffset, places.byteOffset, indexOf.byteOffset, entered.byteOffset, alive.byteOffset);
  }

  /**
   * Writes by move where its row of stakes begins, and returns the length of all. A row has the stakes by the place that he enters.
   * After those come the stakes of each step whose catching move begins in the room that she leaves.
   */
  numberStakes(rowOf: Ints): number {
    return this.exports.numberStakes(rowOf.byteOffset);
  }

  /** Writes the outcome of each attack against each patrol. */
  playAll(attacks: RoutesRecord, patrols: RoutesRecord, table: OutcomesRecord): void {
    this.exports.playAll(attacks.byteOffset, patrols.byteOffset, table.byteOffset);
  }

  /**
   * Writes by patrol, rounds played and place the most that is still to be had in `values`, and the step that gets it in `chosen`.
   * `worths` are by place. The other two arrays are scratch space, for a number by step.
   */
  walkBackAll(patrols: RoutesRecord, region: Ints, worths: Records<WorthRecord, WorthFields>, values: Doubles, chosen: Ints, stakes: Doubles, met: Ints): void {
    this.exports.walkBackAll(patrols.byteOffset, region.byteOffset, worths.byteOffset, values.byteOffset, chosen.byteOffset, stakes.byteOffset, met.byteOffset);
  }

  /**
   * Writes up to `most` plays, and returns how many: the best of all, and then the best through each room and round, in
   * falling order and above `cutoff`. A play is the best through many, so those that a listed play enters are passed over.
   */
  listPlays(pass: ForwardPassRecord, cutoff: number, most: number, out: Ints): number {
    return this.exports.listPlays(pass.byteOffset, cutoff, most, out.byteOffset);
  }

  /** A guard's moves. */
  get hers(): WalkRecord {
    return new WalkRecord(this, this.addressOf("hers"));
  }

  /** The attacker's steps. */
  get his(): WalkRecord {
    return new WalkRecord(this, this.addressOf("his"));
  }

  /** The rules of the one floor that this memory serves. */
  get rules(): RulesRecord {
    return new RulesRecord(this, this.addressOf("rules"));
  }

  /**
   * Follows a layer's arcs, and so makes the next layer. Returns the number of all states, or -1 if there would be more than
   * `capacity`. `table` has space for a hash table of 2 to the power of `bits` entries, which is more than there are arcs.
   */
  expand(graph: GraphRecord, round: number, first: number, end: number, capacity: number, rows: Records<BundleRowRecord, BundleRowFields>, bounds: Ints, table: Ints, bits: number): number {
    return this.exports.expand(graph.byteOffset, round, first, end, capacity, rows.byteOffset, bounds.byteOffset, table.byteOffset, bits);
  }

  /**
   * Keeps the states through which some route collects more than `least`, and the starts. One other state of each layer stays as
   * a dropped one, to which all the arcs into the rest then lead. `layers` is rewritten, and `numbers` has space for one by state.
   */
  keepRoutesAbove(graph: GraphRecord, least: number, rounds: number, layers: Ints, numbers: Ints): void {
    this.exports.keepRoutesAbove(graph.byteOffset, least, rounds, layers.byteOffset, numbers.byteOffset);
  }

  /** Numbers the arcs that leave a layer, from `arcs` on. Returns the number after the last. */
  numberArcs(graph: GraphRecord, round: number, first: number, end: number, arcs: number, degrees: Ints): number {
    return this.exports.numberArcs(graph.byteOffset, round, first, end, arcs, degrees.byteOffset);
  }

  /** Works out the values of all the states, from the last to the first. */
  walkBack(graph: GraphRecord, count: number): void {
    this.exports.walkBack(graph.byteOffset, count);
  }

  /** The bytes of a choice with its set, if that has so many 64-bit words. */
  choiceBytes(longs: number): number {
    return this.exports.choiceBytes(longs);
  }

  /** Keeps the states whose bounds are above `threshold`, and the first `ties` of those that are at it. `rehash` must follow. */
  keepAbove(layer: LayerRecord, threshold: number, ties: number): void {
    this.exports.keepAbove(layer.byteOffset, threshold, ties);
  }

  /** Writes the bounds of a layer's states. */
  listBounds(layer: LayerRecord, bounds: Doubles): void {
    this.exports.listBounds(layer.byteOffset, bounds.byteOffset);
  }

  /** Fills the hash table anew. */
  rehash(layer: LayerRecord): void {
    this.exports.rehash(layer.byteOffset);
  }

  /** The bytes of a label with its set, if that has so many words. */
  labelBytes(words: number): number {
    return this.exports.labelBytes(words);
  }

  /**
   * Writes to `rooms` a route that collects much from the set `attacks`, and returns the moves that it tried. It begins in one of
   * the first `count` of `starts`. With `hasExtra` it collects from the extra attack too.
   */
  route(router: RouterRecord, starts: Ints, count: number, attacks: Ints, hasExtra: boolean, rooms: Ints): number {
    return this.exports.route(router.byteOffset, starts.byteOffset, count, attacks.byteOffset, hasExtra ? 1 : 0, rooms.byteOffset);
  }

  /** Expands the states of a layer that `order` lists, from a rank on, until `pause` work is done. Returns the first rank that is not done. */
  expandTeams(search: SearchRecord, layer: LayerRecord, order: Ints, rank: number, pause: number): number {
    return this.exports.expandTeams(search.byteOffset, layer.byteOffset, order.byteOffset, rank, pause);
  }

  /**
   * Offers every way to start. Guard g starts in the states from `ranges[2g]` up to `ranges[2g + 1]`, none of which collects more than
   * `mostAlone`. Tells whether it got through them all.
   */
  startTeams(search: SearchRecord, ranges: Ints, mostAlone: number, place: number, collected: number): boolean {
    return this.exports.startTeams(search.byteOffset, ranges.byteOffset, mostAlone, place, collected) !== 0;
  }

  /** Writes the guards' rooms on the way to a state of the last layer, from the last round back to their starts. */
  traceTeam(layer: LayerRecord, index: number, rounds: number, rooms: Ints): void {
    this.exports.traceTeam(layer.byteOffset, index, rounds, rooms.byteOffset);
  }

  /** Works out the values of a layer's states, from an index on, until `pause` work is done. Returns the first index that is not done. */
  valueTeams(search: SearchRecord, layer: LayerRecord, index: number, pause: number): number {
    return this.exports.valueTeams(search.byteOffset, layer.byteOffset, index, pause);
  }

  /** The bytes of a state with what follows its fields, for a set of so many 64-bit words. */
  stateBytes(longs: number, guards: number): number {
    return this.exports.stateBytes(longs, guards);
  }

  /** The bytes of a row, with what follows its fields, if a set of patrols has so many words. */
  rowBytes(words: number): number {
    return this.exports.rowBytes(words);
  }

  /** Works out the `totals`. */
  sumTotals(thefts: TheftsRecord): void {
    this.exports.sumTotals(thefts.byteOffset);
  }

  /**
   * Looks for a way from outside to the theft that ends at a place in a round, and is worth more than `cutoff`. Writes its steps
   * by round to `steps`, and -1 for the rounds before them. Returns its value, or -Infinity if it finds none.
   * It walks on at most `mostVisits` times from one round and place, and `mostRows` times in all.
   */
  wayTo(thefts: TheftsRecord, end: number, round: number, cutoff: number, mostVisits: number, mostRows: number, steps: Ints): number {
    return this.exports.wayTo(thefts.byteOffset, end, round, cutoff, mostVisits, mostRows, steps.byteOffset);
  }
}
