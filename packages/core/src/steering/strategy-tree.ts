import { type Follower, perceive } from "../follower.js";
import type { Oracles } from "../oracles/oracles.js";
import { type Behaviour, type Choice, type Commitment, toBehaviour } from "../strategy/behaviour.js";
import type { Infoset } from "../strategy/plan.js";

/** One of the leader's infosets in a `StrategyTree`. Action a is the tree's sequence `first + a`. */
export interface Branching extends Choice {
  readonly first: number;
  /** The sequence that leads here; -1 at a root. */
  readonly parent: number;
  /** Replaced, never changed in place, so that snapshots can share it. */
  probabilities: readonly number[];
  /** `probabilities` as the follower perceives them. */
  seen: readonly number[];
  /** The actions that the tree holds. The others have probability 0, and nothing `below`. */
  readonly grown: number[];
  readonly below: (Branching[] | undefined)[];
}

/**
 * An infoset that the leader reaches, with the true probability of getting there and the one that the follower
 * perceives.
 */
export interface Reached {
  readonly branching: Branching;
  readonly real: number;
  readonly seen: number;
}

/**
 * A strategy of the leader that a search changes in place. It holds only the infosets that the search has added, so it
 * stays small in a huge game.
 */
export class StrategyTree {
  /** Parents come before children. */
  readonly branchings: Branching[] = [];
  readonly roots: readonly Branching[];
  private sequenceCount = 0;

  constructor(
    readonly oracles: Oracles,
    readonly follower: Follower,
    start: Commitment,
  ) {
    const pending: [Choice, Branching][] = [];
    const copy = (choice: Choice, parent: number): Branching => {
      const branching = this.add(choice.infoset, parent, choice.probabilities);
      pending.push([choice, branching]);
      return branching;
    };
    this.roots = toBehaviour(oracles.leader, start).choices.map((choice) => copy(choice, -1));
    for (const [choice, branching] of pending) {
      choice.probabilities.forEach((probability, action) => {
        if (probability === 0) return;
        branching.grown.push(action);
        branching.below[action] = (choice.below[action] ?? []).map((next) =>
          copy(next, branching.first + action),
        );
      });
    }
  }

  /** Replaces the probabilities of one infoset's actions. */
  set(branching: Branching, probabilities: readonly number[]): void {
    branching.probabilities = probabilities;
    branching.seen = perceive(this.follower, probabilities);
  }

  /**
   * Adds an action to the tree, with probability 0. At each infoset after it, the leader takes the action that
   * `choose` gives.
   */
  grow(branching: Branching, action: number, choose: (infoset: Infoset) => number): void {
    const pending: [Branching, number][] = [[branching, action]];
    for (const [parent, taken] of pending) {
      parent.grown.push(taken);
      parent.below[taken] = parent.infoset.after(taken).map((infoset) => {
        const chosen = choose(infoset);
        const child = this.add(
          infoset,
          parent.first + taken,
          infoset.actions.map((_, index) => Number(index === chosen)),
        );
        pending.push([child, chosen]);
        return child;
      });
    }
  }

  /** The infosets that the leader reaches, parents first. */
  reached(): Reached[] {
    const found = this.roots.map((branching) => ({ branching, real: 1, seen: 1 }));
    for (const { branching, real, seen } of found) {
      branching.probabilities.forEach((probability, action) => {
        if (probability === 0) return;
        const carried = this.follower.linear ? probability : branching.seen[action];
        for (const child of branching.below[action]!)
          found.push({ branching: child, real: real * probability, seen: seen * carried });
      });
    }
    return found;
  }

  /** The strategy as it is now, which later changes leave alone. */
  snapshot(): Behaviour {
    const copies = new Map<Branching, Choice>();
    const copyOf = (branching: Branching): Choice => copies.get(branching)!;
    for (const { branching } of this.reached().reverse()) {
      const { infoset, probabilities } = branching;
      const below = probabilities.map((probability, action) =>
        probability > 0 ? branching.below[action]!.map(copyOf) : undefined,
      );
      copies.set(branching, { infoset, probabilities, below });
    }
    return { choices: this.roots.map(copyOf) };
  }

  private add(infoset: Infoset, parent: number, probabilities: readonly number[]): Branching {
    const seen = perceive(this.follower, probabilities);
    const below = probabilities.map(() => undefined);
    const branching = { infoset, parent, first: this.sequenceCount, probabilities, seen, grown: [], below };
    this.sequenceCount += probabilities.length;
    this.branchings.push(branching);
    return branching;
  }
}
