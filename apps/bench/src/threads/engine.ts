import { setFlagsFromString } from "node:v8";

/**
 * Call this before a process loads HiGHS. Node 20 optimises WebAssembly so eagerly that compiling HiGHS takes a third of
 * a short solve. Our own kernels are small, and would only be slowed by it.
 */
export function tuneForHighs(): void {
  if (process.versions.node.startsWith("20.")) setFlagsFromString("--wasm-tiering-budget=30000000");
}
