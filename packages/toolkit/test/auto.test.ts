import { TooLargeError } from "@atsg/core";
import { describe, expect, it } from "vitest";
import { exactOrHeuristic } from "../src/solve/auto.js";

const settings = {
  method: "auto",
  follower: { name: "anchoring", alpha: 0.1 },
  seed: 1,
  gap: 0.1,
  timeLimit: 60,
};

/** Solves with an exact method that throws `error`. */
const solveDespite = (error) =>
  exactOrHeuristic(settings, async ({ method, gap, timeLimit }) => {
    if (method === "auto") throw error;
    return { method, options: { gap, timeLimit }, seconds: 0 };
  });

describe("--method auto", () => {
  it("falls back to easg when the exact method refuses the size, and records the whole time limit", async () => {
    const { method, options } = await solveDespite(new TooLargeError("too many states"));
    expect([method, options]).toEqual(["easg", { timeLimit: 60 }]);
  });

  it("hides no other failure", async () => {
    await expect(solveDespite(new Error("broken"))).rejects.toThrow("broken");
  });
});
