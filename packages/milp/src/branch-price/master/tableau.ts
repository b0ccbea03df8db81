import type { Matrix } from "./matrix.js";

/** How far a basic variable may fall below 0, and a reduced cost rise above it. Payoffs are of the order of 1. */
const TOLERANCE = 1e-12;

/** A smaller pivot would magnify rounding errors too much. */
const LEAST_PIVOT = 1e-9;

/** By how much the numbers are shaken in each pass. */
const SHAKES = [1e-8, 1e-10, 1e-11, 0, 0];

/** A variable of a tableau. It knows where it stands. */
export interface Variable {
  basic: boolean;
  /** Its line if it is basic, and else its place within the lines. */
  at: number;
  /** A free variable may be negative, and a fixed one is always 0. Any other is at least 0. */
  readonly kind?: "free" | "fixed";
}

/**
 * A dense simplex tableau. Each line gives one basic variable as a constant, at place 0, plus multiples of the
 * other variables. Line 0 gives the objective, which is maximised.
 */
export class Tableau {
  /** By line and by place, the variable there. Entry 0 of each stands for no variable. */
  readonly basics: Variable[] = [];
  readonly others: Variable[] = [{ basic: false, at: 0, kind: "fixed" }];

  /** `matrix` must be empty. */
  constructor(readonly matrix: Matrix) {
    matrix.addPlace();
    this.addLine("free");
  }

  get lines(): readonly Float64Array[] {
    return this.matrix.lines;
  }

  /** A new basic variable, with a line of zeros. */
  addLine(kind?: Variable["kind"]): Variable {
    const variable = { basic: true, at: this.lines.length, kind };
    this.matrix.addLine();
    this.basics.push(variable);
    return variable;
  }

  /** A new variable outside the basis, with 0 at its place in every line. */
  addPlace(kind?: Variable["kind"]): Variable {
    const variable = { basic: false, at: this.others.length, kind };
    this.matrix.addPlace();
    this.others.push(variable);
    return variable;
  }

  /** Takes a variable's line or place away. The last one moves into the gap. */
  remove({ basic, at }: Variable): void {
    const variables = basic ? this.basics : this.others;
    const last = variables.length - 1;
    if (basic) this.matrix.removeLine(at);
    else this.matrix.removePlace(at);
    variables[last].at = at;
    variables[at] = variables[last];
    variables.pop();
  }

  /** Adds a multiple of a variable to what a line stands for. */
  addTo(line: number, { basic, at }: Variable, factor: number): void {
    if (!basic) this.lines[line][at] += factor;
    else if (factor !== 0) this.matrix.addMultiple(line, at, factor);
  }

  /** Exchanges the basic variable of a line with the variable at a place. */
  pivot(line: number, place: number): void {
    const { basics, others } = this;
    this.matrix.pivot(line, place);
    const [leaving, entering] = [basics[line], others[place]];
    [basics[line], entering.basic, entering.at] = [entering, true, line];
    [others[place], leaving.basic, leaving.at] = [leaving, false, place];
  }

  /**
   * Pivots to the optimum: by the dual simplex method until no variable is negative, then by the primal one. Both
   * work on slightly shaken numbers, or they would stall on the many ties, so they run until nothing is left to mend.
   * False if that takes too long, or no pivot is safe.
   */
  optimize(deadline: number): boolean {
    for (const shake of SHAKES) {
      if (!this.isFeasible() && !this.dualPhase(shake, deadline)) return false;
      if (!this.others.some((_, place) => this.improves(place))) return true;
      if (!this.primalPhase(shake, deadline)) return false;
    }
    // What is still amiss by now is the tableau's own rounding error, if it is small.
    return this.isFeasible(LEAST_PIVOT);
  }

  private isFeasible(tolerance = TOLERANCE): boolean {
    return this.lines.every((line, index) => line[0] >= -tolerance || this.basics[index].kind === "free");
  }

  private improves(place: number): boolean {
    return this.lines[0][place] > TOLERANCE && this.others[place].kind !== "fixed";
  }

  /** The dual method needs reduced costs below 0. What it takes to make them so waits in a line that pivots along. */
  private dualPhase(shake: number, deadline: number): boolean {
    const spare = this.addLine("free");
    const [objective, waiting] = [this.lines[0], this.lines[spare.at]];
    for (let place = 1; place < this.others.length; place++) {
      if (this.others[place].kind === "fixed") continue;
      const cost = -Math.abs(objective[place]) - shake * scatter(place);
      waiting[place] = objective[place] - cost;
      objective[place] = cost;
    }
    const step = this.repeat(() => this.dualStep(), deadline);
    this.matrix.addMultiple(0, spare.at, 1);
    this.remove(spare);
    return step === "done";
  }

  /** Every basic variable is raised a little, and the amounts wait in a place that pivots along. */
  private primalPhase(shake: number, deadline: number): boolean {
    const spare = this.addPlace("fixed");
    const { lines } = this;
    for (let line = 1; line < lines.length; line++)
      lines[line][0] += lines[line][spare.at] = shake * scatter(line);
    const step = this.repeat(() => this.primalStep(), deadline);
    for (const line of lines) line[0] -= line[spare.at];
    this.remove(spare);
    return step === "done";
  }

  private repeat(step: () => Step, deadline: number): Step {
    const most = 50 + 10 * (this.lines.length + this.others.length);
    for (let count = 1; count <= most; count++) {
      const result = step();
      if (result !== "pivoted") return result;
      if (count % 32 === 0 && performance.now() > deadline) break;
    }
    return "stuck";
  }

  /** Lets the variable that is most negative, for the length of its line, leave the basis. */
  private dualStep(): Step {
    const { lines, basics, others } = this;
    const [objective, width] = [lines[0], others.length];
    let [leaving, steepest] = [-1, 0];
    for (let line = 1; line < lines.length; line++) {
      const own = lines[line];
      if (own[0] >= -TOLERANCE || basics[line].kind === "free") continue;
      const norm = 1 + Math.max(0, this.matrix.squaresAlong(line) - own[0] * own[0]);
      if ((own[0] * own[0]) / norm > steepest) [leaving, steepest] = [line, (own[0] * own[0]) / norm];
    }
    if (leaving < 0) return "done";
    // Harris's ratio test: among the ratios that are nearly least, take the largest pivot.
    const own = lines[leaving];
    let [limit, entering, largest] = [Infinity, -1, LEAST_PIVOT];
    for (let place = 1; place < width; place++) {
      if (own[place] > LEAST_PIVOT && others[place].kind !== "fixed")
        limit = Math.min(limit, (Math.max(0, -objective[place]) + TOLERANCE) / own[place]);
    }
    for (let place = 1; place < width; place++) {
      if (own[place] > largest && others[place].kind !== "fixed" && -objective[place] <= limit * own[place])
        [entering, largest] = [place, own[place]];
    }
    if (entering >= 0) this.pivot(leaving, entering);
    // A table always has a solution, so a line that nothing can raise is negative only through rounding.
    else if (own[0] > -LEAST_PIVOT) own[0] = 0;
    else return "stuck";
    return "pivoted";
  }

  /** Lets the variable along whose edge the objective rises most steeply enter the basis. */
  private primalStep(): Step {
    const { lines, basics, others } = this;
    const objective = lines[0];
    let [entering, steepest] = [-1, 0];
    for (let place = 1; place < others.length; place++) {
      const cost = objective[place];
      if (!this.improves(place)) continue;
      const norm = 1 + this.matrix.squaresDown(place);
      if ((cost * cost) / norm > steepest) [entering, steepest] = [place, (cost * cost) / norm];
    }
    if (entering < 0) return "done";
    let [limit, leaving, largest] = [Infinity, -1, LEAST_PIVOT];
    for (let line = 1; line < lines.length; line++) {
      const fall = -lines[line][entering];
      if (fall > LEAST_PIVOT && basics[line].kind !== "free")
        limit = Math.min(limit, (Math.max(0, lines[line][0]) + TOLERANCE / 2) / fall);
    }
    for (let line = 1; line < lines.length; line++) {
      const fall = -lines[line][entering];
      if (fall > largest && basics[line].kind !== "free" && lines[line][0] <= limit * fall)
        [leaving, largest] = [line, fall];
    }
    if (leaving < 0) return "stuck";
    lines[leaving][0] = Math.max(0, lines[leaving][0]);
    this.pivot(leaving, entering);
    return "pivoted";
  }
}

type Step = "pivoted" | "done" | "stuck";

/** Numbers from 1 to 2 that have no pattern to speak of. */
const scatter = (index: number): number => 1 + ((index * 0.6180339887) % 1);
