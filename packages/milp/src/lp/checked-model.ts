import { type Backend, type Model, NoVerdictError } from "./contract.js";
import { dualBound } from "./dual-bound.js";
import type { RoundedProgram } from "./program.js";

/** What is known of an LP once a back end has had its turn. */
export interface CheckedResult {
  /** The back end's optimum, which may break the rows within its tolerances. Missing if it found none. */
  readonly optimum?: { readonly values: Float64Array; readonly objective: number };
  /** A proven bound: -Infinity if the program surely has no solution, and Infinity if nothing is proven. */
  bound(): number;
}

const UNDECIDED: CheckedResult = { bound: () => Infinity };

/** A back end's model, whose verdicts count only as far as `dualBound` confirms them. */
export class CheckedModel {
  private readonly model: Model;

  /** `program` must have the shape that `dualBound` asks for. Its bounds are changed in place. */
  constructor(
    private readonly backend: Backend,
    private readonly program: RoundedProgram,
    private readonly secondsLeft: () => number,
  ) {
    this.model = backend.createModel(program);
  }

  setBounds(column: number, lower: number, upper: number): void {
    this.program.variables.lower[column] = lower;
    this.program.variables.upper[column] = upper;
    this.model.setBounds(column, lower, upper);
  }

  /** Ask the result for its bound before the model is changed or disposed of. */
  solve(): CheckedResult {
    const result = unlessUndecided(() => this.model.solve(this.secondsLeft()));
    if (result?.status === "optimal") {
      return { optimum: result, bound: () => dualBound(this.program, result.duals) };
    }
    if (result?.status !== "infeasible") return UNDECIDED;
    return { bound: () => (this.isInfeasible() ? -Infinity : Infinity) };
  }

  dispose(): void {
    this.model.dispose();
  }

  private isInfeasible(): boolean {
    const { variables } = this.program;
    const objective = new Float64Array(variables.objective.length);
    const aimless = { ...this.program, variables: { ...variables, objective } };
    const proves = (prices?: Float64Array): boolean => prices !== undefined && dualBound(aimless, prices) < 0;
    return proves(this.model.conflict?.()) || proves(this.leastViolation(aimless));
  }

  /** The prices of the LP that lets every "at least" row fall short by one amount, and minimises that amount. */
  private leastViolation(aimless: RoundedProgram): Float64Array | undefined {
    const { upper } = aimless.rows;
    const indices = Int32Array.from(upper.keys()).filter((row) => upper[row] === Infinity);
    const model = this.backend.createModel(aimless);
    try {
      model.addColumns({
        objective: Float64Array.of(-1),
        lower: Float64Array.of(0),
        upper: Float64Array.of(Infinity),
        starts: Int32Array.of(0, indices.length),
        indices,
        values: new Float64Array(indices.length).fill(1),
      });
      const result = unlessUndecided(() => model.solve(this.secondsLeft()));
      return result?.status === "optimal" ? result.duals : undefined;
    } finally {
      model.dispose();
    }
  }
}

/** A back end's answer; undefined if the program's numbers defeat it. Other failures are passed on. */
export function unlessUndecided<Answer>(ask: () => Answer): Answer | undefined {
  try {
    return ask();
  } catch (error) {
    if (error instanceof NoVerdictError) return undefined;
    throw error;
  }
}
