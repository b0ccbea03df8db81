// The backward pass of pricing: the most that a guard and the pair's own attack can still collect.
import { type Doubles, type Ints, JointRecord, WorthRecord } from "../../kernel-bindings.js";
import type { Board } from "../tables/board.js";
import { MAX_TABLE, tooLargeToBound } from "../limits.js";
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
  readonly all: Doubles;
  private readonly firstValue = [0];
  /** By round and place, its index among those that he may enter, or -1. */
  readonly indexOf: Ints;
  /** What the kernel knows them by. */
  readonly record: JointRecord;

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
    workspace.listPlaces(cells, places, indexOf, entered, alive);
    this.alive = alive;
    const { firstValue } = this;
    for (let played = 0; played <= rounds; played++)
      firstValue.push(firstValue[played] + (layers[played + 1] - layers[played]) * alive[played]);
    this.size = firstValue[rounds] + Math.min(graph.firstArc[graph.count], hers.origin.length) * his.size;
    if (this.size > MAX_TABLE) throw tooLargeToBound();

    const stakes = workspace.doubles(workspace.numberStakes(rowOf));
    const values = workspace.doubles(firstValue[rounds] + his.size);
    this.indexOf = indexOf;
    this.record = workspace.record(JointRecord, {
      graph: graph.record,
      places,
      indexOf,
      entered,
      alive,
      layers: workspace.intsOf(layers),
      firstValue: workspace.intsOf(firstValue),
      rowOf,
      stakes,
      values,
    });
    const [best, lanes] = [workspace.doubles(his.size + 2), workspace.ints(4 * his.size + 8)];
    workspace.fillJoint(this.record, workspace.recordsOf(WorthRecord, worths), atRandom, best, lanes);
    this.all = workspace.part(workspace.current(values), 0, firstValue[rounds]);
  }

  /** The values after so many rounds. */
  after(played: number): Doubles {
    return this.graph.workspace.part(this.all, this.firstValue[played], this.firstValue[played + 1]);
  }

  /** The most that the two collect. */
  get most(): number {
    return this.after(0).reduce((most, value) => Math.max(most, value));
  }
}
