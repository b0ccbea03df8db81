import { Run } from "@atsg/core/solver";
import { generateWarehouse } from "@atsg/warehouse";
import { describe, expect, it } from "vitest";
import { Headway } from "../src/branch-price/headway.js";

/** Reports a gap after each doubling of a large effort, and gives the solution as it then stands. */
function after(gaps, options) {
  const run = new Run("branch-price", generateWarehouse({ seed: 1, rounds: 3 }), options);
  const headway = new Headway(run);
  gaps.forEach((gap, doublings) => {
    run.prove(run.merit + gap);
    headway.check({ work: 1e8 * 2 ** doublings, counts: { lpSolves: 0 } });
  });
  return { stopped: run.stopped(), ...run.finish() };
}

describe("a search whose bounds lag", () => {
  it("ends with its bound and a reason once more effort hardly narrows the gap", () => {
    const { stopped, status, caveat, upperBound, leaderValue } = after([2, 1, 0.99]);
    expect([stopped, status]).toEqual([true, "feasible"]);
    expect(caveat).toMatch(/too large to prove/);
    expect(upperBound - leaderValue).toBeCloseTo(0.99, 9);
  });

  it("goes on while the gap narrows, or if it was given a time limit", () => {
    expect(after([2, 1, 0.5]).stopped).toBe(false);
    expect(after([2, 1, 0.99], { timeLimit: 1e6 }).stopped).toBe(false);
  });
});
