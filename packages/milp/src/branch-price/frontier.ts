import TinyQueue from "tinyqueue";
import type { Branch, Exploration } from "./branch.js";

/** Past this many waiting branches the search goes depth first, so that its memory stays bounded. */
const MAX_RANKED = 20_000;

/** The branches that wait to be explored: the highest bound first, which lowers the overall bound soonest. */
export class Frontier {
  private readonly ranked = new TinyQueue<Branch>([], (one, other) => other.bound - one.bound);
  /** Taken before the ranked ones. Each entry knows the highest bound from it down. */
  private readonly stack: { branch: Branch; ceiling: number }[] = [];

  /** The highest bound of all; -Infinity if none waits. */
  get bound(): number {
    return Math.max(this.ranked.peek()?.bound ?? -Infinity, this.stack.at(-1)?.ceiling ?? -Infinity);
  }

  get size(): number {
    return this.ranked.length + this.stack.length;
  }

  add({ children, ranked }: Pick<Exploration, "children" | "ranked">): void {
    for (const branch of children.toReversed()) {
      // A branch that is put back whole must wait its turn, or it would only be taken again.
      if (ranked && (this.ranked.length < MAX_RANKED || children.length === 1)) this.ranked.push(branch);
      else
        this.stack.push({ branch, ceiling: Math.max(branch.bound, this.stack.at(-1)?.ceiling ?? -Infinity) });
    }
  }

  take(): Branch | undefined {
    return this.stack.pop()?.branch ?? this.ranked.pop();
  }
}
