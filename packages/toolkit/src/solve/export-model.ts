import { InputError } from "@atsg/core";
import { followerOf } from "../catalog/catalog.js";
import type { Problem } from "../problem/problem.js";
import type { SolveSettings } from "./settings.js";
import { checkGuarantee } from "./tuning.js";

/** The text of a method's program for another solver, in the format that `fileName` ends in: .lp or .mps. */
export async function modelText(
  { game, catalog }: Problem,
  settings: SolveSettings,
  fileName: string,
): Promise<string> {
  const { method, follower } = settings;
  checkGuarantee(settings, catalog);
  if (method !== "bc2015" && method !== "c2016") {
    throw new InputError(`--export-model does not apply to ${method}; it is for --method bc2015, c2016`);
  }
  const format = (["lp", "mps"] as const).find((end) => fileName.toLowerCase().endsWith(`.${end}`));
  if (!format) throw new InputError(`${fileName}: a model's name must end in .lp or .mps`);
  const { exportModel } = await import("@atsg/milp");
  return exportModel(game, { method, format, follower: followerOf(follower, catalog) });
}
