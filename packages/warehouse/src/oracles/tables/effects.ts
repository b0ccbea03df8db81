// For each round and move of one side, the routes of the other side that it meets, and what it collects from them.
import { EffectsRecord, EffectsScratchRecord, type OppositionRecord } from "../../kernel-bindings.js";
import { wordsFor } from "./bit-sets.js";
import { MAX_TABLE, tooManyRoutes } from "../limits.js";
import { fullSet } from "./state-table.js";
import type { Walk } from "./walk.js";
import type { Workspace } from "./workspace.js";

/** The other side's routes, as one side's moves run into them. */
export interface Opposition {
  readonly count: number;
  /** The side that runs into them. */
  readonly walk: Walk;
  readonly arePatrols: boolean;
  /** Copies them into the kernel's memory. */
  layOut(workspace: Workspace): OppositionRecord;
}

/**
 * What each move of one side does to the other side's routes, round by round. A *slot* is a round and a move,
 * numbered `round * moves + move`. Each slot has sets of routes, which are `words` words long.
 * Its tables lie in a workspace, and mean nothing once that is cleared.
 */
export class Effects {
  readonly walk: Walk;
  readonly count: number;
  readonly words: number;
  readonly moves: number;
  /** The set of all the routes. */
  readonly everyone: Int32Array;
  /** By slot, the routes that the move meets. */
  readonly met: Int32Array;
  /**
   * By slot, the routes that stay in play: the move does not meet them, and some later move can still touch them.
   * Forgetting the others is what keeps the states of a dynamic program few.
   */
  readonly kept: Int32Array;
  /**
   * What the moves collect from routes that they have not met before: the amounts that are not 0, with their routes.
   * A slot's entries run from `end[slot + 1]` up to `end[slot]`.
   */
  readonly end: Int32Array;
  readonly routes: Int32Array;
  readonly amounts: Float64Array;
  /** What the kernel knows them by. */
  readonly record: EffectsRecord;

  constructor(
    readonly workspace: Workspace,
    opposition: Opposition,
  ) {
    const { rounds, size, origin } = (this.walk = opposition.walk);
    const words = (this.words = wordsFor((this.count = opposition.count)));
    const moves = (this.moves = origin.length);
    const slots = rounds * moves;
    if (slots * words > MAX_TABLE) throw tooManyRoutes();
    const input = opposition.layOut(workspace);
    const counts = workspace.doubles(rounds);
    workspace.countEntries(input, counts);
    let [total, most] = [0, 0];
    for (let round = 0; round < rounds; round++) {
      total += counts[round];
      most = Math.max(most, counts[round]);
    }
    if (total > 2 * MAX_TABLE) throw tooManyRoutes();

    // The kernel reads a set four words at a time.
    const everyone = workspace.ints(words + 3).fill(0);
    everyone.set(fullSet(this.count));
    const [met, kept] = [workspace.ints(slots * words), workspace.ints(slots * words)];
    const [end, routes, amounts] = [
      workspace.ints(slots + 1),
      workspace.ints(total),
      workspace.doubles(total),
    ];
    const walk = opposition.arePatrols ? workspace.his : workspace.hers;
    this.record = workspace.record(EffectsRecord, { walk, words, everyone, met, kept, end, routes, amounts });
    const first = workspace.top;
    const scratch = workspace.record(EffectsScratchRecord, {
      routes: workspace.ints(most),
      amounts: workspace.doubles(most),
      runs: workspace.ints(2 * most),
      tally: workspace.ints(moves),
      group: workspace.ints(words),
      matter: workspace.ints(size * words),
      later: workspace.ints(size * words),
    });
    this.everyone = everyone.subarray(0, words);
    this.met = workspace.current(met);
    this.kept = workspace.current(kept);
    this.end = workspace.current(end);
    this.routes = workspace.current(routes);
    this.amounts = workspace.current(amounts);
    workspace.listEffects(this.record, input, scratch);
    workspace.release(first);
  }

  /** What a slot's move collects from the routes of the set that begins at `sets[at]`. */
  sum(slot: number, sets: Int32Array, at: number): number {
    const { routes, amounts } = this;
    let sum = 0;
    for (let entry = this.end[slot + 1], end = this.end[slot]; entry < end; entry++) {
      const route = routes[entry];
      sum += amounts[entry] * ((sets[at + (route >>> 5)] >>> route) & 1);
    }
    return sum;
  }
}
