import { describe, expect, it } from "vitest";
import { LpMemory } from "../../packages/milp/src/branch-price/master/lp-memory.js";

/** An LP of three columns and no rows. */
function smallLp() {
  const memory = new LpMemory(4, 4);
  memory.clear(false);
  memory.addColumns(3, memory.doublesOf([1, 2, 3]), 1);
  return memory;
}

function expectFailure(call, message) {
  expect(call).toThrow(message);
  expect(globalThis.kernelFailures.splice(0)).toHaveLength(1);
}

describe("the checked build of a kernel", () => {
  it("allows the last element of a block, and stops at the one after it", () => {
    const memory = smallLp();
    memory.addRows(1, memory.doubles(3), 1);
    expectFailure(
      () => memory.addRows(1, memory.doubles(2), 1),
      "8 bytes at offset 16 of a block of 16 bytes",
    );
  });

  it("stops an index that lands inside the next block, or inside the one before", () => {
    const memory = smallLp();
    const distance = (memory.numbers.byteOffset - memory.table.byteOffset) / 8;
    const readAt = (column) => () => memory.keepOnly(memory.ints(0), 0, memory.intsOf([column]), 1);
    expectFailure(readAt(distance + 1), "out of bounds");
    memory.lp.table = memory.numbers;
    expectFailure(readAt(1 - distance), "at offset -");
  });

  it("stops a copy that is longer than its source", () => {
    const memory = smallLp();
    expectFailure(() => memory.addColumns(2, memory.doubles(1), 1), "16 bytes at offset 0 of a block of 8");
  });

  it("stops the use of a block that was released, or that is not in the kernel's memory", () => {
    const memory = smallLp();
    const entries = memory.doubles(3);
    memory.release(entries);
    for (const block of [entries, new Float64Array(3)])
      expectFailure(() => memory.addRows(1, block, 1), "in no block");
  });

  it("names a broken invariant, and the file that asserts it", () => {
    expectFailure(() => smallLp().takeRows(), /updates\.ts:\d+: the tableau must have all the columns/);
  });

  it.fails("fails a test even if the error is caught", () => {
    try {
      smallLp().takeRows();
    } catch {
      // The product may take such an error for a solver's failure, and try another.
    }
  });
});
