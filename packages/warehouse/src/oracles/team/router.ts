import { EffectTables, ROW_WORDS } from "../effect-tables.js";
import type { Effects } from "../effects.js";
import type { Workspace } from "../workspace.js";

/** The 4-byte words of the fields of a `Stop`, in kernel/team/router.ts. */
const STOP_WORDS = 4;

/**
 * Finds one guard a good route against any subset of some attacks. A team's search asks this thousands of times of
 * the same attacks, so it keeps two states a room, and builds no graph.
 */
export class Router {
  /** The moves tried so far, as a measure of effort. */
  work = 0;
  /** The arguments of the kernel's `route`. */
  private readonly tables: Record<"starts" | "attacks" | "bounds" | "kept" | "rooms" | "states", Int32Array>;
  private readonly amounts: Float64Array;
  private readonly gains: Float64Array;
  /** The attack whose `amounts` and `kept` the tables hold. */
  private extra?: Effects;

  /** It clears the workspace, and needs it to itself from then on. */
  constructor(
    private readonly workspace: Workspace,
    private readonly effects: Effects,
  ) {
    const { walk, words, moves, end, count } = effects;
    const { rounds, size } = walk;
    workspace.clear();
    const inputs = new EffectTables(workspace, effects);
    const [rows, ...bundling] = [ROW_WORDS * end[0], count, words].map((length) => workspace.ints(length));
    this.tables = {
      starts: workspace.ints(size),
      attacks: workspace.ints(words),
      bounds: workspace.ints(2 * rounds * moves),
      kept: workspace.ints(rounds * moves),
      rooms: workspace.ints(rounds + 1),
      states: workspace.ints((rounds + 1) * 2 * size * (STOP_WORDS + 4 * Math.ceil(words / 4))),
    };
    this.amounts = workspace.doubles(rounds * moves);
    this.gains = workspace.doubles(moves);
    inputs.tellKernel();
    for (let round = 0; round < rounds; round++) {
      const bounds = this.tables.bounds.subarray(2 * round * moves);
      workspace.run(
        "bundle",
        round,
        bounds,
        rows.subarray(ROW_WORDS * end[(round + 1) * moves]),
        ...bundling,
      );
    }
  }

  /** The rooms of a route that collects much from the set `attacks`, and from the one attack of `extra`. */
  route(from: readonly number[], attacks: Int32Array, extra?: Effects): number[] {
    const { workspace, amounts, gains } = this;
    const { starts, attacks: set, bounds, kept, rooms, states } = this.tables;
    workspace.current(starts).set(from);
    workspace.current(set).set(attacks);
    if (extra && extra !== this.extra) this.heed(extra);
    const heeded = [extra ? 1 : 0, amounts, kept];
    const { rounds } = this.effects.walk;
    this.work += workspace.run(
      "route",
      rounds,
      starts,
      from.length,
      set,
      bounds,
      ...heeded,
      rooms,
      gains,
      states,
    );
    return Array.from(workspace.current(rooms));
  }

  private heed(extra: Effects): void {
    const amounts = this.workspace.current(this.amounts);
    const { end } = (this.extra = extra);
    for (let slot = 0; slot < amounts.length; slot++)
      amounts[slot] = end[slot] > end[slot + 1] ? extra.amounts[end[slot + 1]] : 0;
    this.workspace.current(this.tables.kept).set(extra.kept);
  }
}
