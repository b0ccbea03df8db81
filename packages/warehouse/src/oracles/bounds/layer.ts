// The states that a joint search keeps after one round, with dominance among them.
import {
  type Bytes,
  type Ints,
  LayerRecord,
  type StakesRecord,
  type TeamRecord,
} from "../../kernel-bindings.js";
import type { Workspace } from "../tables/workspace.js";

/** A layer begins with space for this many states, unless it is to keep fewer. */
const FIRST_CAPACITY = 1024;

/**
 * The states of a team's search after one round. A state is a *position*, which is the guards' rooms in any order and
 * the place of the pair's own attack, with the rivals still in play. A state is dropped if another in its position
 * *dominates* it: stays ahead even if every rival that only one of them has in play turns out against it.
 * Of the rest, the `width` states of the highest bounds survive. Until it is closed, it must be the newest thing in its workspace.
 */
export class Layer {
  /** What the kernel knows the layer by. */
  readonly record: LayerRecord;
  /** Once it is closed: its states in falling order of their bounds, and those bounds. */
  order!: Ints;
  bounds: readonly number[] = [];
  /** The states, and the hash table of their positions. */
  private tables: readonly [Bytes, Ints];
  private capacity = 0;

  /** `stakes` are those of the round that ends in this layer. */
  constructor(
    private readonly workspace: Workspace,
    private readonly team: TeamRecord,
    private readonly stakes: StakesRecord,
    private readonly width: number,
  ) {
    this.record = new LayerRecord(workspace, workspace.allocate(LayerRecord.BYTES));
    this.record.count = 0;
    this.tables = [workspace.bytes(0), workspace.ints(0)];
    this.resize(Math.min(FIRST_CAPACITY, 2 * width));
  }

  get count(): number {
    return this.record.count;
  }

  get isFull(): boolean {
    return this.count === this.capacity;
  }

  /** Makes space for more states. Returns the highest bound that it left out for that, or -Infinity. */
  grow(): number {
    const mayGrow = this.capacity < 2 * this.width;
    const leftOut = this.thin(mayGrow ? Infinity : this.width);
    this.resize(Math.min(4 * this.capacity, 2 * this.width));
    return leftOut;
  }

  /** Keeps the survivors. Returns the highest bound of the others, or -Infinity. */
  close(): number {
    const leftOut = this.thin(this.width);
    this.resize(this.count);
    const bounds = this.listBounds();
    const order = [...bounds.keys()].sort((one, other) => bounds[other] - bounds[one]);
    this.order = this.workspace.intsOf(order);
    this.bounds = order.map((state) => bounds[state]);
    return leftOut;
  }

  private thin(width: number): number {
    const bounds = this.count > width ? this.listBounds().sort() : [];
    const cut = bounds.length - width;
    const leftOut = bounds[cut - 1] ?? -Infinity;
    let ties = 0;
    while (leftOut > -Infinity && bounds[cut + ties] === leftOut) ties++;
    this.workspace.keepAbove(this.record, leftOut, ties);
    return leftOut;
  }

  private listBounds(): Float64Array {
    const { workspace } = this;
    const bounds = workspace.doubles(this.count);
    workspace.listBounds(this.record, bounds);
    workspace.release(bounds);
    return bounds.slice();
  }

  private resize(capacity: number): void {
    const { workspace, team, stakes, count } = this;
    const { stride } = team;
    const bits = 32 - Math.clz32(2 * capacity + 1);
    this.tables = workspace.lengthen(this.tables, [capacity * stride, 2 ** bits], [count * stride, 0]);
    this.capacity = capacity;
    const [states, table] = this.tables;
    this.record.assign({ team, stakes, states, table, bits, capacity, count });
    workspace.rehash(this.record);
  }
}
