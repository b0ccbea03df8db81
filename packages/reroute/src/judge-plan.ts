import type { PlannedNight, ShiftTables } from "@atsg/core/shift";
import type { Found } from "./attacks/list.js";
import { type SearchJob, searchAttacks } from "./attacks/search.js";
import { attacksFrom, surveyJobs, wideJobs } from "./attacks/wide-search.js";
import { Clock } from "./clock.js";
import type { RerouteOptions, Thief, Verdict } from "./contract.js";
import { Graph } from "./graph.js";
import { Kernel } from "./kernel.js";
import { checkSize } from "./limits.js";
import { distinct, rosterOfPlan } from "./nights/roster.js";
import { parametersOf } from "./parameters.js";
import { assumptionOf } from "./thief.js";
import { Judge } from "./verdict/judge.js";

/** What `judgePlan` accepts. */
export interface JudgeOptions extends Thief, Pick<RerouteOptions, "parameters"> {
  /** The most time to take; 10 by default. A search that ends sooner always gives the same verdict. */
  readonly seconds?: number;
}

/** Searches widely for the thief's attacks on a plan, and proves what it can. The plan need not keep the duties. */
export function judgePlan(
  tables: ShiftTables,
  plan: readonly PlannedNight[],
  options: JudgeOptions = {},
): Verdict {
  const clock = new Clock(options.seconds ?? 10);
  const parameters = parametersOf(options.parameters);
  checkSize(tables);
  const graph = new Graph(tables);
  const kernel = new Kernel(graph);
  const judge = new Judge(kernel, assumptionOf(tables, options), parameters);
  const roster = distinct(rosterOfPlan(graph, plan));
  const search = (jobs: readonly SearchJob[]): Found[] =>
    attacksFrom(
      jobs,
      jobs.map((job) => searchAttacks(kernel, job)),
    );
  const surveyed = search(surveyJobs(graph, roster, [], parameters, 1, 0.2 * clock.secondsLeft));
  const found = search(wideJobs(graph, roster, surveyed, parameters, 1, 0.7 * clock.secondsLeft));
  return judge.verdictOn(roster, [...surveyed, ...found], clock.share(0.8));
}
