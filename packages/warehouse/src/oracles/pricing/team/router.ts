// One guard's best route against the rivals that the others miss, by a dynamic program that keeps two states in each room.
import { BundleRowRecord, type Doubles, type Ints, Records, RouterRecord } from "../../../kernel-bindings.js";
import type { Effects } from "../../tables/effects.js";

/**
 * Finds one guard a good route against any subset of some attacks. A team's search asks this thousands of times of
 * the same attacks, so it keeps two states a room, and builds no graph.
 */
export class Router {
  /** The moves tried so far, as a measure of effort. */
  work = 0;
  private readonly record: RouterRecord;
  private readonly tables: Record<"starts" | "attacks" | "kept" | "rooms", Ints>;
  private readonly amounts: Doubles;
  /** The attack whose `amounts` and `kept` the tables hold. */
  private extra?: Effects;

  /** Its tables lie in the workspace of the effects. */
  constructor(private readonly effects: Effects) {
    const { workspace, walk, words, moves, end, count } = effects;
    const { rounds, size } = walk;
    const rows = new Records(workspace, BundleRowRecord, end[0]);
    const bounds = workspace.ints(2 * rounds * moves);
    const [rowOf, listed] = [workspace.ints(count), workspace.ints(words)];
    const stride = workspace.labelBytes(words);
    this.tables = {
      starts: workspace.ints(size),
      attacks: workspace.ints(words),
      kept: workspace.ints(rounds * moves),
      rooms: workspace.ints(rounds + 1),
    };
    this.amounts = workspace.doubles(rounds * moves);
    this.record = workspace.record(RouterRecord, {
      effects: effects.record,
      rows,
      bounds,
      extraAmounts: this.amounts,
      extraKept: this.tables.kept,
      labels: workspace.bytes((rounds + 1) * 2 * size * stride),
      stride,
      gains: workspace.doubles(moves),
    });
    for (let round = 0; round < rounds; round++) {
      const ofRound = workspace.part(bounds, 2 * round * moves);
      workspace.bundle(effects.record, round, rows, end[(round + 1) * moves], ofRound, rowOf, listed);
    }
  }

  /** The rooms of a route that collects much from the set `attacks`, and from the one attack of `extra`. */
  route(from: readonly number[], attacks: Int32Array, extra?: Effects): number[] {
    const { workspace } = this.effects;
    const { starts, attacks: set, rooms } = this.tables;
    workspace.current(starts).set(from);
    workspace.current(set).set(attacks);
    if (extra && extra !== this.extra) this.heed(extra);
    this.work += workspace.route(this.record, starts, from.length, set, extra !== undefined, rooms);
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
