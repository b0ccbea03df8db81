import highsModule, { type Highs, type Model as NativeModel, type SparseMatrix } from "highs";
import type {
  Backend,
  LinearProgram,
  LpResult,
  MixedProgram,
  MixedResult,
  MixedSettings,
  Model,
  ModelSettings,
  Rows,
  SparseLines,
  Variables,
} from "./contract.js";
import { NoVerdictError } from "./contract.js";
import { InstanceCache } from "./instance.js";
import { FEASIBILITY_TOLERANCE, INTEGER_TOLERANCE, LEAST_COEFFICIENT, SEARCH_GAP } from "./tolerances.js";

/** WebAssembly memory never shrinks, so an instance that has grown past this is left to the collector. */
const MAX_KEPT_BYTES = 256 * 2 ** 20;

/** The methods bring their own incumbent, and these heuristics took most of the time without improving on it. */
const NO_HEURISTICS = {
  mip_heuristic_effort: 0,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_root_reduced_cost: false,
};

/** For small dense programs that grow by columns: no scaling, and the primal simplex method, unperturbed. */
const INCREMENTAL = {
  simplex_scale_strategy: 0,
  simplex_strategy: 4,
  primal_simplex_bound_perturbation_multiplier: 0,
};

/** On a badly scaled LP the simplex method can go round for ever. A healthy one takes about one pivot a line. */
const MOST_PIVOTS_A_LINE = 10;
const LEAST_PIVOT_LIMIT = 1000;

/** The package's types describe its CommonJS build, where the loader is one `default` deeper. */
const instantiate = highsModule as unknown as typeof highsModule.default;

const instances = new InstanceCache("HiGHS", () => instantiate({ print: () => {}, printErr: () => {} }));

export async function loadHighs(): Promise<Backend> {
  const highs = await instances.load();
  return {
    createModel: (program, settings = {}) =>
      instances.guard(highs, () => new HighsModel(highs, program, settings)),
    solveMixed: (program, settings) => solveMixed(highs, program, settings),
  };
}

class HighsModel implements Model {
  private readonly model: NativeModel;
  private rowCount: number;
  private columnCount: number;
  private pivotLimit = 0;

  constructor(
    private readonly highs: Highs,
    program: LinearProgram,
    settings: ModelSettings,
  ) {
    this.rowCount = program.rows.lower.length;
    this.columnCount = program.variables.lower.length;
    this.model = nativeModel(highs, program);
    this.model.options.set({
      // On these programs it costs more than it saves.
      presolve: "off",
      primal_feasibility_tolerance: FEASIBILITY_TOLERANCE,
      dual_feasibility_tolerance: FEASIBILITY_TOLERANCE,
      ...(settings.incremental && INCREMENTAL),
    });
  }

  addRows(rows: Rows): void {
    const { lower, upper } = rows;
    const added = { lower, upper, matrix: matrix("csr", lower.length, this.columnCount, rows) };
    instances.guard(this.highs, () => this.model.addRows(added));
    this.rowCount += lower.length;
  }

  addColumns(columns: Variables & SparseLines): void {
    const { objective: cost, lower, upper } = columns;
    const added = { cost, lower, upper, matrix: matrix("csc", this.rowCount, cost.length, columns) };
    instances.guard(this.highs, () => this.model.addCols(added));
    this.columnCount += cost.length;
  }

  remove(rows: readonly number[], columns: readonly number[]): void {
    instances.guard(this.highs, () => {
      if (rows.length > 0) this.model.deleteRows({ kind: "set", indices: rows });
      if (columns.length > 0) this.model.deleteCols({ kind: "set", indices: columns });
    });
    this.rowCount -= rows.length;
    this.columnCount -= columns.length;
  }

  setBounds(column: number, lower: number, upper: number): void {
    instances.guard(this.highs, () => this.model.changeColBounds(column, lower, upper));
  }

  solve(seconds: number): LpResult {
    return instances.guard(this.highs, () => {
      if (seconds < Infinity) this.model.options.set("time_limit", this.model.getRunTime() + seconds);
      this.limitPivots();
      const result = this.run() ?? this.runAfresh();
      if (!result) throw failure(this.highs, this.model);
      return result;
    });
  }

  conflict(): Float64Array | undefined {
    const ray = instances.guard(this.highs, () => this.model.getDualRay());
    return ray?.values.map((price) => -price);
  }

  dispose(): void {
    release(this.highs, this.model);
  }

  /** Setting an option takes time, so the limit rises in steps as the program grows. */
  private limitPivots(): void {
    const needed = LEAST_PIVOT_LIMIT + MOST_PIVOTS_A_LINE * (this.rowCount + this.columnCount);
    if (needed > this.pivotLimit)
      this.model.options.set("simplex_iteration_limit", (this.pivotLimit = 2 * needed));
  }

  /** Undefined if the simplex method reaches no verdict. */
  private run(): LpResult | undefined {
    const { model } = this;
    const statuses = this.highs.constants.modelStatus;
    model.raw.run();
    const status = model.getModelStatus();
    if (status === statuses.infeasible) return { status: "infeasible" };
    if (status === statuses.timeLimit) return { status: "time-limit" };
    if (status !== statuses.optimal) return undefined;
    const { colValue, rowDual } = model.getSolution();
    return { status: "optimal", objective: model.getObjectiveValue(), values: colValue, duals: rowDual };
  }

  /** At these tolerances an ill-conditioned basis can stall the simplex method; another path seldom meets it. */
  private runAfresh(): LpResult | undefined {
    const { options } = this.model;
    this.model.clearSolver();
    options.set("presolve", "on");
    const result = this.run();
    options.set("presolve", "off");
    return result;
  }
}

function solveMixed(highs: Highs, program: MixedProgram, settings: MixedSettings): MixedResult {
  const { callbackType, modelStatus: statuses, solutionStatus } = highs.constants;
  // An error of the caller's must not unwind through HiGHS, nor be taken for a failure of it.
  const callerErrors: unknown[] = [];
  const tell = (call: () => boolean | void): boolean => {
    try {
      return callerErrors.length === 0 && call() !== false;
    } catch (error) {
      callerErrors.push(error);
      return false;
    }
  };
  const result = withModel(highs, program, (model): MixedResult => {
    model.options.set({
      mip_feasibility_tolerance: INTEGER_TOLERANCE,
      mip_abs_gap: SEARCH_GAP,
      mip_rel_gap: 0,
      ...NO_HEURISTICS,
      ...(settings.seconds < Infinity && { time_limit: settings.seconds }),
    });
    model.setSolution({ indices: program.integers, values: settings.start });
    const modelStatus = runMixed(highs, model, {
      [callbackType.mipImprovingSolution]: ({ data }) =>
        void tell(() => settings.onSolution(data.mip_solution!)),
      [callbackType.mipInterrupt]: (event) => {
        if (!tell(() => settings.proceed(knownBound(event.data.mip_dual_bound)))) event.interrupt();
      },
    });
    const nodes = Math.max(0, Number(model.info.get("mip_node_count")));
    if (modelStatus === statuses.infeasible) return { bound: -Infinity, nodes };
    const ended: number[] = [statuses.optimal, statuses.timeLimit, statuses.interrupted];
    if (!ended.includes(modelStatus)) throw failure(highs, model);
    const found = model.info.get("primal_solution_status") === solutionStatus.feasible;
    return {
      values: found ? model.getSolution().colValue : undefined,
      bound: knownBound(Number(model.info.get("mip_dual_bound"))),
      nodes,
    };
  });
  if (callerErrors.length > 0) throw callerErrors[0];
  return result;
}

/** Returns the model's status. The wrapper throws if HiGHS gives up on a program, though the instance is sound. */
function runMixed(highs: Highs, model: NativeModel, callbacks: Parameters<NativeModel["run"]>[0]): number {
  try {
    return model.run(callbacks).modelStatus;
  } catch (error) {
    throw error instanceof highs.errors.HighsError ? failure(highs, model) : error;
  }
}

/** Before its first LP, HiGHS reports an infinite bound of either sign. */
function knownBound(bound = Infinity): number {
  return Number.isFinite(bound) ? bound : Infinity;
}

function withModel<Result>(highs: Highs, program: MixedProgram, use: (model: NativeModel) => Result): Result {
  const model = instances.guard(highs, () => nativeModel(highs, program, program.integers));
  try {
    return instances.guard(highs, () => use(model));
  } finally {
    release(highs, model);
  }
}

function nativeModel(highs: Highs, { variables, rows }: LinearProgram, integers?: Int32Array): NativeModel {
  const numRows = rows.lower.length;
  const numCols = variables.lower.length;
  const integrality = integers?.length ? new Int32Array(numCols) : undefined;
  for (const column of integers ?? []) integrality![column] = highs.constants.variableType.integer;
  const model = highs.createModel();
  model.options.set({ output_flag: false, small_matrix_value: LEAST_COEFFICIENT });
  model.passModel({
    numCols,
    numRows,
    sense: highs.constants.objectiveSense.maximize,
    colCost: variables.objective,
    colLower: variables.lower,
    colUpper: variables.upper,
    rowLower: rows.lower,
    rowUpper: rows.upper,
    matrix: matrix("csr", numRows, numCols, rows),
    integrality,
  });
  return model;
}

function release(highs: Highs, model: NativeModel): void {
  if (!instances.isSound(highs)) return;
  model.dispose();
  if (highs.memoryBytes > MAX_KEPT_BYTES) instances.forget();
}

function failure(highs: Highs, model: NativeModel): NoVerdictError {
  const code = model.getModelStatus();
  const [status] = Object.entries(highs.constants.modelStatus).find(([, value]) => value === code) ?? [code];
  return new NoVerdictError(
    `HiGHS could not solve a program (its status is "${status}"); try another method`,
  );
}

function matrix(format: "csr" | "csc", numRows: number, numCols: number, lines: SparseLines): SparseMatrix {
  return { format, numRows, numCols, starts: lines.starts, indices: lines.indices, values: lines.values };
}
