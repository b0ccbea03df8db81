import type { Run } from "@atsg/core/solver";
import { Cutoff } from "./cutoff.js";
import type { Limits, Node, NodeResult, SolvesNodes } from "./node.js";
import { OpenNodes } from "./open-nodes.js";
import type { Workers } from "./workers.js";

/** Milliseconds for which the calling thread waits for the others before it looks for a node again. */
const IDLE_WAIT = 2;

/** Branch and bound. It hands the open nodes to the workers, best bound first, and can pause and go on later. */
export class TreeSearch {
  readonly cutoff: Cutoff;
  private readonly open = new OpenNodes();
  /** The nodes that a worker is solving. */
  private readonly active = new Set<Node>();
  /** The nodes that were within the gap when their turn came. They are opened again if the gap shrinks. */
  private parked = new OpenNodes();
  /** A bound on all that has been pruned or given up. */
  private closedBound = -Infinity;
  private solvesLeft = 0;

  /** If the search `proves`, its bound holds for the whole problem, and the run is told of it. Otherwise it only finds plans. */
  constructor(
    private readonly run: Run,
    private readonly workers: Workers,
    roots: readonly Node[],
    private readonly proves: boolean,
  ) {
    this.cutoff = new Cutoff(run);
    this.open.add(roots, true);
  }

  /** Nothing in the roots is worth more than this. */
  get bound(): number {
    let bound = Math.max(this.closedBound, this.parked.bound, this.open.bound);
    // An active node may have lost replies that were worth up to the cutoff.
    for (const node of this.active) bound = Math.max(bound, node.bound, this.cutoff.value);
    return bound;
  }

  /** Solves nodes until all are pruned or within `gap`, and then gives true; or for so many LP solves. */
  async advance(gap: number, solves = Infinity): Promise<boolean> {
    const { workers, open, active } = this;
    for (let node = this.parked.take(); node; node = this.parked.take()) open.add([node]);
    this.cutoff.gap = gap;
    this.solvesLeft = solves;
    workers.advancing = this;
    do {
      const node = this.take();
      this.dispatch();
      if (node) this.record(node, await workers.own.solve(node, this.limits));
      else if (active.size > 0) await new Promise((resolve) => setTimeout(resolve, IDLE_WAIT));
      else break;
    } while ((await this.run.proceed()) && workers.errors.length === 0);
    if (workers.errors.length > 0) throw workers.errors[0];
    this.prove();
    workers.advancing = undefined;
    return active.size === 0 && open.bound === -Infinity;
  }

  prove(): void {
    if (this.proves) this.run.prove(this.bound);
  }

  /** Gives a node to each other thread that has none. */
  dispatch(): void {
    for (const worker of this.workers.idle) {
      const node = this.take();
      if (!node) return;
      this.workers.idle.delete(worker);
      this.handOver(node, worker);
    }
  }

  /** If the worker fails, its node is opened again, and the others carry on. */
  private handOver(node: Node, worker: SolvesNodes): void {
    worker.solve(node, this.limits).then(
      (result) => {
        this.record(node, result);
        this.workers.offer(worker);
      },
      () =>
        this.record(node, {
          children: [node],
          closedBound: this.cutoff.value,
          attained: -Infinity,
          solves: 0,
        }),
    );
  }

  private get limits(): Limits {
    return { attained: this.cutoff.attained, gap: this.cutoff.gap, solves: this.solvesLeft };
  }

  /** The next node that needs work, if there is one. */
  private take(): Node | undefined {
    while (this.solvesLeft > 0) {
      const node = this.open.take();
      if (!node) break;
      if (this.cutoff.prunes(node.bound)) this.closedBound = Math.max(this.closedBound, node.bound);
      else if (this.cutoff.settles(node.bound)) this.parked.add([node]);
      else {
        this.active.add(node);
        return node;
      }
    }
    return undefined;
  }

  private record(
    node: Node,
    { children, depthFirst, closedBound, doubt, attained, solves }: NodeResult,
  ): void {
    this.active.delete(node);
    this.open.add(children, depthFirst);
    this.closedBound = Math.max(this.closedBound, closedBound);
    this.solvesLeft -= solves;
    // A search for plans alone must not settle for an LP's value: at a huge β, its mix may be too near a tie to keep it.
    if (!this.proves) return;
    this.cutoff.attain(attained);
    if (doubt) this.run.doubt(doubt);
    this.prove();
  }
}
