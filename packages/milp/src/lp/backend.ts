import { InputError } from "@atsg/core";
import { requireWebAssembly } from "@atsg/core/solver";
import type { Backend } from "./contract.js";

export type * from "./contract.js";

/** HiGHS comes with this package; GLPK needs the package `glpk.js`. */
export type BackendName = "highs" | "glpk";

/** Loads a back end on first use. */
export async function loadBackend(name: BackendName = "highs"): Promise<Backend> {
  requireWebAssembly();
  if (name === "highs") return (await import("./highs.js")).loadHighs();
  if (name === "glpk") return (await import("./glpk.js")).loadGlpk();
  throw new InputError(`the back end is ${JSON.stringify(name)}, but must be "highs" or "glpk"`);
}
