import { availableParallelism } from "node:os";

/** By default Node compiles and collects garbage on this many threads, however few cores there are. */
const DEFAULT_POOL = 4;

/** Node's flags for a process that solves. They leave the solver a core of its own, without which a short solve takes half as long again. */
export function solverFlags(): string[] {
  return [`--v8-pool-size=${Math.max(1, Math.min(DEFAULT_POOL, availableParallelism() - 1))}`];
}
