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

  constructor(private readonly table: Table) {}

  solve(seconds: number): TableSolution | undefined {
    const deadline = performance.now() + 1000 * seconds;
    for (const afresh of [this.shares.length === 0, true]) {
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
    [this.shares, this.surpluses] = [[], []];
  }

  /** Begins with the column of the highest gain as the whole lottery. */
  private start(): void {
    const { gains, penalty, freeSlack } = this.table;
    const tableau = (this.tableau = new Tableau());
    this.dispose();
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
      const line = tableau.lines[surplus.at];
      tableau.addTo(line, this.slack, 1);
      for (let column = 0; column < shares.length; column++)
        tableau.addTo(line, shares[column], entries[column]);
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
    const { lines } = this.tableau;
    const [places, amounts]: number[][] = [[], []];
    const add = ({ basic, at }: Variable, amount: number): void => {
      if (basic) lines[at][place] += amount;
      else if (amount !== 0) {
        places.push(at);
        amounts.push(amount);
      }
    };
    add(this.shortfall, shortfall);
    this.surpluses.forEach((variable, row) => add(variable, surplus(row)));
    for (const line of lines) {
      let sum = 0;
      for (let index = 0; index < places.length; index++) sum += line[places[index]] * amounts[index];
      line[place] -= sum;
    }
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
    variables.forEach((variable, index) => tableau.addTo(objective, variable, costMisses[index]));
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
