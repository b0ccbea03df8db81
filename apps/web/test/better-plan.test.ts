import { expect, it } from "vitest";
import { replaces } from "../src/state/better-plan.js";

const exact = (guarantee, status = "interrupted") => ({ guarantee, leaderValue: 0, status });
const shift = (worstFound, patrols, widelyJudged = true) => ({
  worstFound,
  patrols,
  widelyJudged,
  exposure: [],
});

it.each([
  ["a better plan", exact(-9), exact(-10), true],
  ["a worse plan", exact(-100), exact(-10), false],
  ["a proof of the same value", exact(-10, "optimal"), exact(-10), true],
  ["a rounding error above a proof", exact(-9.9999999), exact(-10, "optimal"), false],
  ["a figure that a quick search may flatter", shift(-28, "new", false), shift(-30, "old"), false],
  ["a dearer attack on the same plan", shift(-32, "old"), shift(-30, "old"), true],
  ["a search that missed the plan's dearest attack", shift(-28, "old"), shift(-30, "old"), false],
])("%s: whether it replaces the plan that is kept", (_, found, kept, expected) => {
  expect(replaces(found, kept)).toBe(expected);
});
