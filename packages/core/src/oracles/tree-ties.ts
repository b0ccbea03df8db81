import type { NumberedInfoset } from "../sequence-form/sequence-tree.js";
import { buildPlan } from "../strategy/plan.js";
import { OPTIMALITY_TOLERANCE, ROUNDING, tieWidth } from "../tolerances.js";
import type { Ties } from "./oracles.js";
import type { ReplyOutcome } from "./outcome.js";
import type { TreeOutcomes } from "./tree-outcomes.js";

/** How the follower ranks one action against another. "blurred" is a tie that rounding alone may have made. */
type Verdict = "better" | "worse" | "tie" | "blurred";

/** The leaves that two actions lead to with the same sequence of the leader, and the same payoff for the follower. */
interface Term {
  readonly sequence: number;
  readonly payoff: number;
  /** Their chance after the first action less that after the second, and the sum of the two. */
  chance: number;
  total: number;
}

/**
 * The follower's best reply in a game tree. Where two actions seem about equally good, they are compared leaf by
 * leaf, so that payoffs which they share, or which belong to other actions, cannot make them a tie.
 */
export class TreeTies {
  /** By the follower's sequence, the most that he expects from it on, and the size of the terms of that sum. */
  private readonly value: Float64Array;
  private readonly size: Float64Array;
  /** By infoset, the sequence that attains that most. */
  private readonly top: Int32Array;
  private liveLeaves?: Map<number, number[]>;

  constructor(
    private readonly outcomes: TreeOutcomes,
    private readonly leastPayoff: number,
  ) {
    this.value = outcomes.perceived.slice();
    this.size = outcomes.size.slice();
    this.top = new Int32Array(outcomes.form.follower.infosets.length);
  }

  bestReply(ties: Ties): ReplyOutcome {
    const { outcomes, value, size } = this;
    const { infosets, children } = outcomes.form.follower;
    const favour = outcomes.leader.map((payoff) => (ties === "for-leader" ? payoff : -payoff));
    const chosen = new Int32Array(infosets.length);
    const blurred = new Set<number>();
    for (let index = infosets.length - 1; index >= 0; index--) {
      const { first, parent, actions } = infosets[index];
      const end = first + actions.length;
      let top = first;
      for (let sequence = first + 1; sequence < end; sequence++)
        if (value[sequence] > value[top]) top = sequence;
      const close: number[] = [];
      for (let sequence = first; sequence < end; sequence++) {
        const both = size[sequence] + size[top];
        if (value[top] - value[sequence] <= tieWidth(both, both, this.leastPayoff)) close.push(sequence);
      }
      let best = top;
      if (close.length > 1) {
        top = close.reduce(
          (leading, other) => (this.compare(other, leading) === "better" ? other : leading),
          top,
        );
        close.sort((one, other) => favour[other] - favour[one]);
        best = close.find((one) => close.every((other) => this.compare(one, other) !== "worse")) ?? top;
        if (close.some((other) => favour[other] < favour[best] && this.compare(best, other) === "blurred"))
          blurred.add(index);
      }
      chosen[index] = best - first;
      this.top[index] = top;
      value[parent] += value[top];
      size[parent] += size[top];
      favour[parent] += favour[best];
    }
    let undecided = false as boolean;
    const reply = buildPlan(children[0], (infoset) => {
      const { index } = infoset as NumberedInfoset;
      undecided ||= blurred.has(index);
      return chosen[index];
    });
    return { reply, ...outcomes.against(reply), ...(undecided && { undecided }) };
  }

  /** Ranks two actions of one infoset, each followed by the follower's best play. */
  private compare(one: number, other: number): Verdict {
    if (one === other || this.size[one] + this.size[other] === 0) return "tie";
    const { seen } = this.outcomes;
    const terms = this.differingTerms(one, other);
    const sum = (part: (term: Term) => number): number =>
      terms.reduce((total, term) => total + seen[term.sequence] * part(term), 0);
    const lead = sum(({ chance, payoff }) => chance * payoff);
    const size = sum(({ total, payoff }) => total * Math.abs(payoff));
    // An amount that both actions pay everywhere is not at stake, even if the leader's sequences differ.
    const shared = sum(({ total, payoff }) => total * payoff) / sum(({ total }) => total) || 0;
    const stake = Math.min(this.stakeOf(terms, 0), this.stakeOf(terms, shared));
    if (Math.abs(lead) > tieWidth(stake, size, this.leastPayoff)) return lead > 0 ? "better" : "worse";
    const rounding = ROUNDING * size;
    const hidesPayoff = rounding > this.leastPayoff / 10;
    const hidesStake = stake > rounding && rounding > OPTIMALITY_TOLERANCE * stake;
    return hidesPayoff || hidesStake ? "blurred" : "tie";
  }

  /** How much the follower's lead could change with the leader's probabilities, measuring payoffs from `origin`. */
  private stakeOf(terms: readonly Term[], origin: number): number {
    const bySequence = new Map<number, number>();
    for (const { sequence, chance, payoff } of terms)
      bySequence.set(sequence, (bySequence.get(sequence) ?? 0) + chance * (payoff - origin));
    let stake = 0;
    bySequence.forEach(
      (difference, sequence) => (stake += this.outcomes.seen[sequence] * Math.abs(difference)),
    );
    return stake;
  }

  /** The terms in which two actions differ. Those that they share cancel exactly, however large they are. */
  private differingTerms(one: number, other: number): Term[] {
    const { leaves, follower } = this.outcomes.form;
    const live = (this.liveLeaves ??= this.findLiveLeaves());
    const bySequence = new Map<number, Map<number, Term>>();
    for (const [start, sign] of [
      [one, 1],
      [other, -1],
    ]) {
      const played = [start];
      for (const his of played) {
        if (this.size[his] === 0) continue;
        for (const { index } of follower.children[his]) played.push(this.top[index]);
        for (const leaf of live.get(his) ?? []) {
          const [sequence, payoff] = [
            leaves.leaderSequence[leaf],
            (leaves.seenPayoff ?? leaves.followerPayoff)[leaf],
          ];
          let byPayoff = bySequence.get(sequence);
          if (!byPayoff) bySequence.set(sequence, (byPayoff = new Map<number, Term>()));
          let term = byPayoff.get(payoff);
          if (!term) byPayoff.set(payoff, (term = { sequence, payoff, chance: 0, total: 0 }));
          term.chance += sign * leaves.chance[leaf];
          term.total += leaves.chance[leaf];
        }
      }
    }
    return [...bySequence.values()].flatMap((byPayoff) =>
      [...byPayoff.values()].filter(({ chance }) => chance !== 0),
    );
  }

  /** By the follower's last sequence, the leaves that he thinks can be reached. */
  private findLiveLeaves(): Map<number, number[]> {
    const { form, seen } = this.outcomes;
    const { byLeader, followerSequence } = form.leaves;
    const live = new Map<number, number[]>();
    for (let hers = 0; hers < seen.length; hers++) {
      if (seen[hers] === 0) continue;
      for (const leaf of byLeader.members.subarray(byLeader.starts[hers], byLeader.starts[hers + 1])) {
        const known = live.get(followerSequence[leaf]);
        if (known) known.push(leaf);
        else live.set(followerSequence[leaf], [leaf]);
      }
    }
    return live;
  }
}
