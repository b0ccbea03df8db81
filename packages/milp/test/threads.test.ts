import { alphaRange, anchoring, InputError } from "@atsg/core";
import { generateWarehouse } from "@atsg/warehouse";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { assistBranchPrice, branchPrice } from "../src/index.js";

const game = generateWarehouse({ seed: 3, rounds: 8 });
const follower = anchoring(0.1);

/**
 * Solves with assistants that run in this thread. `spoil` is given each one's port. A fast clock makes the search seem
 * long from its start, and lets it hear their messages after every step.
 */
async function solveWith(count, { options, theirs, spoil, as = "assistants" } = {}) {
  const clock = performance.now.bind(performance);
  const spy = vi.spyOn(performance, "now").mockImplementation(() => 1000 * clock());
  const helping = [];
  const start = () =>
    Array.from({ length: count }, () => {
      const { port1, port2 } = new MessageChannel();
      helping.push(
        assistBranchPrice(game, port2, { follower, ...options, ...theirs }).catch((error) => error),
      );
      spoil?.(port2);
      return port1;
    });
  try {
    const solution = await branchPrice(game, { follower, ...options, [as]: start });
    return { ...solution, ends: await Promise.all(helping) };
  } finally {
    spy.mockRestore();
  }
}

const onNode = (act) => (port) => port.on("message", ({ kind }) => kind === "solve" && act(port));

describe("branch-price with assistants", () => {
  let optimum;
  beforeAll(async () => void (optimum = (await branchPrice(game, { follower })).leaderValue));
  const isProven = () => ({ status: "optimal", leaderValue: expect.closeTo(optimum, 8) });

  it("proves the same value, and never reports a bound below it", async () => {
    let taken = 0;
    const bounds = [];
    const onProgress = ({ upperBound }) => bounds.push(upperBound ?? Infinity);
    const helped = await solveWith(2, { options: { onProgress }, spoil: onNode(() => taken++) });
    expect(taken).toBeGreaterThan(0);
    expect(helped).toMatchObject({ ...isProven(), statistics: { threads: 3 }, ends: [undefined, undefined] });
    expect(Math.min(...bounds)).toBeGreaterThanOrEqual(optimum - 1e-9);
  });

  it("takes back the node of one that dies", async () => {
    let deaths = 0;
    const spoil = onNode((port) => (deaths++, port.close()));
    expect(await solveWith(1, { spoil })).toMatchObject(isProven());
    expect(deaths).toBe(1);
  });

  it("gets no help from one that assumes another follower", async () => {
    const { ends, ...solution } = await solveWith(1, { theirs: { follower: anchoring(0) } });
    expect(solution).toMatchObject(isProven());
    expect(ends[0]).toBeInstanceOf(InputError);
  });

  it("counts another thread's plan for what it is worth, not for what it claims", async () => {
    const boast = onNode((port) =>
      port.postMessage({
        kind: "incumbent",
        mix: [{ plan: new Array(8).fill(0), probability: 1 }],
        merit: 100,
      }),
    );
    expect(await solveWith(1, { spoil: boast })).toMatchObject(isProven());
  });

  it("brackets the same best guarantee", async () => {
    let taken = 0;
    const options = { follower: alphaRange(0.05, 0.2), slack: 0.001, gap: 0.01 };
    const alone = await branchPrice(game, options);
    const helped = await solveWith(1, { options, spoil: onNode(() => taken++) });
    expect(taken).toBeGreaterThan(0);
    expect(helped.upperBound).toBeGreaterThanOrEqual(alone.guarantee);
    expect(alone.upperBound).toBeGreaterThanOrEqual(helped.guarantee);
  });

  it("takes a spare one only where that cannot change the value", async () => {
    const as = "spareAssistants";
    expect(await solveWith(1, { as })).toMatchObject({ ...isProven(), statistics: { threads: 2 } });
    expect((await solveWith(1, { as, options: { gap: 1e-5 } })).statistics.threads).toBe(1);
  });
});
