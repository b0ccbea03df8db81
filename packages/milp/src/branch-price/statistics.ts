/** The heuristics that are counted. */
type Heuristic =
  "bestPartners" | "quickRows" | "multiplierPool" | "earlyBranching" | "strongBranching" | "dives";

/** What an LP solve costs beside its table, counted in entries of a table. */
const EFFORT_OF_A_SOLVE = 2_000;

/** The counts of one thread's work. */
export class Statistics {
  readonly counts: Record<string, number> = { nodes: 0, lps: 0, lpSolves: 0 };
  /** The sum of the sizes of the LPs at each solve. */
  entries = 0;

  countSolve(entries: number): void {
    this.counts.lpSolves++;
    this.entries += entries;
  }

  /** A measure of the work so far. Unlike the clock it is the same in every run. A second is some millions. */
  get effort(): number {
    return this.entries + EFFORT_OF_A_SOLVE * this.counts.lpSolves;
  }

  /** Counts one try of a heuristic, and gives back whether it succeeded. */
  tried(heuristic: Heuristic, succeeded: boolean): boolean {
    this.add(`${heuristic}.tries`, 1);
    this.add(`${heuristic}.successes`, Number(succeeded));
    return succeeded;
  }

  add(name: string, count: number): void {
    this.counts[name] = (this.counts[name] ?? 0) + count;
  }
}
