import type { BranchExplorer } from "./branch.js";

/** An explorer in another thread. It takes the branches that it is given in turn. */
export interface Helper extends BranchExplorer {
  /** How many branches it has been given and has not finished. */
  readonly load: number;
  /** Asks it to give back, unexplored, a branch that it has not begun. */
  recall(): void;
  /** Keeps `Terms.waiting` up to date for its branches. */
  setWaiting(bound: number): void;
  /** Tells it whether the calling thread has nothing to explore, and so takes errands. */
  setIdle(isIdle: boolean): void;
}

/** The explorers of one run. They serve whichever search is advancing. */
export class Crew {
  readonly helpers = new Set<Helper>();
  readonly errors: unknown[] = [];
  /** The search that is advancing. */
  search?: { dispatch(): void; prove(): void };
  /** The helper for which the calling thread runs errands. */
  private served?: Helper;

  /** `own` works in the calling thread. */
  constructor(readonly own: BranchExplorer) {}

  /** If a helper fails, its branches go back and the others carry on. */
  enlist(helper: Helper): void {
    this.helpers.add(helper);
    this.search?.dispatch();
  }

  /** For when a thread has nothing to do: asks back the branches that wait for a busy one. */
  recall(): void {
    for (const helper of this.helpers) helper.recall();
  }

  /** While the calling thread is idle, it runs the errands of one busy helper. */
  setIdle(isIdle: boolean): void {
    const helper = isIdle ? [...this.helpers].find(({ load }) => load > 0) : undefined;
    if (helper === this.served) return;
    this.served?.setIdle(false);
    (this.served = helper)?.setIdle(true);
  }
}
