import { type SearchJob, type SearchResult, searchAttacks } from "../attacks/search.js";
import type { Kernel } from "../kernel.js";
import { type ImproveJob, type ImproveResult, improveRoutes } from "../training/improve.js";

/** The work that threads share, by name. A job and its result are plain data, and a thread remembers nothing of them. */
export interface Jobs {
  readonly search: { readonly job: SearchJob; readonly result: SearchResult };
  readonly improve: { readonly job: ImproveJob; readonly result: ImproveResult };
}

const workers: {
  readonly [Name in keyof Jobs]: (kernel: Kernel, job: Jobs[Name]["job"]) => Jobs[Name]["result"];
} = {
  search: searchAttacks,
  improve: improveRoutes,
};

export function perform<Name extends keyof Jobs>(
  kernel: Kernel,
  name: Name,
  job: Jobs[Name]["job"],
): Jobs[Name]["result"] {
  return workers[name](kernel, job);
}
