import { setFlagsFromString } from "node:v8";

/**
 * Call this before a process loads HiGHS. Node 20 optimises WebAssembly so eagerly that compiling HiGHS takes a third of
 * a short solve. Our own kernels are small, and would only be slowed by it.
 */
export function tuneForHighs(): void {
  tuneNode20("--wasm-tiering-budget=30000000");
}

/**
 * Call this before branch-price works on a game's own oracles. Each thread optimises some hundreds of its functions. By default
 * Node 20 does that early, and again whenever an optimised `map` has made a new kind of array, which triples the work.
 */
export function tuneForBranchPrice(): void {
  tuneNode20("--no-turbo-inline-array-builtins", "--interrupt-budget=300000");
}

/**
 * Call this before starting threads that leave no core free. Compiling then takes its time from the search. So a new thread
 * optimises a function as soon as that is due, and does not go on with slow code while the work waits for a core.
 * Only small functions are inlined, which is quicker to compile. The heap grows further between full collections, since each
 * of those throws some optimised code away, and the frequent small ones wait for no other core.
 */
export function tuneForBusyCores(): void {
  tuneNode20(
    "--no-concurrent-recompilation",
    "--interrupt-budget=130000",
    "--no-turbo-loop-peeling",
    "--max-inlined-bytecode-size=120",
    "--max-inlined-bytecode-size-cumulative=300",
    "--heap-growing-percent=200",
    "--no-parallel-scavenge",
  );
}

/** Other versions have other compilers, and may not know the flags. */
function tuneNode20(...flags: string[]): void {
  if (process.versions.node.startsWith("20.")) for (const flag of flags) setFlagsFromString(flag);
}
