import type { Matrices } from "./matrix.js";
import type { Table, TableSolution, TableSolver } from "./table.js";
import { Tableau, type Variable } from "./tableau.js";

/** A solution that is off by more than this is corrected and checked again, a few times at most. */
const MOST_DRIFT = 1e-9;
const REFINEMENTS = 3;

/** A tableau whose solution is off by more than this has gathered too much rounding error, and is made anew. */
const MENDABLE_DRIFT = 1e-7;

/** A share or a weight below this is rounding error. */
const DUST = 1e-15;

/**
 * Solves a master LP on a dense tableau that it keeps between solves. These LPs are small and dense and change
 * a little at a time, so this is several times as fast as a general solver, and needs none to be loaded.
 */
export class DenseSolver implements TableSolver {
  private tableau!: Tableau;
  private slack!: Variable;
  /** What the shares lack of summing to one. */
  private shortfall!: Variable;
  /** By column its share, and by row its surplus: entries·x + s. */
  private shares: Variable[] = [];
  private surpluses: Variable[] = [];

  /** Whether `tableau` is in use, and holds a borrowed matrix. */
  private started = false;

  constructor(
    private readonly table: Table,
    private readonly matrices: Matrices,
  ) {}

  solve(seconds: number): TableSolution | undefined {
    const deadline = performance.now() + 1000 * seconds;
    for (const afresh of [!this.started, true]) {
      if (afresh) this.start();
      this.addColumns();
      this.addRows();
      for (let pass = 0; pass < REFINEMENTS && this.tableau.optimize(deadline); pass++) {
        const drift = this.refine();
        if (drift < MOST_DRIFT) return this.solution();
        if (!afresh && drift > MENDABLE_DRIFT) break;
      }
      if (afresh || performance.now() > deadline) break;
    }
    this.dispose();
    return undefined;
  }

  drop(rows: boolean[], columns: boolean[]): void {
    this.surpluses = this.without(this.surpluses, rows, true);
    this.shares = this.without(this.shares, columns, false);
  }

  dispose(): void {
    if (this.started) this.matrices.giveBack(this.tableau.matrix);
    [this.shares, this.surpluses, this.started] = [[], [], false];
  }

  /** Removes the flagged variables that are `basic`, or that are not, and clears the flags of the others. */
  private without(variables: readonly Variable[], flags: boolean[], basic: boolean): Variable[] {
    const staying = [];
    for (let index = 0; index < variables.length; index++) {
      flags[index] &&= variables[index].basic === basic;
      if (flags[index]) this.tableau.remove(variables[index]);
      else staying.push(variables[index]);
    }
    return staying;
  }

  /** Begins with the column of the highest gain as the whole lottery. */
  private start(): void {
    const { gains, penalty, freeSlack } = this.table;
    this.dispose();
    const tableau = (this.tableau = new Tableau(this.matrices.take()));
    this.started = true;
    this.slack = tableau.addPlace(freeSlack ? "free" : undefined);
    this.shortfall = tableau.addLine("fixed");
    tableau.lines[0][this.slack.at] = -penalty;
    tableau.lines[this.shortfall.at][0] = 1;
    this.addColumns();
    let first = 0;
    for (let column = 1; column < gains.length; column++) if (gains[column] > gains[first]) first = column;
    tableau.pivot(this.shortfall.at, this.shares[first].at);
    this.addRows();
    if (!freeSlack) return;
    const level = ({ at }: Variable): number => tableau.lines[at][0];
    const lowest = this.surpluses.reduce((least, other) => (level(other) < level(least) ? other : least));
    tableau.pivot(lowest.at, this.slack.at);
  }

  /** Takes in the columns that the table has gained. */
  private addColumns(): void {
    const { tableau, table, shares, surpluses } = this;
    for (let column = shares.length; column < table.gains.length; column++) {
      const share = tableau.addPlace();
      shares.push(share);
      tableau.lines[0][share.at] = table.gains[column];
      this.raise(share.at, this.shortfall, -1);
      for (let row = 0; row < surpluses.length; row++)
        this.raise(share.at, surpluses[row], table.entries[row][column]);
      tableau.matrix.subtractProducts(share.at);
    }
  }

  private addRows(): void {
    const { tableau, table, shares, surpluses } = this;
    for (let row = surpluses.length; row < table.entries.length; row++) {
      const entries = table.entries[row];
      const surplus = tableau.addLine();
      tableau.addTo(surplus.at, this.slack, 1);
      for (let column = 0; column < shares.length; column++)
        tableau.addTo(surplus.at, shares[column], entries[column]);
      surpluses.push(surplus);
    }
  }

  /** Adds to one place of every line what follows if a row's variable grows. `subtractProducts` completes it. */
  private raise(place: number, { basic, at }: Variable, amount: number): void {
    const { lines, amounts } = this.tableau.matrix;
    if (basic) lines[at][place] += amount;
    else amounts[at] = amount;
  }

  /** Corrects the values and reduced costs by how far they miss the table itself. Returns the largest miss. */
  private refine(): number {
    return Math.max(this.refineValues(), this.refineCosts());
  }

  private refineValues(): number {
    const { shares, surpluses, table } = this;
    const [used, values]: number[][] = [[], []];
    let total = 0;
    for (let column = 0; column < shares.length; column++) {
      if (!shares[column].basic) continue;
      used.push(column);
      values.push(this.valueOf(shares[column]));
      total += this.valueOf(shares[column]);
    }
    const slack = this.valueOf(this.slack);
    let largest = Math.abs(1 - total);
    this.raise(0, this.shortfall, 1 - total);
    for (let row = 0; row < surpluses.length; row++) {
      const entries = table.entries[row];
      let miss = slack - this.valueOf(surpluses[row]);
      for (let place = 0; place < used.length; place++) miss += entries[used[place]] * values[place];
      this.raise(0, surpluses[row], miss);
      largest = Math.max(largest, Math.abs(miss));
    }
    this.tableau.matrix.subtractProducts(0);
    return largest;
  }

  private refineCosts(): number {
    const { tableau, shares, surpluses } = this;
    const { gains, entries, penalty } = this.table;
    const objective = tableau.lines[0];
    const misses = [];
    for (const gain of gains) misses.push(gain + objective[this.shortfall.at]);
    let weights = 0;
    for (let row = 0; row < surpluses.length; row++) {
      if (surpluses[row].basic) continue;
      const weight = -objective[surpluses[row].at];
      const line = entries[row];
      weights += weight;
      for (let column = 0; column < line.length; column++) misses[column] += weight * line[column];
    }
    misses.push(weights - penalty);
    const variables = [...shares, this.slack];
    for (let index = 0; index < variables.length; index++)
      if (!variables[index].basic) misses[index] -= objective[variables[index].at];
    let largest = 0;
    for (let index = 0; index < variables.length; index++) {
      tableau.addTo(0, variables[index], misses[index]);
      largest = Math.max(largest, Math.abs(misses[index]));
    }
    return largest / (1 + weights);
  }

  private valueOf({ basic, at }: Variable): number {
    return basic ? this.tableau.lines[at][0] : 0;
  }

  private solution(): TableSolution {
    const { gains, penalty } = this.table;
    const clean = (value: number): number => (value > DUST ? value : 0);
    const shares = this.shares.map((share) => clean(this.valueOf(share)));
    const slack = this.valueOf(this.slack);
    return {
      value: shares.reduce((sum, share, column) => sum + share * gains[column], -penalty * slack),
      slack,
      shares,
      weights: this.surpluses.map(({ basic, at }) => (basic ? 0 : clean(-this.tableau.lines[0][at]))),
    };
  }
}
