export { describeFollower, describeGame, describeMethod, describeStatus, playerName } from "./names.js";
export { counted, formatPayoff, formatRoute, formatSeconds, formatShare, formatValue } from "./numbers.js";
export type { Cell, Section } from "./section.js";
export { evaluationText, replyText, solutionText, strategyText } from "./solution-text.js";
export { sweepText } from "./sweep-text.js";
