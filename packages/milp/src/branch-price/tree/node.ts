// The plain data of the search. All of it can be sent to another thread.
// The type `Plan` is one pure strategy, of either player. What the leader commits to is a `Mix` of hers.
import { type Pair, type Plan, planKey, type ReplySet } from "@atsg/core/solver";

/** A row of an LP: a reply that the follower must not prefer to the one that is meant for him. */
export interface Rival {
  readonly rival: Plan;
  /** The α at which he must not, as a share of the oracles' α. It is 1 except at the low end of a range of α. */
  readonly alphaRatio: number;
}

/** Text that only equal rivals share. */
export const rivalKey = ({ rival, alphaRatio }: Rival): string =>
  alphaRatio === 1 ? planKey(rival) : `${planKey(rival)}@${alphaRatio}`;

/** Lagrange multipliers: a weight for each of some rivals, from an LP's duals. Pricing turns any weights of at least 0 into a valid bound. */
export type Multipliers = readonly (Rival & { readonly weight: number })[];

export function totalWeight(multipliers: Multipliers): number {
  let total = 0;
  for (const { weight } of multipliers) total += weight;
  return total;
}

/** A row or a column, with the number of solves since its LP last used it. */
export interface Aged<Item> {
  readonly item: Item;
  readonly idle: number;
}

/** Rows or columns that have just been found. */
export const fresh = <Item>(items: readonly Item[]): Aged<Item>[] => items.map((item) => ({ item, idle: 0 }));

/** What an LP starts from. A column is a pair: one pure strategy of the leader, and one reply. */
export interface WarmStart {
  readonly columns: readonly Aged<Pair>[];
  readonly rows: readonly Aged<Rival>[];
}

export const COLD_START: WarmStart = { columns: [], rows: [] };

/** The values of β from `from` to `to`, for a search that guards against these `ends`. See guarantee/guarantee-objective.ts. */
export interface BetaInterval {
  readonly from: number;
  readonly to: number;
  readonly ends: readonly number[];
}

/** A set of the follower's replies, for one of which the leader may have a better mix than the incumbent. */
export interface Node {
  set: ReplySet;
  /** Only in the search for a guarantee, which branches on β too. */
  readonly betas?: BetaInterval;
  /** No mix whose best reply is in the set is worth more. */
  bound: number;
  /** The multipliers to price first: those that gave the bound, or else the last of the parent's LP. */
  multipliers: Multipliers;
  readonly start: WarmStart;
}

/** How far a node is to be solved. */
export interface Limits {
  /** See `Cutoff` for both. */
  readonly attained: number;
  readonly gap: number;
  /** After this many LP solves the node goes back to wait. */
  readonly solves: number;
}

/** What is left of a node once it has been solved. */
export interface NodeResult {
  /** None if it is pruned or given up, and the node itself if it is only to wait. */
  readonly children: readonly Node[];
  /** For children that have had no LP, whose bounds therefore say nothing about which is best. */
  readonly depthFirst?: boolean;
  /** A bound on all of the node that is in no child. */
  readonly closedBound: number;
  /** Why the node was given up. */
  readonly doubt?: string;
  /** See `Cutoff`. */
  readonly attained: number;
  readonly solves: number;
}

/** What solves nodes, in this thread or in another. */
export interface SolvesNodes {
  /** Lowers `node.bound` as it goes, while keeping it true to all that the node held at first. */
  solve(node: Node, limits: Limits): Promise<NodeResult>;
}
