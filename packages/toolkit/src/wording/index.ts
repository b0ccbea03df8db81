export { guardStep, guardSweepText, type ShownTeam, shownTeam } from "./guard-sweep-text.js";
export { describeRounds, formatStays, shiftOf, timeAfter } from "../rota/shift.js";
export { isolated } from "./isolated.js";
export { describeFollower, describeMethod, describeStatus, playerName } from "./names.js";
export {
  counted,
  formatAmount,
  formatSeconds,
  formatShare,
  formatShort,
  formatValue,
  listed,
} from "./numbers.js";
export { dateAfter, formatDate } from "../rota/dates.js";
export { describeRota, describeStay, rotaText } from "./rota-text.js";
export type { Cell, Section } from "./section.js";
export { evaluationText } from "./evaluation-text.js";
export { answerText } from "./answer-text.js";
export { costClause, costFigure, type Precision, proofSentence } from "./cost.js";
export { shownLoss } from "./thief-text.js";
export { comparisonText, comparisonVerdict, letterOf } from "./comparison-text.js";
export { solveCommand } from "./command.js";
export {
  exactDecimals,
  formatBound,
  formatGuarantee,
  roundPromise,
  shareDecimals,
  tellingBound,
} from "./promises.js";
export { replyText, solutionFacts, solutionText, strategyDecimals, strategyText } from "./solution-text.js";
export { sweepText } from "./sweep-text.js";
export { type OptionSweepText, optionSweepText, planCost } from "./option-sweep-text.js";
export { headlineCost, roughCost, type ShiftFigures, unguardedLoss } from "./shift-costs.js";
export { type CostTable, costTable } from "./shift-hours.js";
export { type ShiftText, shiftText } from "./shift-text.js";
