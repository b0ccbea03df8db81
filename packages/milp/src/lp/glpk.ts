import { InputError, SolverError, TooLargeError } from "@atsg/core";
import type { GLPK, LP, Options, Result } from "glpk.js/node";
import type {
  Backend,
  LinearProgram,
  LpResult,
  MixedResult,
  Model,
  Rows,
  SparseLines,
  Variables,
} from "./contract.js";
import { NoVerdictError } from "./contract.js";
import { InstanceCache } from "./instance.js";
import { LEAST_COEFFICIENT } from "./tolerances.js";

/** GLPK counts its time limit in milliseconds, in 32 bits. */
const MAX_SECONDS = 2_000_000;

/** The most rows and columns together. GLPK's time limit leaves out its set-up, which takes seconds at this size. */
const MAX_LINES = 250_000;

/** GLPK's clock and ours may differ by this many seconds. */
const CLOCK_ERROR = 0.01;

/** An LP has stalled after twice this many pivots for each row and column. A healthy one takes about one. */
const PIVOTS_A_LINE = 10;

/** The presolver counts no pivots, so it gets as long as the first attempt took, plus this many seconds. */
const LEAST_PATIENCE = 0.05;

const instances = new InstanceCache("GLPK", async () => {
  const instantiate = await importGlpk();
  return instantiate().catch((cause: unknown) => {
    throw new SolverError("GLPK could not be loaded; in a browser it runs in a Web Worker only", { cause });
  });
});

/** Despite its name, this entry also runs in a Web Worker; the main entry has no synchronous `solve`. */
async function importGlpk(): Promise<() => Promise<GLPK>> {
  try {
    return (await import("glpk.js/node")).default;
  } catch (cause) {
    throw new InputError(
      'the back end "glpk" needs the package glpk.js, which is under the GPL-3.0: run "npm install glpk.js"',
      { cause },
    );
  }
}

export async function loadGlpk(): Promise<Backend> {
  const glpk = await instances.load();
  return {
    createModel: (program) => new GlpkModel(glpk, program),
    solveMixed: (program, { seconds }) => new GlpkModel(glpk, program).solveMixed(program.integers, seconds),
  };
}

type Bounds = LP["subjectTo"][number]["bnds"];

type Answer = Result["result"];

/** Carries GLPK's answer out of its callback. */
class Stop extends Error {
  constructor(readonly answer: Answer) {
    super();
  }
}

/** glpk.js keeps nothing between solves, so the program is kept here and handed over whole each time. */
class GlpkModel implements Model {
  private readonly objective: LP["objective"]["vars"] = [];
  private readonly columns: NonNullable<LP["bounds"]> = [];
  private readonly rows: LP["subjectTo"] = [];

  constructor(
    private readonly glpk: GLPK,
    { variables, rows }: LinearProgram,
  ) {
    const lines = variables.lower.length + rows.lower.length;
    if (lines > MAX_LINES) {
      const [most, needed] = [MAX_LINES, lines].map((count) => count.toLocaleString("en"));
      throw new TooLargeError(
        `a program for GLPK may have ${most} rows and columns, and this game needs ${needed}; ` +
          'the back end "highs" takes larger ones, and branch-price builds no such program',
      );
    }
    this.addVariables(variables);
    this.addRows(rows);
  }

  addRows({ lower, upper, starts, indices, values }: Rows): void {
    lower.forEach((_, row) => {
      const vars = [];
      for (let k = starts[row]; k < starts[row + 1]; k++) {
        if (Math.abs(values[k]) > LEAST_COEFFICIENT)
          vars.push({ name: this.columns[indices[k]].name, coef: values[k] });
      }
      this.rows.push({ name: String(this.rows.length), vars, bnds: this.bounds(lower[row], upper[row]) });
    });
  }

  addColumns(columns: Variables & SparseLines): void {
    const { starts, indices, values } = columns;
    const first = this.columns.length;
    this.addVariables(columns);
    this.columns.slice(first).forEach(({ name }, column) => {
      for (let k = starts[column]; k < starts[column + 1]; k++) {
        this.rows[indices[k]].vars.push({ name, coef: values[k] });
      }
    });
  }

  setBounds(column: number, lower: number, upper: number): void {
    Object.assign(this.columns[column], this.bounds(lower, upper));
  }

  solve(seconds: number): LpResult {
    const { GLP_OPT, GLP_NOFEAS } = this.glpk;
    const secondsLeft = countdown(seconds);
    const started = performance.now();
    // The presolver can call a point optimal that breaks a row by 1e-3, so it is the last resort.
    const presolved = (): Answer => {
      const patience = LEAST_PATIENCE + (performance.now() - started) / 1000;
      return this.run({ presol: true }, Math.min(secondsLeft(), patience));
    };
    for (const attempt of [() => this.runLimited(seconds), presolved]) {
      const { status, z, vars, dual } = attempt();
      if (status === GLP_OPT) {
        const duals = Float64Array.from(this.rows, ({ name }) => dual![name]);
        return { status: "optimal", objective: z, values: this.values(vars), duals };
      }
      if (status === GLP_NOFEAS) return { status: "infeasible" };
      if (secondsLeft() < CLOCK_ERROR) return { status: "time-limit" };
    }
    throw failure();
  }

  /** glpk.js tells no bound before the search ends, and cannot search without its presolver. */
  solveMixed(integers: Int32Array, seconds: number): MixedResult {
    const { GLP_OPT, GLP_NOFEAS, GLP_FEAS } = this.glpk;
    const secondsLeft = countdown(seconds);
    const generals = Array.from(integers, (column) => this.columns[column].name);
    const { status, z, vars } = this.run({ presol: true }, seconds, generals);
    if (status === GLP_OPT) return { values: this.values(vars), bound: z };
    if (status === GLP_NOFEAS) return { bound: -Infinity };
    if (secondsLeft() >= CLOCK_ERROR) throw failure();
    return { values: status === GLP_FEAS ? this.values(vars) : undefined, bound: Infinity };
  }

  dispose(): void {}

  /** On a badly scaled program GLPK can pivot for ever. Only a callback gets it to count its pivots, and to stop. */
  private runLimited(seconds: number): Answer {
    const each = PIVOTS_A_LINE * (this.rows.length + this.columns.length);
    const call = (answer: unknown): never => {
      // The package's types promise a whole result here, but it passes only the answer within.
      throw new Stop(answer as Answer);
    };
    return this.run({ presol: false, cb: { each, call } }, seconds);
  }

  private run(settings: Options, seconds: number, generals?: string[]): Answer {
    const { glpk } = this;
    const objective = { name: "objective", direction: glpk.GLP_MAX, vars: this.objective };
    const program = { name: "program", objective, subjectTo: this.rows, bounds: this.columns, generals };
    const options = { ...settings, msglev: glpk.GLP_MSG_OFF, tmlim: Math.min(seconds, MAX_SECONDS) };
    return instances.guard(glpk, () => {
      try {
        return glpk.solve(program, options).result;
      } catch (error) {
        if (error instanceof Stop) return error.answer;
        throw error;
      }
    });
  }

  private addVariables({ objective, lower, upper }: Variables): void {
    objective.forEach((coef, column) => {
      const name = String(this.columns.length);
      this.objective.push({ name, coef });
      this.columns.push({ name, ...this.bounds(lower[column], upper[column]) });
    });
  }

  private bounds(lb: number, ub: number): Bounds {
    const { GLP_FR, GLP_LO, GLP_UP, GLP_DB, GLP_FX } = this.glpk;
    if (lb === -Infinity)
      return ub === Infinity ? { type: GLP_FR, lb: 0, ub: 0 } : { type: GLP_UP, lb: 0, ub };
    if (ub === Infinity) return { type: GLP_LO, lb, ub: 0 };
    return { type: lb === ub ? GLP_FX : GLP_DB, lb, ub };
  }

  private values(vars: Answer["vars"]): Float64Array {
    return Float64Array.from(this.columns, ({ name }) => vars[name]);
  }
}

function countdown(seconds: number): () => number {
  const started = performance.now();
  return () => Math.max(0, seconds - (performance.now() - started) / 1000);
}

function failure(): NoVerdictError {
  return new NoVerdictError('GLPK could not solve a program; try the back end "highs"');
}
