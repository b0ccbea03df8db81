import type { SequenceTree } from "@atsg/core/solver";
import type { Program } from "../lp/program.js";
import type { PayoffTable } from "../programs/payoff-table.js";

/** Stands for the infoset of the empty sequence, as in `infosetOf`. */
const NONE = -1;

/**
 * The variables p(σ_l, σ_f) of a correlation plan. They exist for relevant pairs only: one sequence is
 * empty, or the last infosets of the two lie on a common path.
 */
export class RelevantPairs {
  /** The infoset pairs on a common path, by index. */
  readonly connected: (readonly [leader: number, follower: number])[] = [];
  private readonly firstColumns = new Map<number, number>();

  /** `commitment` and `reply` are the first columns of the marginals p(σ_l, ∅) and p(∅, σ_f). */
  constructor(
    program: Program,
    private readonly table: PayoffTable,
    private readonly commitment: number,
    private readonly reply: number,
  ) {
    const { leader, follower, pairs } = table;
    // Two infosets share a path exactly if each is at or above the last one on the way to some leaf.
    pairs.forEach((own, sequence) => {
      for (const leaderSequence of own.sequences) {
        for (let his = follower.infosetOf[sequence]; his !== NONE; his = above(follower, his)) {
          let hers = leader.infosetOf[leaderSequence];
          if (hers === NONE || this.firstColumns.has(this.key(hers, his))) break;
          for (; hers !== NONE && !this.firstColumns.has(this.key(hers, his)); hers = above(leader, hers)) {
            const size = leader.infosets[hers].actions.length * follower.infosets[his].actions.length;
            this.firstColumns.set(this.key(hers, his), program.addVariables("p", size));
            this.connected.push([hers, his]);
          }
        }
      }
    });
  }

  /** The column of a relevant pair. */
  column(leaderSequence: number, followerSequence: number): number {
    if (followerSequence === 0) return this.commitment + leaderSequence;
    if (leaderSequence === 0) return this.reply + followerSequence;
    const { leader, follower } = this.table;
    const hers = leader.infosets[leader.infosetOf[leaderSequence]];
    const his = follower.infosets[follower.infosetOf[followerSequence]];
    const first = this.firstColumns.get(this.key(hers.index, his.index))!;
    return first + (leaderSequence - hers.first) * his.actions.length + followerSequence - his.first;
  }

  private key(hers: number, his: number): number {
    return hers * this.table.follower.infosets.length + his;
  }
}

function above(tree: SequenceTree, infoset: number): number {
  return tree.infosetOf[tree.infosets[infoset].parent];
}
