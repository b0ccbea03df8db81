// The backward pass of pricing: the most that a guard and the pair's own attack can still collect.
import type { Board } from "../tables/board.js";
import { MAX_TABLE, tooLargeToBound } from "../limits.js";
import { layWorths } from "../tables/routes.js";
import type { Worth } from "../tables/rules.js";
import type { StateGraph } from "../tables/state-graph.js";
import type { Region } from "../branching/region.js";

/**
 * The most that one guard's route and an attack of a region can collect together, by the guard's state and the
 * attacker's place: the gains of her arcs, and the *stakes* of the rounds until he is caught or done.
 */
export class JointValues {
  /** By the number of rounds played, in how many places he may still be in play. */
  readonly alive: Int32Array;
  /** The size of its tables. */
  readonly size: number;
  /** The values, layer by layer: those of each state, with each of the `alive` places. */
  readonly all: Float64Array;
  private readonly firstValue = [0];
  /** In the order of the kernel's `useJoint`, which says what they hold. */
  private readonly tables: readonly (Int32Array | Float64Array)[];

  /**
   * The stakes follow from `worths` by place. If `atRandom`, the weight that he gives to being caught is taken to be the share
   * of her moves that catch him.
   */
  constructor(
    readonly board: Board,
    readonly graph: StateGraph,
    region: Region,
    worths: readonly Worth[],
    atRandom = false,
  ) {
    const { his, hers } = board;
    const { rounds } = his;
    const { workspace, layers } = graph;
    const cells = workspace.intsOf(region);
    const places = workspace.ints((rounds + 1) * his.size + 2);
    const [indexOf, rowOf] = [workspace.ints(region.length), workspace.ints(hers.origin.length)];
    const [entered, alive] = [workspace.ints(rounds + 1), workspace.ints(rounds + 1)];
    workspace.run("listPlaces", cells, places, indexOf, entered, alive);
    this.alive = alive;
    const { firstValue } = this;
    for (let played = 0; played <= rounds; played++)
      firstValue.push(firstValue[played] + (layers[played + 1] - layers[played]) * alive[played]);
    this.size = firstValue[rounds] + Math.min(graph.firstArc[graph.count], hers.origin.length) * his.size;
    if (this.size > MAX_TABLE) throw tooLargeToBound();

    const stakes = workspace.doubles(workspace.run("numberStakes", rowOf));
    const firsts = [workspace.intsOf(layers), workspace.intsOf(firstValue)];
    const byPlace = layWorths(workspace, worths);
    const values = workspace.doubles(firstValue[rounds]);
    // These come last, as the kernel reads, and ignores, up to a number for each place beyond the end of the values.
    const [best, lanes] = [workspace.doubles(his.size + 2), workspace.ints(4 * his.size + 8)];
    this.all = workspace.current(values);
    this.tables = [places, indexOf, entered, alive, ...firsts, rowOf, stakes, values];
    this.tellKernel();
    workspace.run("fillJoint", byPlace, Number(atRandom), best, lanes);
  }

  /** Makes these the values that the kernel works on. */
  tellKernel(): void {
    this.graph.tellKernel();
    this.graph.workspace.run("useJoint", ...this.tables);
  }

  /** The values after so many rounds. */
  after(played: number): Float64Array {
    return this.all.subarray(this.firstValue[played], this.firstValue[played + 1]);
  }

  /** The most that the two collect. */
  get most(): number {
    return this.after(0).reduce((most, value) => Math.max(most, value));
  }
}
