export type {
  AttackOutcome,
  OpenWindow,
  Port,
  RerouteOptions,
  RerouteProgress,
  ShiftSolution,
  Thief,
  Verdict,
} from "./contract.js";
export { type JudgeOptions, judgePlan } from "./judge-plan.js";
export { defaultParameters, type RerouteParameters } from "./parameters.js";
export { reroute } from "./reroute.js";
export { assistReroute } from "./threads/assist.js";
