import { TooLargeError } from "@atsg/core";
import type { MixedProgram } from "./contract.js";

/** The most rows and columns together, and the most coefficients, that leave a back end room in its 2 GB. */
const MAX_LINES = 1_500_000;
const MAX_COEFFICIENTS = 6_000_000;

function programTooLarge(): TooLargeError {
  const [lines, coefficients] = [MAX_LINES, MAX_COEFFICIENTS].map((limit) => limit.toLocaleString("en"));
  return new TooLargeError(
    `a linear program may have ${lines} rows and columns and ${coefficients} coefficients, ` +
      "and this game needs more; branch-price, easg and o2uct build no such program",
  );
}

/** What a block of variables has in common. They lie in [0, 1] unless told otherwise. */
export interface Domain {
  readonly lower?: number;
  readonly upper?: number;
  readonly integer?: boolean;
}

export const FREE: Domain = { lower: -Infinity, upper: Infinity };

/** A program that knows how far rounding may have moved its coefficients. */
export interface RoundedProgram extends MixedProgram {
  /** In parallel with `rows.values`. */
  readonly errors: Float64Array;
}

/** Builds a program to be maximised, a row at a time: `program.plus(x).plus(y, -2).atMost(0)`. */
export class Program {
  private readonly blocks: { name: string; count: number }[] = [];
  private readonly objective = new List(Float64Array);
  private readonly lower = new List(Float64Array);
  private readonly upper = new List(Float64Array);
  private readonly integers = new List(Int32Array);
  private readonly rowLower = new List(Float64Array);
  private readonly rowUpper = new List(Float64Array);
  private readonly starts = new List(Int32Array);
  private readonly indices = new List(Int32Array);
  private readonly values = new List(Float64Array);
  private readonly errors = new List(Float64Array);

  constructor() {
    this.starts.push(0);
  }

  /** Returns the first of `count` consecutive columns. */
  addVariables(name: string, count: number, { lower = 0, upper = 1, integer }: Domain = {}): number {
    const first = this.objective.length;
    this.checkSize(count);
    this.blocks.push({ name, count });
    for (let column = first; column < first + count; column++) {
      this.objective.push(0);
      this.lower.push(lower);
      this.upper.push(upper);
      if (integer) this.integers.push(column);
    }
    return first;
  }

  setBounds(column: number, lower: number, upper: number): void {
    this.lower.items[column] = lower;
    this.upper.items[column] = upper;
  }

  /** Adds a term to the objective. */
  reward(column: number, coefficient: number): void {
    this.objective.items[column] += coefficient;
  }

  /** Adds a term to the open row, which must not have this column yet. `error` is the coefficient's rounding error. */
  plus(column: number, coefficient = 1, error = 0): this {
    if (coefficient !== 0 || error !== 0) {
      this.indices.push(column);
      this.values.push(coefficient);
      this.errors.push(error);
    }
    return this;
  }

  minus(column: number, coefficient = 1): this {
    return this.plus(column, -coefficient);
  }

  equals(value: number): void {
    this.closeRow(value, value);
  }

  atMost(value: number): void {
    this.closeRow(-Infinity, value);
  }

  atLeast(value: number): void {
    this.closeRow(value, Infinity);
  }

  /** Views of the program as it stands. */
  build(): RoundedProgram {
    return {
      variables: { objective: this.objective.view(), lower: this.lower.view(), upper: this.upper.view() },
      integers: this.integers.view(),
      errors: this.errors.view(),
      rows: {
        lower: this.rowLower.view(),
        upper: this.rowUpper.view(),
        starts: this.starts.view(),
        indices: this.indices.view(),
        values: this.values.view(),
      },
    };
  }

  /** By column: its block's name, and its number among the columns of that name. */
  names(): string[] {
    const counts = new Map<string, number>();
    return this.blocks.flatMap(({ name, count }) => {
      const first = counts.get(name) ?? 0;
      counts.set(name, first + count);
      return Array.from({ length: count }, (_, index) => `${name}_${first + index}`);
    });
  }

  private closeRow(lower: number, upper: number): void {
    this.checkSize(1);
    this.rowLower.push(lower);
    this.rowUpper.push(upper);
    this.starts.push(this.indices.length);
  }

  private checkSize(newLines: number): void {
    const lines = this.objective.length + this.rowLower.length + newLines;
    if (lines > MAX_LINES || this.indices.length > MAX_COEFFICIENTS) throw programTooLarge();
  }
}

/** A typed array that grows. */
class List<Items extends Int32Array | Float64Array> {
  items: Items;
  length = 0;

  constructor(private readonly Kind: new (length: number) => Items) {
    this.items = new Kind(8);
  }

  push(value: number): void {
    if (this.length === this.items.length) {
      const larger = new this.Kind(2 * this.length);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = value;
  }

  view(): Items {
    return this.items.subarray(0, this.length) as Items;
  }
}
