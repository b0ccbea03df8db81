import type { CoverageView } from "@atsg/core/solver";
import TinyQueue from "tinyqueue";

/** Keeps the best coverage so far. */
export interface Best {
  readonly value: number;
  /** How far a bound may lie above `value` and need no more work. */
  readonly tolerance: number;
  offer(coverage: readonly number[], value: number): void;
}

/** A part of all coverages, none of which earns more than `bound`. */
export interface Part {
  readonly bound: number;
}

/** One way to search the coverages by branch and bound. */
export interface Explorer<Node extends Part> {
  readonly root: Node;
  /** Offers coverages from a part, and gives smaller parts in its place, or the same with a lower bound. */
  explore(node: Node): { readonly children: readonly Node[]; readonly settled?: number };
  /** True once it has done as much work as a table of any size may take. */
  readonly isSpent: boolean;
}

/** Explores the part of the highest bound until none can beat the best coverage. Returns a bound on all of them. */
export async function searchParts<Node extends Part>(
  explorer: Explorer<Node>,
  best: Best,
  proceed: (bound: number) => Promise<boolean>,
): Promise<number> {
  const waiting = new TinyQueue<Node>([explorer.root], (one, other) => other.bound - one.bound);
  /** The highest bound of a part that could not be split further. */
  let settled = -Infinity;
  for (;;) {
    const open = waiting.peek()?.bound ?? -Infinity;
    const bound = Math.max(open, settled);
    if (open <= best.value + best.tolerance || explorer.isSpent || !(await proceed(bound))) return bound;
    const exploration = explorer.explore(waiting.pop()!);
    for (const child of exploration.children) waiting.push(child);
    settled = Math.max(settled, exploration.settled ?? -Infinity);
  }
}

/** No plan earns more than the best that an attack can leave her. */
export const highestPayoff = ({ targets }: CoverageView): number =>
  Math.max(...targets.map(({ covered, uncovered }) => Math.max(covered, uncovered)));
