import type { Run } from "@atsg/core/solver";

/** A node must promise more than the best that is known by this share of the run's tolerance, or ties would never be pruned. */
const MARGIN = 0.01;

/** What a node's bound must exceed for the node to be worth more work. It rises with the run's incumbent. */
export class Cutoff {
  /**
   * `gap` is how far above the best known value the search may leave its bound. `attained` is a value that the search's
   * objective is known to reach. It exceeds the incumbent's only in a search for a guarantee, whose objective may be
   * an easier one than the run's.
   */
  constructor(
    private readonly run: Run,
    public gap = 0,
    public attained = -Infinity,
  ) {}

  get value(): number {
    return this.best + MARGIN * this.run.tolerance;
  }

  /** Whether a node with this bound can be dropped for good. */
  prunes(bound: number): boolean {
    return bound <= this.value;
  }

  /** Whether it needs no work for now: it is pruned, or within the gap. */
  settles(bound: number): boolean {
    return this.prunes(bound) || bound <= this.best + this.gap;
  }

  attain(value: number): void {
    this.attained = Math.max(this.attained, value);
  }

  private get best(): number {
    return Math.max(this.run.merit, this.attained);
  }
}
