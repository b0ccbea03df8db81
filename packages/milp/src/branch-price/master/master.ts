import { mergePlans, type Mix, type Pair, planKey } from "@atsg/core/solver";
import type { Context } from "../context.js";
import type { Objective, Row } from "../objective/objective.js";
import { type Aged, type Multipliers, type Rival, rivalKey, type WarmStart } from "../tree/node.js";
import { BackendSolver } from "./backend-solver.js";
import { DenseSolver } from "./dense-solver.js";
import { solvePrecisely } from "./precise.js";
import type { LpMemoryPool } from "./lp-memory.js";
import { Table, type TableSolution, type TableSolver } from "./table.js";

/** The penalty on the violation caps the sum of the multipliers. It starts low, and grows by this factor if it must. */
const PENALTY_STEP = 30;

/** A penalty above this is raised no further, as it would drown the payoffs: in doubles, and in precise arithmetic. */
const LAST_PENALTY = { doubles: 1e6, precise: 1e36 };

/** A table with more entries takes too long in precise arithmetic. */
const MOST_PRECISE_ENTRIES = 40_000;

/** Twice the share of each term's size that a price adds to allow for rounding. */
const PADDING = 2e-15;

/** The optimum of a restricted master LP: one with only the rows and columns that have been generated so far. */
export interface MasterSolution {
  /** The objective, in the leader's payoffs. */
  readonly value: number;
  /** Whether the lottery still breaks a row, and pays a penalty for it. */
  readonly isInfeasible: boolean;
  readonly lottery: readonly { readonly pair: Pair; readonly probability: number }[];
  /** The duals. */
  readonly multipliers: Multipliers;
  /** The scores of some pairs under the multipliers. A pair improves the LP if its score exceeds `value`. */
  readonly scores: (pairs: readonly Pair[]) => number[];
  readonly surpluses: (rows: readonly Row[]) => Surplus[];
}

/** The leader's side of a solution's lottery. She can commit to it, though he may answer it with another reply. */
export function mixOf({ lottery }: MasterSolution): Mix {
  return mergePlans(lottery.map(({ pair, probability }) => ({ plan: pair.plan, probability })));
}

/** The left side of a rival's row, in the units of `Objective.entries`. The row is broken if that is negative. */
interface Surplus {
  readonly amount: number;
  /** The sum of the sizes of its terms. */
  readonly size: number;
}

/** A row or a column of the LP. */
interface Line<Item> {
  readonly item: Item;
  readonly key: string;
  /** The number of solves since it last mattered. */
  idle: number;
}

const itemOf = <Item>({ item }: Line<Item>): Item => item;

const pairKey = ({ plan, reply }: Pair): string => `${planKey(plan)} ${planKey(reply)}`;

const agedPair = ({ item, idle }: Line<Pair>): Aged<Pair> => ({ item, idle });
const agedRival = ({ item: { rival, alphaRatio }, idle }: Line<Row>): Aged<Rival> => ({
  item: { rival, alphaRatio },
  idle,
});

/** The LP of a set of replies, over the pairs (its columns) and rivals (its rows) that have been generated so far. */
export class Master {
  private readonly columns: Line<Pair>[] = [];
  private readonly rows: Line<Row>[] = [];
  private readonly keys = new Set<string>();
  private readonly memory: LpMemoryPool;
  private readonly table: Table;
  private readonly solver: TableSolver;
  /** Whether the LP is solved in precise arithmetic, since doubles have not been enough. */
  precise = false;

  /** Without a `backend` it solves the LP itself. */
  constructor(
    private readonly objective: Objective,
    { memory, backend }: Context,
  ) {
    this.memory = memory;
    const penalty = objective.violation === "artificial" ? PENALTY_STEP : objective.rowUnit / objective.unit;
    this.table = new Table(memory.take(), penalty, objective.violation === "free");
    this.solver = backend ? new BackendSolver(this.table, backend) : new DenseSolver(this.table);
  }

  /** Returns how many were new. */
  addColumns(offered: readonly Aged<Pair>[]): number {
    const { objective } = this;
    const pairs = this.admit(offered, pairKey, this.columns);
    const gains = pairs.map((pair) => objective.gain(pair) / objective.unit);
    this.table.addColumns(gains, objective.entries(pairs, this.rows.map(itemOf)), objective.rowUnit);
    return pairs.length;
  }

  /** Returns how many were new. */
  addRows(offered: readonly Aged<Row>[]): number {
    const { objective } = this;
    const rows = this.admit(offered, rivalKey, this.rows);
    this.table.addRows(rows.length, objective.entries(this.columns.map(itemOf), rows), objective.rowUnit);
    return rows.length;
  }

  /** The number of the table's entries. */
  get size(): number {
    return this.rows.length * this.columns.length;
  }

  get warmStart(): WarmStart {
    return {
      columns: this.columns.map(agedPair),
      rows: this.rows.map(agedRival),
    };
  }

  replaceColumns(pairs: readonly Aged<Pair>[]): void {
    this.solver.dispose();
    this.dropWhere(
      () => false,
      () => true,
    );
    this.addColumns(pairs);
  }

  /** False once a higher penalty would tell no more. */
  raisePenalty(): boolean {
    if (this.table.penalty > LAST_PENALTY[this.precise ? "precise" : "doubles"]) return false;
    this.solver.dispose();
    this.table.penalty *= this.precise ? PENALTY_STEP ** 2 : PENALTY_STEP;
    return true;
  }

  /** Turns to precise arithmetic. False if the LP uses that already, or is too large for it. */
  sharpen(): boolean {
    if (this.precise || this.size > MOST_PRECISE_ENTRIES) return false;
    this.solver.dispose();
    return (this.precise = true);
  }

  /** Drops the pairs and rivals that did not matter in the last `solves` solves. */
  forget(solves: number): void {
    const isStale = ({ idle }: Line<unknown>): boolean => idle >= solves;
    this.dropWhere(isStale, isStale);
  }

  /** Gives nothing if time runs out, or no solver copes. */
  solve(seconds: number): MasterSolution | undefined {
    const deadline = performance.now() + 1000 * seconds;
    const left = (): number => Math.max(0, deadline - performance.now()) / 1000;
    let solution = this.precise ? undefined : this.solver.solve(seconds);
    // Precise arithmetic is a hundred times slower, so after a single failure the next solve tries doubles again.
    if (!solution && left() > 0 && (this.precise || this.size <= MOST_PRECISE_ENTRIES)) {
      this.solver.dispose();
      solution = this.solvePrecisely(left);
    }
    return solution && this.solutionOf(solution);
  }

  /** Frees the LP, and gives the pairs and rivals that mattered in the last `solves` solves. */
  close(solves: number): WarmStart {
    this.solver.dispose();
    this.forget(solves);
    this.memory.giveBack(this.table.memory);
    return this.warmStart;
  }

  /**
   * A price pads each term to allow for rounding. With huge payoffs, that alone could lift a column's score above the
   * LP's value, and keep the bound up. So the multipliers come from a second table that is padded in the same way.
   */
  private solvePrecisely(secondsLeft: () => number): TableSolution | undefined {
    const { objective, rows, columns } = this;
    const table = this.table.plain;
    const gains = table.gains.map((gain) => gain + PADDING * Math.abs(gain));
    const entries = table.entries.map((line, row) =>
      line.map(
        (entry, column) =>
          entry + (PADDING * objective.size(columns[column].item, rows[row].item)) / objective.rowUnit,
      ),
    );
    const plain = solvePrecisely(table, secondsLeft());
    const padded = plain && solvePrecisely({ ...table, gains, entries }, secondsLeft());
    if (!plain || !padded) return undefined;
    // What only the other table uses must stay too. From −1, `markInUse` brings it to 0.
    columns.forEach((column, index) => padded.shares[index] > 0 && (column.idle = -1));
    rows.forEach((row, index) => plain.weights[index] > 0 && (row.idle = -1));
    return { ...plain, weights: padded.weights };
  }

  private solutionOf({ value, violation, shares, weights }: TableSolution): MasterSolution {
    const { objective } = this;
    const { unit, rowUnit } = objective;
    const lottery: MasterSolution["lottery"][number][] = [];
    for (const index of markInUse(this.columns, shares))
      lottery.push({ pair: this.columns[index].item, probability: shares[index] });
    const tight: Row[] = [];
    const multipliers: Multipliers[number][] = [];
    for (const index of markInUse(this.rows, weights)) {
      const row = this.rows[index].item;
      tight.push(row);
      multipliers.push({
        rival: row.rival,
        alphaRatio: row.alphaRatio,
        weight: (weights[index] * unit) / rowUnit,
      });
    }
    return {
      value: value * unit + objective.constant,
      isInfeasible: objective.violation === "artificial" && violation > 0,
      lottery,
      multipliers,
      scores: (pairs) => this.scores(multipliers, tight, pairs),
      surpluses: (rows) => this.surpluses(lottery, violation, rows),
    };
  }

  private scores(multipliers: Multipliers, rows: readonly Row[], pairs: readonly Pair[]): number[] {
    const { objective } = this;
    const entries = objective.entries(pairs, rows);
    const scores = [];
    for (let index = 0; index < pairs.length; index++) {
      let score = objective.gain(pairs[index]) + objective.constant;
      for (let row = 0; row < multipliers.length; row++)
        score += multipliers[row].weight * entries[row * pairs.length + index];
      scores.push(score);
    }
    return scores;
  }

  private surpluses(lottery: MasterSolution["lottery"], violation: number, rows: readonly Row[]): Surplus[] {
    const { objective } = this;
    const entries = objective.entries(
      lottery.map(({ pair }) => pair),
      rows,
    );
    const surpluses = [];
    for (let at = 0; surpluses.length < rows.length;) {
      let [amount, size] = [violation * objective.rowUnit, 0];
      for (const { probability } of lottery) {
        const term = probability * entries[at++];
        amount += term;
        size += Math.abs(term);
      }
      surpluses.push({ amount, size });
    }
    return surpluses;
  }

  /** Appends to some rows or columns those that they lack, and gives those. */
  private admit<Item>(
    offered: readonly Aged<Item>[],
    keyOf: (item: Item) => string,
    lines: Line<Item>[],
  ): Item[] {
    const { keys } = this;
    const added = [];
    for (let index = 0; index < offered.length; index++) {
      const { item, idle } = offered[index];
      const key = keyOf(item);
      if (keys.size === keys.add(key).size) continue;
      lines.push({ item, key, idle });
      added.push(item);
    }
    return added;
  }

  private dropWhere(rowTest: (row: Line<Row>) => boolean, columnTest: (column: Line<Pair>) => boolean): void {
    const [rows, columns] = [this.rows.map(rowTest), this.columns.map(columnTest)];
    this.solver.drop(rows, columns);
    this.table.keepOnly(this.release(this.rows, rows), this.release(this.columns, columns));
  }

  /** Takes the flagged ones out of some rows or columns. Returns where the others stood. */
  private release(lines: Line<unknown>[], flags: readonly boolean[]): number[] {
    const staying = [];
    for (let index = 0; index < lines.length; index++) {
      if (flags[index]) this.keys.delete(lines[index].key);
      else lines[staying.push(index) - 1] = lines[index];
    }
    lines.length = staying.length;
    return staying;
  }
}

/** Counts another idle solve for each row or column whose amount is 0. Returns where the others stand. */
function markInUse(lines: readonly Line<unknown>[], amounts: ArrayLike<number>): number[] {
  const used = [];
  for (let index = 0; index < lines.length; index++) {
    lines[index].idle = amounts[index] > 0 ? 0 : lines[index].idle + 1;
    if (amounts[index] > 0) used.push(index);
  }
  return used;
}
