import { SolverError } from "../errors.js";

/** The bytes in a page of WebAssembly memory. */
const PAGE = 65_536;

/** A module that only declares the type of a function with a vector for its result. It is valid where SIMD is. */
const SIMD_PROBE = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123);

/** Throws a `SolverError` that names the cause if this engine runs no WebAssembly. */
export function requireWebAssembly(): void {
  if (typeof WebAssembly !== "undefined") return;
  throw new SolverError(
    "the solver needs WebAssembly, which is switched off here. " +
      "Run Node without --jitless, or exempt this page from the browser's lockdown or enhanced security mode",
  );
}

/**
 * A memory of at least so many bytes for a kernel, which is WebAssembly with vector instructions. Throws a
 * `SolverError` if kernels cannot run here, and a `RangeError` if the device cannot spare the memory.
 */
export function kernelMemory(bytes: number): WebAssembly.Memory {
  requireWebAssembly();
  if (!WebAssembly.validate(SIMD_PROBE)) {
    throw new SolverError(
      "the solver needs WebAssembly's vector instructions (SIMD), which this processor or browser lacks. " +
        "An x86 processor must have SSE4.1; on a virtual machine, choose the host's type of processor",
    );
  }
  // Without a maximum, an engine sets aside gigabytes of addresses for the memory to grow into.
  const pages = Math.ceil(bytes / PAGE);
  return new WebAssembly.Memory({ initial: pages, maximum: pages });
}
