// Fits a model of the attacker to observed attacks. It is an entry of its own, so that other commands need not load it.
export { type BadLine, describeBadLines } from "./bad-lines.js";
export type { Estimate } from "./estimates.js";
export { fitObservations, type FitOptions } from "./fit.js";
export { fitText } from "./fit-text.js";
export {
  type GameLine,
  holdsObservations,
  namedApart,
  type ObservationLine,
  type ObservationsFile,
} from "./lines.js";
export type { NonlinearEstimate } from "./nonlinear-estimate.js";
export type { Mean, PlanPayoff } from "./plan-payoffs.js";
export type { RankedModel } from "./ranking.js";
export type { Fit, FittedGame } from "./record.js";
export { sealName } from "./sealed-name.js";
export { checkFittable } from "./trials.js";
