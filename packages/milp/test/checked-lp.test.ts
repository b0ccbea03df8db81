import { seededRandom } from "@atsg/core";
import { describe, expect, it, vi } from "vitest";
import { loadBackend } from "../src/lp/backend.js";
import { CheckedModel } from "../src/lp/checked-model.js";
import { dualBound } from "../src/lp/dual-bound.js";
import { ExactSimplex } from "../src/lp/exact-simplex.js";
import { FREE, Program } from "../src/lp/program.js";

/** Maximise 4x + 3y with x + y = 1 and x ≤ v ≤ `slope` · y. For a slope of 2, x = 2/3 earns 11/3. */
function example(slope = 2, error = 0) {
  const program = new Program();
  const [x, y] = [program.addVariables("x", 1), program.addVariables("y", 1)];
  const v = program.addVariables("v", 1, FREE);
  program.reward(x, 4);
  program.reward(y, 3);
  program.plus(x).plus(y).equals(1);
  program.plus(v).plus(y, -slope, error).atMost(0);
  program.plus(v).minus(x).atLeast(0);
  return program.build();
}

describe("the bound from a back end's prices", () => {
  it("is the optimum if the prices are right, and is above it for any others", () => {
    expect(dualBound(example(), [11 / 3, 1 / 3, -1 / 3])).toBeCloseTo(11 / 3, 12);
    const random = seededRandom(1);
    const noise = () => (random() - 0.5) * 10 ** (2 - 18 * random());
    for (let trial = 0; trial < 500; trial++) {
      const prices = [11 / 3, 1 / 3, -1 / 3].map((price) => price + noise());
      expect(dualBound(example(), prices)).toBeGreaterThanOrEqual(11 / 3);
    }
  });

  it("allows for a coefficient's error", () => {
    expect(dualBound(example(2, 1), [11 / 3, 1 / 3, -1 / 3])).toBeGreaterThan(3.75);
  });
});

describe("a checked model", () => {
  it.each([
    ["highs", 1],
    ["glpk", 2],
  ])("on %s proves that there is no solution, with %d model(s)", async (name, models) => {
    const backend = await loadBackend(name);
    const createModel = vi.fn(backend.createModel);
    const model = new CheckedModel({ createModel }, example(-1), () => Infinity);
    expect(model.solve().bound()).toBe(-Infinity);
    expect(createModel).toHaveBeenCalledTimes(models);
    model.dispose();
  });

  it("does not take a back end's word that there is no solution", () => {
    const mistaken = { solve: () => ({ status: "infeasible" }), addColumns() {}, dispose() {} };
    const model = new CheckedModel({ createModel: () => mistaken }, example(), () => Infinity);
    expect(model.solve().bound()).toBe(Infinity);
  });
});

describe("the simplex method without rounding", () => {
  const simplex = new ExactSimplex(() => false);

  it("finds a probability of 1e-30, and a conflict as small", () => {
    expect(simplex.solve(example(1e-30), false).values[0] / 1e-30).toBeCloseTo(1, 14);
    expect(simplex.solve(example(-1e-30), false)).toBe("infeasible");
  });

  it("gives a coefficient the benefit of its error only if it is lenient", () => {
    expect(simplex.solve(example(2, 1), false).objective).toBe(11 / 3);
    expect(simplex.solve(example(2, 1), true).objective).toBe(3.75);
  });

  it("gives up when time is up", () => {
    expect(new ExactSimplex(() => true).solve(example(), false)).toBeUndefined();
  });
});
