import type { SolvesNodes } from "./node.js";

/** The threads that solve a run's nodes. A run may have several tree searches, and they serve whichever is advancing. */
export class Workers {
  /** The other threads that have no node now. */
  readonly idle = new Set<SolvesNodes>();
  /** What went wrong while a message from another thread was handled. The search throws it. */
  readonly errors: unknown[] = [];
  advancing?: { dispatch(): void; prove(): void };

  /** `own` works in the calling thread. */
  constructor(readonly own: SolvesNodes) {}

  /** Takes note that another thread is ready for a node. */
  offer(worker: SolvesNodes): void {
    this.idle.add(worker);
    this.advancing?.dispatch();
  }
}
