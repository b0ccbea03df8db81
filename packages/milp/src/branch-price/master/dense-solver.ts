import { DONE, PIVOTED } from "../../kernel-bindings.js";
import type { Table, TableSolution, TableSolver } from "./table.js";

/** A solution that is off by more than this is corrected and checked again, a few times at most. */
const MOST_DRIFT = 1e-9;
const REFINEMENTS = 3;

/** A tableau whose solution is off by more than this has gathered too much rounding error, and is made anew. */
const MENDABLE_DRIFT = 1e-7;

/** By how much the numbers are perturbed in each pass. */
const PERTURBATIONS = [1e-8, 1e-10, 1e-11, 0, 0];

/** The pivots between two looks at the clock. */
const PIVOTS = 32;

/**
 * Solves a master LP on a dense tableau, which the kernel keeps between solves. These LPs are small and dense and change
 * a little at a time, so this is several times as fast as a general solver, and needs none to be loaded.
 */
export class DenseSolver implements TableSolver {
  /** Whether the kernel has a tableau for the table. */
  private started = false;

  constructor(private readonly table: Table) {}

  solve(seconds: number): TableSolution | undefined {
    const kernel = this.table.memory;
    const deadline = performance.now() + 1000 * seconds;
    for (const afresh of [!this.started, true]) {
      if (afresh) kernel.start(this.table.penalty);
      this.started = true;
      kernel.takeColumns();
      kernel.takeRows();
      for (let pass = 0; pass < REFINEMENTS && this.optimize(deadline); pass++) {
        const drift = kernel.refine();
        if (drift < MOST_DRIFT) return this.solution();
        if (!afresh && drift > MENDABLE_DRIFT) break;
      }
      if (afresh || performance.now() > deadline) break;
    }
    this.dispose();
    return undefined;
  }

  drop(rows: boolean[], columns: boolean[]): void {
    if (!this.started) return;
    const { byRow, byColumn } = this.table.memory;
    for (let row = 0; row < rows.length; row++) byRow[row] = rows[row] ? 1 : 0;
    for (let column = 0; column < columns.length; column++) byColumn[column] = columns[column] ? 1 : 0;
    this.table.memory.dropVariables(byRow, byColumn);
    for (let row = 0; row < rows.length; row++) rows[row] = byRow[row] === 1;
    for (let column = 0; column < columns.length; column++) columns[column] = byColumn[column] === 1;
  }

  dispose(): void {
    this.started = false;
  }

  /**
   * Pivots to the optimum: by the dual simplex method until no variable is negative, then by the primal one. Both work
   * on perturbed numbers, so they run until nothing is left to mend. False if that takes too long, or no pivot is safe.
   */
  private optimize(deadline: number): boolean {
    const kernel = this.table.memory;
    for (const perturbation of PERTURBATIONS) {
      if (!kernel.isFeasible(false)) {
        kernel.beginDual(perturbation);
        if (!this.finish("dualSteps", deadline)) return false;
        kernel.endDual();
      }
      if (kernel.isOptimal()) return true;
      kernel.beginPrimal(perturbation);
      if (!this.finish("primalSteps", deadline)) return false;
      kernel.endPrimal();
    }
    return kernel.isFeasible(true);
  }

  /** Takes steps until there is none left to take. If it gives false, the tableau is of no more use. */
  private finish(steps: "dualSteps" | "primalSteps", deadline: number): boolean {
    const { memory, rows, columns } = this.table;
    for (let left = 100 + 10 * (rows + columns); left > 0; left -= PIVOTS) {
      const result = memory[steps](PIVOTS);
      if (result !== PIVOTED) return result === DONE;
      if (performance.now() > deadline) break;
    }
    return false;
  }

  private solution(): TableSolution {
    const { memory, rows, columns } = this.table;
    const value = memory.writeSolution(memory.numbers);
    const numbers = memory.numbers.slice(0, 1 + columns + rows);
    return {
      value,
      violation: numbers[0],
      shares: numbers.subarray(1, 1 + columns),
      weights: numbers.subarray(1 + columns),
    };
  }
}
