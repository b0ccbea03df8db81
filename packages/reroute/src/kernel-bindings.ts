// The build writes this file from ../kernel. Sources: f034fe79a3084512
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

/** In a list of chances, an item has the index of its chance in this many low bits, and what it applies to above them. */
export const LEVEL_BITS = 12;

/** A guard's step is the number of his move. During a break, the break's number from 1 stands above this many bits. */
export const MOVE_BITS = 24;

/** What `newBeam` makes. A way's _level_ is the number of its moves, and its _rank_ is its place in the beam. */
export class BeamRecord {
  static readonly BYTES = 32;
  static readonly OFFSETS = {  } as const;

  declare private readonly isBeam: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}
}

export interface AttackFields {
  readonly target: number;
  /** The round in which the theft begins. */
  readonly strike: number;
  /** The round of its first move, which comes in from outside. */
  readonly first: number;
  /** The round of its last move. */
  readonly last: number;
  /** Equal attacks have the same hash. */
  readonly hash: number;
}

/** An attack. The thief's moves follow these fields, one for each round from `first` to `last`. */
export class AttackRecord {
  static readonly BYTES = 20;
  static readonly OFFSETS = { target: 0, strike: 4, first: 8, last: 12, hash: 16 } as const;

  declare private readonly isAttack: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: AttackFields): void {
    view.setInt32(at + 0, fields.target, true);
    view.setInt32(at + 4, fields.strike, true);
    view.setInt32(at + 8, fields.first, true);
    view.setInt32(at + 12, fields.last, true);
    view.setInt32(at + 16, fields.hash, true);
  }

  /** Writes the whole record anew. */
  assign(fields: AttackFields): void {
    AttackRecord.write(this.memory.view, this.byteOffset, fields);
  }

  get target(): number {
    return this.memory.view.getInt32(this.byteOffset + 0, true);
  }
  set target(value: number) {
    this.memory.view.setInt32(this.byteOffset + 0, value, true);
  }

  /** The round in which the theft begins. */
  get strike(): number {
    return this.memory.view.getInt32(this.byteOffset + 4, true);
  }
  set strike(value: number) {
    this.memory.view.setInt32(this.byteOffset + 4, value, true);
  }

  /** The round of its first move, which comes in from outside. */
  get first(): number {
    return this.memory.view.getInt32(this.byteOffset + 8, true);
  }
  set first(value: number) {
    this.memory.view.setInt32(this.byteOffset + 8, value, true);
  }

  /** The round of its last move. */
  get last(): number {
    return this.memory.view.getInt32(this.byteOffset + 12, true);
  }
  set last(value: number) {
    this.memory.view.setInt32(this.byteOffset + 12, value, true);
  }

  /** Equal attacks have the same hash. */
  get hash(): number {
    return this.memory.view.getInt32(this.byteOffset + 16, true);
  }
  set hash(value: number) {
    this.memory.view.setInt32(this.byteOffset + 16, value, true);
  }
}

/** What `newWays` makes, and `layWays` fills. */
export class WaysRecord {
  static readonly BYTES = 40;
  static readonly OFFSETS = {  } as const;

  declare private readonly isWays: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}
}

export interface PlanFields {
  readonly nights: number;
  /** By night, by guard, and by round. */
  readonly steps: Ints;
  readonly probabilities: Doubles;
  /** The distinct chances of capture, in rising order. A _level_ is an index into them. */
  readonly chances: Doubles;
}

/** Some nights, and the chances with which their guards catch. */
export class PlanRecord {
  static readonly BYTES = 16;
  static readonly OFFSETS = { nights: 0, steps: 4, probabilities: 8, chances: 12 } as const;

  declare private readonly isPlan: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: PlanFields): void {
    view.setInt32(at + 0, fields.nights, true);
    view.setUint32(at + 4, fields.steps.byteOffset, true);
    view.setUint32(at + 8, fields.probabilities.byteOffset, true);
    view.setUint32(at + 12, fields.chances.byteOffset, true);
  }

  /** Writes the whole record anew. */
  assign(fields: PlanFields): void {
    PlanRecord.write(this.memory.view, this.byteOffset, fields);
  }

  get nights(): number {
    return this.memory.view.getInt32(this.byteOffset + 0, true);
  }
  set nights(value: number) {
    this.memory.view.setInt32(this.byteOffset + 0, value, true);
  }

  /** By night, by guard, and by round. */
  set steps(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 4, value.byteOffset, true);
  }

  set probabilities(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 8, value.byteOffset, true);
  }

  /** The distinct chances of capture, in rising order. A _level_ is an index into them. */
  set chances(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 12, value.byteOffset, true);
  }
}

export interface WindowFields {
  readonly from: number;
  readonly to: number;
  /** In the order of their last rounds. */
  readonly attacks: Addresses<AttackRecord>;
  readonly count: number;
  /** By attack. One that she wants the thief to choose has a negative stake, and counts linearly. */
  readonly stakes: Doubles;
  /** By attack. The kernel keeps them up to date. */
  readonly costs: Doubles;
  /** The sum of exp(cost) over the attacks outside these rounds. */
  readonly otherTerms: number;
}

/** The attacks that are under way in the rounds `from` to `to`, in which guards are to be rerouted. */
export class WindowRecord {
  static readonly BYTES = 32;
  static readonly OFFSETS = { from: 0, to: 4, attacks: 8, count: 12, stakes: 16, costs: 20, otherTerms: 24 } as const;

  declare private readonly isWindow: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: WindowFields): void {
    view.setInt32(at + 0, fields.from, true);
    view.setInt32(at + 4, fields.to, true);
    view.setUint32(at + 8, fields.attacks.byteOffset, true);
    view.setInt32(at + 12, fields.count, true);
    view.setUint32(at + 16, fields.stakes.byteOffset, true);
    view.setUint32(at + 20, fields.costs.byteOffset, true);
    view.setFloat64(at + 24, fields.otherTerms, true);
  }

  /** Writes the whole record anew. */
  assign(fields: WindowFields): void {
    WindowRecord.write(this.memory.view, this.byteOffset, fields);
  }

  get from(): number {
    return this.memory.view.getInt32(this.byteOffset + 0, true);
  }
  set from(value: number) {
    this.memory.view.setInt32(this.byteOffset + 0, value, true);
  }

  get to(): number {
    return this.memory.view.getInt32(this.byteOffset + 4, true);
  }
  set to(value: number) {
    this.memory.view.setInt32(this.byteOffset + 4, value, true);
  }

  /** In the order of their last rounds. */
  set attacks(value: Addresses<AttackRecord>) {
    this.memory.view.setUint32(this.byteOffset + 8, value.byteOffset, true);
  }

  get count(): number {
    return this.memory.view.getInt32(this.byteOffset + 12, true);
  }
  set count(value: number) {
    this.memory.view.setInt32(this.byteOffset + 12, value, true);
  }

  /** By attack. One that she wants the thief to choose has a negative stake, and counts linearly. */
  set stakes(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 16, value.byteOffset, true);
  }

  /** By attack. The kernel keeps them up to date. */
  set costs(value: Doubles) {
    this.memory.view.setUint32(this.byteOffset + 20, value.byteOffset, true);
  }

  /** The sum of exp(cost) over the attacks outside these rounds. */
  get otherTerms(): number {
    return this.memory.view.getFloat64(this.byteOffset + 24, true);
  }
  set otherTerms(value: number) {
    this.memory.view.setFloat64(this.byteOffset + 24, value, true);
  }
}

export interface ListsFields {
  readonly starts: Ints;
  readonly items: Ints;
}

/** Lists of numbers: list i is `items` from `starts[i]` up to `starts[i + 1]`. */
export class ListsRecord {
  static readonly BYTES = 8;
  static readonly OFFSETS = { starts: 0, items: 4 } as const;

  declare private readonly isLists: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: ListsFields): void {
    view.setUint32(at + 0, fields.starts.byteOffset, true);
    view.setUint32(at + 4, fields.items.byteOffset, true);
  }

  /** Writes the whole record anew. */
  assign(fields: ListsFields): void {
    ListsRecord.write(this.memory.view, this.byteOffset, fields);
  }

  set starts(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 0, value.byteOffset, true);
  }

  set items(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 4, value.byteOffset, true);
  }
}

/** What `newPool` makes. */
export class PoolRecord {
  static readonly BYTES = 44;
  static readonly OFFSETS = {  } as const;

  declare private readonly isPool: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}
}

export interface TaskFields {
  readonly spot: number;
  readonly earliest: number;
  readonly latest: number;
  /** The number of the break that it is part of, from 1; or 0 if he is on duty. */
  readonly rest: number;
  /** Whether it must be done in the round after the task before it. */
  readonly follows: boolean;
}

/** A round that the guard must end at a spot. He does his tasks in their order. */
export class TaskRecord {
  static readonly BYTES = 17;
  static readonly OFFSETS = { spot: 0, earliest: 4, latest: 8, rest: 12, follows: 16 } as const;

  declare private readonly isTask: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: TaskFields): void {
    view.setInt32(at + 0, fields.spot, true);
    view.setInt32(at + 4, fields.earliest, true);
    view.setInt32(at + 8, fields.latest, true);
    view.setInt32(at + 12, fields.rest, true);
    view.setUint8(at + 16, fields.follows ? 1 : 0);
  }

  /** Writes the whole record anew. */
  assign(fields: TaskFields): void {
    TaskRecord.write(this.memory.view, this.byteOffset, fields);
  }

  get spot(): number {
    return this.memory.view.getInt32(this.byteOffset + 0, true);
  }
  set spot(value: number) {
    this.memory.view.setInt32(this.byteOffset + 0, value, true);
  }

  get earliest(): number {
    return this.memory.view.getInt32(this.byteOffset + 4, true);
  }
  set earliest(value: number) {
    this.memory.view.setInt32(this.byteOffset + 4, value, true);
  }

  get latest(): number {
    return this.memory.view.getInt32(this.byteOffset + 8, true);
  }
  set latest(value: number) {
    this.memory.view.setInt32(this.byteOffset + 8, value, true);
  }

  /** The number of the break that it is part of, from 1; or 0 if he is on duty. */
  get rest(): number {
    return this.memory.view.getInt32(this.byteOffset + 12, true);
  }
  set rest(value: number) {
    this.memory.view.setInt32(this.byteOffset + 12, value, true);
  }

  /** Whether it must be done in the round after the task before it. */
  get follows(): boolean {
    return this.memory.view.getUint8(this.byteOffset + 16) !== 0;
  }
  set follows(value: boolean) {
    this.memory.view.setUint8(this.byteOffset + 16, value ? 1 : 0);
  }
}

/** What `listRisks` makes. */
export class RisksRecord {
  static readonly BYTES = 28;
  static readonly OFFSETS = {  } as const;

  declare private readonly isRisks: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}
}

export interface ShiftFields {
  readonly rounds: number;
  readonly rooms: number;
  /** The guards' spots. The number that follows them is the thief's outside. */
  readonly spots: number;
  readonly guards: number;
  /** By spot, the number of the first guard's move from it. */
  readonly firstMove: Ints;
  /** By guard's move, the spot where it ends. */
  readonly moveEnd: Ints;
}

/** The sizes of a shift, and the guards' moves. */
export class ShiftRecord {
  static readonly BYTES = 24;
  static readonly OFFSETS = { rounds: 0, rooms: 4, spots: 8, guards: 12, firstMove: 16, moveEnd: 20 } as const;

  declare private readonly isShift: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: ShiftFields): void {
    view.setInt32(at + 0, fields.rounds, true);
    view.setInt32(at + 4, fields.rooms, true);
    view.setInt32(at + 8, fields.spots, true);
    view.setInt32(at + 12, fields.guards, true);
    view.setUint32(at + 16, fields.firstMove.byteOffset, true);
    view.setUint32(at + 20, fields.moveEnd.byteOffset, true);
  }

  /** Writes the whole record anew. */
  assign(fields: ShiftFields): void {
    ShiftRecord.write(this.memory.view, this.byteOffset, fields);
  }

  get rounds(): number {
    return this.memory.view.getInt32(this.byteOffset + 0, true);
  }
  set rounds(value: number) {
    this.memory.view.setInt32(this.byteOffset + 0, value, true);
  }

  get rooms(): number {
    return this.memory.view.getInt32(this.byteOffset + 4, true);
  }
  set rooms(value: number) {
    this.memory.view.setInt32(this.byteOffset + 4, value, true);
  }

  /** The guards' spots. The number that follows them is the thief's outside. */
  get spots(): number {
    return this.memory.view.getInt32(this.byteOffset + 8, true);
  }
  set spots(value: number) {
    this.memory.view.setInt32(this.byteOffset + 8, value, true);
  }

  get guards(): number {
    return this.memory.view.getInt32(this.byteOffset + 12, true);
  }
  set guards(value: number) {
    this.memory.view.setInt32(this.byteOffset + 12, value, true);
  }

  /** By spot, the number of the first guard's move from it. */
  set firstMove(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 16, value.byteOffset, true);
  }

  /** By guard's move, the spot where it ends. */
  set moveEnd(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 20, value.byteOffset, true);
  }
}

export interface SideFields {
  /** −1 for the ways in, which are followed back in time to the outside; +1 for the ways out. */
  readonly direction: number;
  /** By spot, the moves that lead on. */
  readonly links: ListsRecord;
  /** By move, the spot to which it leads. */
  readonly leadsTo: Ints;
  /** By spot, 1 if the way ends there. */
  readonly ends: Ints;
}

/** The thief's moves on one side of the theft, and the ways along them. A _cell_ is a spot at the end of a round. */
export class SideRecord {
  static readonly BYTES = 36;
  static readonly OFFSETS = { direction: 0, links: 4, leadsTo: 8, ends: 12 } as const;

  declare private readonly isSide: true;

  constructor(readonly memory: KernelMemory, readonly byteOffset: number) {}

  static write(view: DataView, at: number, fields: SideFields): void {
    view.setInt32(at + 0, fields.direction, true);
    view.setUint32(at + 4, fields.links.byteOffset, true);
    view.setUint32(at + 8, fields.leadsTo.byteOffset, true);
    view.setUint32(at + 12, fields.ends.byteOffset, true);
    view.setUint32(at + 16, 0);
    view.setUint32(at + 20, 0);
    view.setUint32(at + 24, 0);
    view.setUint32(at + 28, 0);
    view.setUint32(at + 32, 0);
  }

  /** Writes the whole record anew. */
  assign(fields: SideFields): void {
    SideRecord.write(this.memory.view, this.byteOffset, fields);
  }

  /** −1 for the ways in, which are followed back in time to the outside; +1 for the ways out. */
  get direction(): number {
    return this.memory.view.getInt32(this.byteOffset + 0, true);
  }
  set direction(value: number) {
    this.memory.view.setInt32(this.byteOffset + 0, value, true);
  }

  /** By spot, the moves that lead on. */
  set links(value: ListsRecord) {
    this.memory.view.setUint32(this.byteOffset + 4, value.byteOffset, true);
  }

  /** By move, the spot to which it leads. */
  set leadsTo(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 8, value.byteOffset, true);
  }

  /** By spot, 1 if the way ends there. */
  set ends(value: Ints) {
    this.memory.view.setUint32(this.byteOffset + 12, value.byteOffset, true);
  }
}

/** The kernel's functions, on a memory of its own. */
export abstract class Kernel extends KernelMemory {
  /**
   * Completes an attack whose target and strike are filled in. `stay` is the move that stays in the target's room, and the
   * theft `takes` so many rounds. Returns its chance of surviving, or −1 if he cannot get there or away in time.
   */
  findAttack(beam: BeamRecord, attack: AttackRecord, room: number, stay: number, takes: number): number {
    return this.exports.findAttack(beam.byteOffset, attack.byteOffset, room, stay, takes);
  }

  /** Allocates a beam that keeps `width` ways, for at most `depth` rounds on each side of the theft. */
  newBeam(ways: WaysRecord, width: number, depth: number): BeamRecord {
    return new BeamRecord(this, this.exports.newBeam(ways.byteOffset, width, depth));
  }

  /** Prepares to reroute the guards of a plan in a window. `threats` has, by thief's move, the posts that may catch it. */
  newPool(plan: PlanRecord, window: WindowRecord, threats: ListsRecord): PoolRecord {
    return new PoolRecord(this, this.exports.newPool(plan.byteOffset, window.byteOffset, threats.byteOffset));
  }

  /**
   * Tells whether the guard's route in the plan changed. He starts at a spot, or in any room for −1.
   * A move costs the share `effort` of what one round's attacks are worth.
   */
  rerouteGuard(pool: PoolRecord, night: number, guard: number, start: number, tasks: Records<TaskRecord, TaskFields>, taskCount: number, effort: number): boolean {
    return this.exports.rerouteGuard(pool.byteOffset, night, guard, start, tasks.byteOffset, taskCount, effort) !== 0;
  }

  /** `sights` has, by guard's move, the thief's moves that it may catch. `levels` is the number of the plan's chances. */
  listRisks(plan: PlanRecord, sights: ListsRecord, thiefMoves: number, levels: number): RisksRecord {
    return new RisksRecord(this, this.exports.listRisks(plan.byteOffset, sights.byteOffset, thiefMoves, levels));
  }

  /** The chance that an attack is never caught. */
  survivalOf(risks: RisksRecord, attack: AttackRecord): number {
    return this.exports.survivalOf(risks.byteOffset, attack.byteOffset);
  }

  /** Multiplies each night's number by the chance of surviving a move, in doubles. */
  surviveExactly(risks: RisksRecord, numbers: Doubles, round: number, move: number): void {
    this.exports.surviveExactly(risks.byteOffset, numbers.byteOffset, round, move);
  }

  /** The one shift of this memory. */
  get shift(): ShiftRecord {
    return new ShiftRecord(this, this.addressOf("shift"));
  }

  /**
   * Finds all the ways. The thief's taste for one falls by the share `impatience` in each round, and by a random share
   * of up to `whim` in each move to another spot.
   */
  layWays(ways: WaysRecord, seed: number, impatience: number, whim: number): void {
    this.exports.layWays(ways.byteOffset, seed, impatience, whim);
  }

  /** Allocates the ways on both sides of the theft. */
  newWays(risks: RisksRecord, inward: SideRecord, outward: SideRecord): WaysRecord {
    return new WaysRecord(this, this.exports.newWays(risks.byteOffset, inward.byteOffset, outward.byteOffset));
  }
}
