export type { EvaluationSettings } from "./answer/assumed-attacker.js";
export { compareFollowers, type ComparisonRecord, type FollowerPlan } from "./answer/comparison.js";
export type { EvaluationRecord } from "./answer/evaluation-record.js";
export { evaluateSolution, openAsSolved } from "./answer/evaluation.js";
export { type GuardSweepRecord, sweepGuards, type SweptTeam } from "./answer/guard-sweep.js";
export {
  type OptionSearch,
  type OptionSweepRecord,
  sweepOptions,
  type SweptOption,
} from "./answer/option-sweep.js";
export { samplerOf } from "./answer/sampling.js";
export { readSolution } from "./answer/solution-file.js";
export { safestPlan, shownPlans, sweep, type SweepRecord, type SweptPlan } from "./answer/sweep.js";
export { builtIn, type Catalog, choosesOtherwise, followerOf, methodNamed } from "./catalog/catalog.js";
export { formatFollower, parseFollower } from "./catalog/follower-spec.js";
export type { FollowerModel, FollowerSettings } from "./catalog/followers.js";
export { BACKENDS, type Method, type Tuning } from "./catalog/methods.js";
export {
  type Alpha,
  asksForGuarantee,
  type Attacker,
  attackerFor,
  attackerOf,
  attackerOptions,
  type FollowerSpec,
  formatAlpha,
  parseAlpha,
  parseSlack,
  type Slack,
} from "./guarantee/attacker.js";
export { type ErrorCheck, SMALL_ERROR } from "./guarantee/error-check.js";
export { type Faced, facedBy, type Judged } from "./guarantee/faced.js";
export { type ComparedPlan, type TradeOff, tradeOff, type TradeOffHooks } from "./guarantee/trade-off.js";
export type { WorstCaseRecord } from "./guarantee/worst-case.js";
export { ImportableError } from "./import/errors.js";
export type {
  Draw,
  Format,
  GameKind,
  GameSource,
  KindAdapter,
  OpenedGame,
  OpenOptions,
  SolutionFile,
} from "./kinds/kind.js";
export type { SiteTerms } from "./kinds/site/adapter.js";
export type { TargetTerms } from "./kinds/targets/adapter.js";
export type { TeamTerms } from "./kinds/team/terms.js";
export type { FlipItTerms } from "./kinds/flipit/adapter.js";
export type { SearchTerms } from "./kinds/search/adapter.js";
export type { WarehouseTeamTerms, WarehouseTerms } from "./kinds/warehouse/adapter.js";
export { factsOf } from "./problem/facts.js";
export { formatNamed, formatOfPath, formatsOf, recogniseGame } from "./problem/formats.js";
export { FORMAT_VERSION, type GameRecord, openProblem, type Problem } from "./problem/problem.js";
export { generateGame, writeGame } from "./problem/writing.js";
export { decode } from "./reading/decode.js";
export { namingFile } from "./reading/naming-file.js";
export { addDays, parseDate, today } from "./rota/dates.js";
export { readRota } from "./rota/read-rota.js";
export { type Rota, rotaFrom, type RotaNight, rotaOf, type RotaOptions } from "./rota/rota.js";
export { rotaCsv } from "./rota/rota-csv.js";
export { rotaGpx } from "./rota/rota-gpx.js";
export { type RotaLine, rotaLines } from "./rota/rota-lines.js";
export type { Activity, Clock, Shift, ShiftDuties, Stay } from "./rota/shift.js";
export { isWholeShift } from "./shift/reach.js";
export {
  type Exposure,
  isShiftAnswer,
  type MissedDuty,
  type PlayedAttack,
  type RoundValue,
  type ShiftReport,
  type TodayValues,
  type UnclosedWindow,
} from "./shift/report.js";
export type { ShiftView } from "./shift/view.js";
export { modelText } from "./solve/export-model.js";
export type { SolutionRecord } from "./solve/record.js";
export { assist, type Attempt, runMethod, type Runner, type Standing } from "./solve/runner.js";
export { LAST_SEED, type SolveSettings } from "./solve/settings.js";
export { asAnswer, type SolveHooks, solveProblem } from "./solve/solve.js";
export { termsOf } from "./solve/terms.js";
export { checkTuning } from "./solve/tuning.js";
export { valueOf } from "./solve/value.js";
