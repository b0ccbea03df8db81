import TinyQueue from "tinyqueue";
import type { Node } from "./node.js";

/** Past this many open nodes the search goes depth first, so that its memory stays bounded. */
const MOST_QUEUED = 20_000;

/** The nodes that wait to be solved: the highest bound first, which lowers the overall bound soonest. */
export class OpenNodes {
  private readonly queue = new TinyQueue<Node>([], (one, other) => other.bound - one.bound);
  /** Taken before the queue. Each entry knows the highest bound from it down. */
  private readonly stack: { node: Node; highest: number }[] = [];

  /** The highest bound of all; -Infinity if none waits. */
  get bound(): number {
    return Math.max(this.queue.peek()?.bound ?? -Infinity, this.stack.at(-1)?.highest ?? -Infinity);
  }

  /** With `depthFirst`, these are taken next, in their order. */
  add(nodes: readonly Node[], depthFirst = false): void {
    // A node that is put back whole must wait its turn, or it would only be taken again.
    const isStacked = depthFirst || (this.queue.length >= MOST_QUEUED && nodes.length > 1);
    for (const node of nodes.toReversed()) {
      if (!isStacked) this.queue.push(node);
      else this.stack.push({ node, highest: Math.max(node.bound, this.stack.at(-1)?.highest ?? -Infinity) });
    }
  }

  take(): Node | undefined {
    return this.stack.pop()?.node ?? this.queue.pop();
  }
}
