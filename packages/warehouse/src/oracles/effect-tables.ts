import type { Effects } from "./effects.js";
import { fullSet } from "./state-table.js";
import type { Workspace } from "./workspace.js";

/** The 4-byte words in a row of a bundle; see kernel/bundles.ts. */
export const ROW_WORDS = 10;

/** A workspace's copies of some effects and of their walk. */
export class EffectTables {
  /** The set of all the routes. */
  readonly everyone: Int32Array;
  /** In the order of the kernel's arguments. */
  private readonly ofWalk: readonly Int32Array[];
  private readonly ofEffects: readonly (Int32Array | Float64Array)[];

  constructor(
    private readonly workspace: Workspace,
    private readonly effects: Effects,
  ) {
    const { walk, met, kept, end, routes, amounts } = effects;
    const copy = (table: ArrayLike<number>): Int32Array => workspace.intsOf(table);
    this.everyone = fullSet(effects.count);
    this.ofWalk = [walk.firstMove, walk.destination, walk.deadline, walk.ends].map(copy);
    this.ofEffects = [
      ...[[...this.everyone, 0, 0, 0], met, kept, end, routes.subarray(0, end[0])].map(copy),
      workspace.doublesOf(amounts.subarray(0, end[0])),
    ];
  }

  /** Makes these the effects that the kernel works on. */
  tellKernel(): void {
    const { workspace, effects } = this;
    workspace.run("useWalk", effects.walk.size, ...this.ofWalk);
    workspace.run("useEffects", effects.words, ...this.ofEffects);
  }
}
