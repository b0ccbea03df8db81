export { formatStays, shiftOf } from "../rota/shift.js";
export { describeFollower, describeGame, describeMethod, describeStatus, playerName } from "./names.js";
export {
  counted,
  formatAmount,
  formatPayoff,
  formatRoute,
  formatSeconds,
  formatShare,
  formatValue,
} from "./numbers.js";
export { rotaText } from "./rota-text.js";
export type { Cell, Section } from "./section.js";
export { evaluationText, replyText, solutionText, strategyText } from "./solution-text.js";
export { sweepText } from "./sweep-text.js";
