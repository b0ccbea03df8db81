import { perceive } from "../follower.js";
import type { ReplyPayoffs } from "./reply-payoffs.js";
import type { Branching, Reached, StrategyTree } from "./strategy-tree.js";

/**
 * A probability that keeps a branch in the strategy at almost no cost. A non-linear follower gives weight even to such
 * a branch. He then sees what the leader really plays there, instead of imagining random moves.
 */
export const TRACE = 1e-6;

/** New probabilities for one infoset, and what they alone would change. */
export interface Shift {
  readonly branching: Branching;
  readonly probabilities: readonly number[];
  /** The gain in the leader's payoff against the target. */
  readonly payoff: number;
  /** By rival, the gain in the target's perceived lead over it. */
  readonly leads: readonly number[];
}

/**
 * Each way to move probability between two actions of an infoset that the leader reaches. The amount, times the chance
 * of getting there, is at most `radius`. No branch is taken up or dropped, since that makes the follower's view jump.
 */
export function shiftsOf(
  tree: StrategyTree,
  target: ReplyPayoffs,
  rivals: readonly ReplyPayoffs[],
  radius: number,
): Shift[] {
  const payoffs = target.leaderOnward();
  const aimed = target.perceivedOnward();
  const leads = rivals.map((rival) =>
    rival.perceivedOnward().map((value, sequence) => aimed[sequence] - value),
  );
  const shifts: Shift[] = [];
  for (const reached of tree.reached()) {
    const { branching, real, seen } = reached;
    const { first } = branching;
    const matters = (values: readonly number[]): boolean =>
      branching.seen.some((_, action) => values[first + action] !== 0);
    if (!matters(payoffs) && !leads.some(matters)) continue;
    for (const probabilities of transfers(reached, radius)) {
      const view = perceive(tree.follower, probabilities);
      shifts.push({
        branching,
        probabilities,
        payoff: real * change(branching.probabilities, probabilities, payoffs, first),
        leads: leads.map((lead) => seen * change(branching.seen, view, lead, first)),
      });
    }
  }
  return shifts;
}

function* transfers({ branching, real, seen }: Reached, radius: number): Generator<number[]> {
  const { probabilities, grown, below } = branching;
  const isLast = (action: number): boolean => below[action]!.length === 0;
  for (const from of grown) {
    const amount = Math.min(probabilities[from] - (isLast(from) ? 0 : TRACE), radius / Math.max(real, seen));
    if (!(amount > 0)) continue;
    for (const to of grown) {
      if (to !== from)
        yield probabilities
          .with(from, probabilities[from] - amount)
          .with(to, Math.min(1, probabilities[to] + amount));
    }
  }
}

/** The gain from changing one infoset's weights from `before` to `after`. Action a is worth `values[first + a]`. */
export function change(
  before: readonly number[],
  after: readonly number[],
  values: readonly number[],
  first: number,
): number {
  let sum = 0;
  for (let action = 0; action < before.length; action++)
    sum += (after[action] - before[action]) * values[first + action];
  return sum;
}
