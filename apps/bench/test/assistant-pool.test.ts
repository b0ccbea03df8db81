import { beforeEach, expect, it, vi } from "vitest";

const started = vi.hoisted(() => []);
vi.mock("node:os", () => ({ availableParallelism: () => 4 }));
vi.mock("../src/threads/engine.js", () => ({ tuneForBusyCores: () => {} }));
vi.mock("node:worker_threads", async () => {
  const { EventEmitter } = await import("node:events");
  class Worker extends EventEmitter {
    number = started.push(this);
    unref() {}
  }
  return { Worker };
});

let pool;
beforeEach(async () => {
  started.length = 0;
  vi.resetModules();
  pool = await import("../src/threads/assistant-pool.js");
});

it.each([
  [{ threads: 2 }, 1],
  [{ threads: 256, method: "branch-price" }, 3],
  [{}, 0],
  [{ threads: NaN }, 0],
  [{ threads: 2, method: "easg" }, 0],
  [{ threads: 2, restarts: 3 }, 0],
])("starts early only the threads that %j can use", (plans, count) => {
  pool.expectSearch(plans);
  expect(started).toHaveLength(count);
});

it("gives each thread out once, and none that failed while it waited", () => {
  pool.expectSearch({ threads: 3 });
  started[0].emit("error", new Error("out of memory"));
  const numbers = (count) => pool.takeThreads(count).map(({ number }) => number);
  expect([numbers(2), numbers(1)]).toEqual([[2, 3], [4]]);
});
