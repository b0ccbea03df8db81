import { setFlagsFromString } from "node:v8";

/** Call this before a process solves. Node 20 optimises WebAssembly so eagerly that compiling HiGHS takes a third of a short solve. */
export function tuneEngine(): void {
  if (process.versions.node.startsWith("20.")) setFlagsFromString("--wasm-tiering-budget=30000000");
}
