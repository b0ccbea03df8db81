import { type Effects, ROW_WORDS } from "../../tables/effects.js";

/** The 4-byte words of the fields of a `Label`, in kernel/team/router.ts. */
const LABEL_WORDS = 4;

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

  /** Its tables lie in the workspace of the effects. */
  constructor(private readonly effects: Effects) {
    const { workspace, walk, words, moves, end, count } = effects;
    const { rounds, size } = walk;
    const [rows, ...bundling] = [ROW_WORDS * end[0], count, words].map((length) => workspace.ints(length));
    this.tables = {
      starts: workspace.ints(size),
      attacks: workspace.ints(words),
      bounds: workspace.ints(2 * rounds * moves),
      kept: workspace.ints(rounds * moves),
      rooms: workspace.ints(rounds + 1),
      states: workspace.ints((rounds + 1) * 2 * size * (LABEL_WORDS + 4 * Math.ceil(words / 4))),
    };
    this.amounts = workspace.doubles(rounds * moves);
    this.gains = workspace.doubles(moves);
    effects.tellKernel();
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
    const { effects, amounts, gains } = this;
    const { workspace } = effects;
    const { starts, attacks: set, bounds, kept, rooms, states } = this.tables;
    workspace.current(starts).set(from);
    workspace.current(set).set(attacks);
    if (extra && extra !== this.extra) this.heed(extra);
    const heeded = [extra ? 1 : 0, amounts, kept];
    const { rounds } = effects.walk;
    effects.tellKernel();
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
    const { workspace } = this.effects;
    const amounts = workspace.current(this.amounts);
    const { end } = (this.extra = extra);
    for (let slot = 0; slot < amounts.length; slot++)
      amounts[slot] = end[slot] > end[slot + 1] ? extra.amounts[end[slot + 1]] : 0;
    workspace.current(this.tables.kept).set(extra.kept);
  }
}
