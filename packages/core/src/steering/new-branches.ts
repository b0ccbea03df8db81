import { perceive, perceiveUnreached } from "../follower.js";
import { perceivePure } from "../sequence-form/perception.js";
import type { Infoset } from "../strategy/plan.js";
import type { ReplyPayoffs } from "./reply-payoffs.js";
import { change, TRACE } from "./shifts.js";
import type { Branching, StrategyTree } from "./strategy-tree.js";

/** A reply, with the weight on what the follower expects of it: positive for the target, and negative for a rival. */
export interface Term {
  readonly payoffs: ReplyPayoffs;
  readonly weight: number;
}

/**
 * A new branch is judged twice: as if it got this share of its infoset's probability, and as if it got only `TRACE`.
 */
const TRIAL_SHARE = 0.1;

/**
 * At most this many branches are taken up at once. A larger tree slows every step, and the weights that chose them
 * soon change.
 */
const MAX_NEW_BRANCHES = 16;

/** How the leader would go on after an action that she does not play yet, and what that yields. */
interface Branch {
  readonly choices: ReadonlyMap<string, number>;
  readonly leader: number;
  /**
   * How much the weighted terms gain once the follower sees this play there, instead of the random play that he
   * imagines now.
   */
  readonly jump: number;
}

/**
 * Finds the actions that the leader does not play yet, but that would raise her payoff or turn a non-linear follower
 * from the rivals.
 */
export class NewBranches {
  constructor(
    private readonly tree: StrategyTree,
    private readonly target: ReplyPayoffs,
    private readonly terms: readonly Term[],
    /**
     * By infoset, the actions of her best pure strategy under the same weights. They replace the greedy choice where
     * they exist.
     */
    private readonly guide: ReadonlyMap<string, number>,
  ) {}

  /**
   * Gives the probability `TRACE` to the best branches that promise more than `least`. Returns the sum of their
   * promises.
   */
  enter(least: number): number {
    const { tree, terms } = this;
    const payoffs = this.target.leaderOnward();
    const expected = payoffs.map(() => 0);
    for (const term of terms)
      term.payoffs
        .perceivedOnward()
        .forEach((value, sequence) => (expected[sequence] += term.weight * value));
    const found = [];
    for (const { branching, real, seen } of tree.reached()) {
      const { infoset, first, probabilities, seen: view } = branching;
      for (const action of probabilities.keys()) {
        if (branching.below[action]) continue;
        const { choices, leader, jump } = this.greedyBranch(infoset, action, real / seen || 0);
        const trial = withShare(probabilities, action, TRIAL_SHARE);
        const trialView = perceive(tree.follower, trial);
        const promise = Math.max(
          seen * view[action] * jump,
          real * (change(probabilities, trial, payoffs, first) + TRIAL_SHARE * leader) +
            seen * (change(view, trialView, expected, first) + trialView[action] * jump),
        );
        if (promise > least) found.push({ branching, action, choices, promise });
      }
    }
    const best = found.sort((a, b) => b.promise - a.promise).slice(0, MAX_NEW_BRANCHES);
    for (const { branching, action, choices } of best) this.open(branching, action, choices);
    return best.reduce((total, { promise }) => total + promise, 0);
  }

  private open(branching: Branching, action: number, choices: Branch["choices"]): void {
    this.tree.grow(branching, action, ({ name }) => choices.get(name)!);
    this.tree.set(branching, withShare(branching.probabilities, action, TRACE));
  }

  /** Takes at each infoset the action that is best if uniform play follows. `stake` weighs the leader's own payoff. */
  private greedyBranch(from: Infoset, taken: number, stake: number): Branch {
    const { follower } = this.tree;
    const choices = new Map<string, number>();
    let leader = 0;
    let jump = 0;
    const pending = from.after(taken).map((infoset) => ({ infoset, weight: 1 }));
    for (const { infoset, weight } of pending) {
      const own = infoset.actions.map((_, action) => this.target.payoffsAt(infoset, action).leader);
      const expected = infoset.actions.map((_, action) => this.expectedOf(infoset, action));
      const scores = expected.map((value, action) => weight * value + stake * own[action]);
      const best =
        this.guide.get(infoset.name) ??
        scores.reduce((top, score, action) => (score > scores[top] ? action : top), 0);
      const view = perceivePure(follower, scores.length, best);
      leader += own[best];
      jump += weight * change(perceiveUnreached(follower, scores.length), view, expected, 0);
      choices.set(infoset.name, best);
      for (const next of infoset.after(best)) pending.push({ infoset: next, weight: weight * view[best] });
    }
    return { choices, leader, jump };
  }

  private expectedOf(infoset: Infoset, action: number): number {
    return this.terms.reduce(
      (sum, { payoffs, weight }) =>
        sum + weight * (payoffs.payoffsAt(infoset, action).follower + payoffs.offPlanAt(infoset, action)),
      0,
    );
  }
}

function withShare(probabilities: readonly number[], taken: number, share: number): number[] {
  return probabilities.map((q, action) => (action === taken ? share : q * (1 - share)));
}
