// The forward pass of pricing: the pairs that score above a cutoff, and the cells that their attacks use.
import type { Pair } from "@atsg/core/solver";
import { ForwardPassRecord, Records, TurnRecord } from "../../kernel-bindings.js";
import type { JointValues } from "./joint-values.js";
import { pairOf } from "./pairs.js";

/**
 * What the plays that collect more than a cutoff have in common. It is found by a walk forward through the
 * joint states from which so much can be collected.
 */
export class ForwardPass {
  private readonly record: ForwardPassRecord;
  private readonly marks: Int32Array;

  constructor(
    private readonly joint: JointValues,
    private readonly cutoff: number,
  ) {
    const { his, hers } = joint.board;
    const { workspace } = joint.graph;
    const { size, rounds } = his;
    const marks = workspace.ints(rounds * size);
    this.record = workspace.record(ForwardPassRecord, {
      joint: joint.record,
      cells: marks,
      collected: workspace.doubles(joint.all.length),
      arrivals: workspace.ints(joint.all.length),
      totals: workspace.doubles(rounds * hers.size),
      turns: new Records(workspace, TurnRecord, rounds * hers.size),
      turn: workspace.record(TurnRecord, { state: 0, arc: 0, step: 0 }),
      steps: workspace.ints(his.origin.length),
      sums: workspace.doubles(his.origin.length),
      listedFor: workspace.ints(size),
      listedAt: workspace.ints(size),
    });
    this.marks = workspace.current(marks);
    workspace.walkForward(this.record, cutoff);
  }

  /** The cells that their attacks may use. */
  get cells(): Uint8Array {
    return new Uint8Array(this.marks);
  }

  /** Up to `most` of them, the best first, and each later one the best through some room that the guard enters. Ask only once. */
  pairs(most: number): Pair[] {
    const { joint } = this;
    const { board, graph } = joint;
    const { rounds } = board.floor;
    const length = 2 * rounds + 2;
    const plays = graph.workspace.ints(most * length);
    const count = graph.workspace.listPlays(this.record, this.cutoff, most, plays);
    const pairs = [];
    for (let at = 0; at < count * length; at += length) {
      const steps = part(plays, at + rounds + 2, plays[at + rounds + 1]);
      pairs.push(pairOf(board, board.planAlong([part(plays, at, rounds + 1)]), board.replyOf(steps), steps));
    }
    return pairs;
  }
}

function part(table: Int32Array, first: number, length: number): number[] {
  const numbers = [];
  for (let at = first; at < first + length; at++) numbers.push(table[at]);
  return numbers;
}
