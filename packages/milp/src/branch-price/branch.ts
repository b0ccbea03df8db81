import { type Opponent, type Pair, type Plan, planKey, type ReplySet } from "@atsg/core/solver";

/**
 * What a branch is searched for. With a the leader's payoff and b the follower's perceived one, for her mix x:
 *
 * - `beta` = Infinity seeks the equilibrium: the most a(x,j), where no rival k has a higher b(x,k) than the reply j.
 * - A finite `beta` seeks V(β): the most of the least, over rivals k and ends, of a(x,k) + β·(b(x,j) − b(x,k)).
 *
 * V(β) − β·slack is guaranteed. V never falls as β grows, so no β from `from` to `beta` gives more than
 * V(`beta`) − `from`·slack. That is what the bound of such a branch bounds.
 */
export interface Aim {
  readonly from: number;
  readonly beta: number;
  /** The values of α to guard against, each divided by the α of the search's oracles. */
  readonly ends: readonly number[];
}

/** A reply that the follower might prefer, at one of an aim's ends. */
export interface Rival {
  readonly rival: Plan;
  readonly end: number;
}

/** Text that only equal rivals share. */
export const rivalKey = ({ rival, end }: Rival): string =>
  end === 1 ? planKey(rival) : `${planKey(rival)}@${end}`;

/** A rival, ready to be played against. */
export interface Row extends Rival {
  readonly opponent: Opponent;
}

/** A cut: rivals with weights, from an LP's duals. Any weights give a valid bound, under any aim with these ends. */
export type WeightedRivals = readonly (Rival & { readonly weight: number })[];

export function totalWeight(cut: WeightedRivals): number {
  let total = 0;
  for (const { weight } of cut) total += weight;
  return total;
}

/** A row or a column of an LP, with the number of solves since it last mattered. */
export interface Seed<Item> {
  readonly item: Item;
  readonly idle: number;
}

/** The columns and rows that an LP starts from. */
export interface Seeds {
  readonly pairs: readonly Seed<Pair>[];
  readonly rivals: readonly Seed<Rival>[];
}

/** Rows or columns that have just been found. */
export const fresh = <Item>(items: readonly Item[]): Seed<Item>[] => items.map((item) => ({ item, idle: 0 }));

/** A set of replies that may hold something better than the incumbent. It is plain data, so it can change threads. */
export interface Branch extends Seeds {
  set: ReplySet;
  readonly aim: Aim;
  /** No commitment whose best reply is in the set is worth more. */
  bound: number;
  /** The cut to try first: the one that gave the bound, or else the last one of the LP that gave the seeds. */
  cut: WeightedRivals;
}

/** The branch from which the search for the equilibrium starts. */
export const equilibriumRoot = (set: ReplySet): Branch => ({
  set,
  aim: { from: 0, beta: Infinity, ends: [1] },
  bound: Infinity,
  cut: [],
  pairs: [],
  rivals: [],
});

/** What an explorer is told of the rest of the search. */
export interface Terms {
  /** The highest bound among the branches that wait. Other threads change it while this branch is explored. */
  waiting: number;
  /** The search's bound is known never to fall below this, so nothing below it is worth ruling out. */
  readonly attained: number;
  /** A branch whose bound is within this of the best that is known goes back to wait. */
  readonly gap: number;
  /** So does one that has taken this many LP solves. */
  readonly solves: number;
}

/** What is left of a branch once it has been explored. */
export interface Exploration {
  readonly children: readonly Branch[];
  /** Whether an LP chose the children, so that their bounds tell which is worth exploring first. */
  readonly ranked?: boolean;
  /** A bound on all of the branch that is in no child, having been ruled out or given up. */
  readonly closed: number;
  /** Why some of it was given up. */
  readonly doubt?: string;
  /** See `Terms`. */
  readonly attained: number;
  readonly solves: number;
}

/** A branch that comes back as it went. */
export const unexplored = (branch: Branch): Exploration => ({
  children: [branch],
  ranked: true,
  closed: -Infinity,
  attained: -Infinity,
  solves: 0,
});

/** What explores branches, in this thread or in another. */
export interface BranchExplorer {
  /** Lowers `branch.bound` as it goes, while keeping it true to all that the branch held at first. */
  explore(branch: Branch, terms: Terms): Promise<Exploration>;
}
