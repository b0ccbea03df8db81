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
      this.extend();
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
    const keep = (flags: boolean[], basic: boolean) => (variable: Variable, index: number) => {
      flags[index] &&= variable.basic === basic;
      if (flags[index]) this.tableau.remove(variable);
      return !flags[index];
    };
    this.surpluses = this.surpluses.filter(keep(rows, true));
    this.shares = this.shares.filter(keep(columns, false));
  }

  dispose(): void {
    if (this.started) this.matrices.giveBack(this.tableau.matrix);
    [this.shares, this.surpluses, this.started] = [[], [], false];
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
    gains.forEach((_, column) => this.addColumn(column));
    const first = gains.reduce((best, gain, column) => (gain > gains[best] ? column : best), 0);
    tableau.pivot(this.shortfall.at, this.shares[first].at);
    this.extend();
    if (!freeSlack) return;
    const level = ({ at }: Variable): number => tableau.lines[at][0];
    const lowest = this.surpluses.reduce((least, other) => (level(other) < level(least) ? other : least));
    tableau.pivot(lowest.at, this.slack.at);
  }

  /** Takes in the rows and columns that the table has gained. */
  private extend(): void {
    const { tableau, table, shares, surpluses } = this;
    while (shares.length < table.gains.length) this.addColumn(shares.length);
    for (const entries of table.entries.slice(surpluses.length)) {
      const surplus = tableau.addLine();
      tableau.addTo(surplus.at, this.slack, 1);
      for (let column = 0; column < shares.length; column++)
        tableau.addTo(surplus.at, shares[column], entries[column]);
      surpluses.push(surplus);
    }
  }

  private addColumn(column: number): void {
    const share = this.tableau.addPlace();
    this.shares.push(share);
    this.tableau.lines[0][share.at] = this.table.gains[column];
    this.shift(share.at, -1, (row) => this.table.entries[row][column]);
  }

  /** Adds to one place of every line what follows if the shortfall and each row's surplus grow by given amounts. */
  private shift(place: number, shortfall: number, surplus: (row: number) => number): void {
    const { matrix } = this.tableau;
    const { lines, amounts } = matrix;
    for (let row = -1; row < this.surpluses.length; row++) {
      const { basic, at } = row < 0 ? this.shortfall : this.surpluses[row];
      const amount = row < 0 ? shortfall : surplus(row);
      if (basic) lines[at][place] += amount;
      else amounts[at] = amount;
    }
    matrix.subtractProducts(place);
  }

  /** Corrects the values and reduced costs by how far they miss the table itself. Returns the largest miss. */
  private refine(): number {
    const { tableau, shares, surpluses } = this;
    const { gains, entries, penalty } = this.table;
    const objective = tableau.lines[0];
    const used = [...shares.keys()].filter((column) => shares[column].basic);
    const values = used.map((column) => this.valueOf(shares[column]));
    const slack = this.valueOf(this.slack);
    const misses = entries.map((row, index) => {
      let sum = slack - this.valueOf(surpluses[index]);
      for (let place = 0; place < used.length; place++) sum += row[used[place]] * values[place];
      return sum;
    });
    const lack = 1 - values.reduce((sum, value) => sum + value, 0);
    this.shift(0, lack, (row) => misses[row]);

    const costs = gains.map((gain) => gain + objective[this.shortfall.at]);
    let weights = 0;
    surpluses.forEach(({ basic, at }, row) => {
      if (basic) return;
      weights -= objective[at];
      for (let column = 0; column < costs.length; column++)
        costs[column] -= objective[at] * entries[row][column];
    });
    const missOf = ({ basic, at }: Variable, cost: number): number => cost - (basic ? 0 : objective[at]);
    const variables = [...shares, this.slack];
    const costMisses = [...costs, weights - penalty].map((cost, index) => missOf(variables[index], cost));
    variables.forEach((variable, index) => tableau.addTo(0, variable, costMisses[index]));
    const largest = (some: number[]): number =>
      some.reduce((most, miss) => Math.max(most, Math.abs(miss)), 0);
    return Math.max(largest(misses), Math.abs(lack), largest(costMisses) / (1 + weights));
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
