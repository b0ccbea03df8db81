// The types that from-types.js turns into schemas.
import type { GameLine, ObservationLine } from "../../packages/toolkit/dist/fit/index.js";
import type { ShiftReport } from "../../packages/toolkit/dist/index.js";
import type { ShiftPatrol } from "../../packages/warehouse/dist/index.js";

export type { Result } from "../../apps/bench/dist/experiment/results/result.js";
export type { Fit } from "../../packages/toolkit/dist/fit/index.js";
export type {
  ComparisonRecord,
  EvaluationRecord,
  FlipItTerms,
  GuardSweepRecord,
  OptionSweepRecord,
  SearchTerms,
  SiteTerms,
  SolutionRecord,
  SweepRecord,
  TargetTerms,
  WarehouseTeamTerms,
  WarehouseTerms,
} from "../../packages/toolkit/dist/index.js";

/** A line with `defineGame` carries a game. Any other is an observation. */
export type ObservationsLine = GameLine | ObservationLine;

export interface ShiftTerms extends ShiftReport {
  readonly patrols: readonly ShiftPatrol[];
}
