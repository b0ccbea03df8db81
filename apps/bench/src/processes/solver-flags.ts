import { existsSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";

/** By default Node compiles and collects garbage on this many threads, however few cores there are. */
const DEFAULT_POOL = 4;

/** Where Linux lists what `ulimit` has set. */
const LIMITS = "/proc/self/limits";

/** Node's flags for a process that solves. */
export function solverFlags(): string[] {
  // This leaves the solver a core of its own, without which a short solve takes half as long again.
  const pool = `--v8-pool-size=${Math.max(1, Math.min(DEFAULT_POOL, availableParallelism() - 1))}`;
  // Node sets aside 10 GB of addresses for each WebAssembly memory, unless it is told to check each access instead.
  const hasFewAddresses = existsSync(LIMITS) && /^Max address space +\d/m.test(readFileSync(LIMITS, "utf8"));
  return hasFewAddresses ? [pool, "--disable-wasm-trap-handler"] : [pool];
}
