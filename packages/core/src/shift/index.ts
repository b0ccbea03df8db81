// For those who plan a whole shift, or write a game that can be planned as one.
export { captureChance, isOnDuty, threatOf } from "./capture.js";
export { type BrokenDuty, brokenDuties } from "./duties.js";
export type {
  Attack,
  Night,
  PlannedNight,
  Rounds,
  ShiftBreak,
  ShiftCheck,
  ShiftGuard,
  ShiftTables,
  ShiftTarget,
  ThiefMove,
  Threat,
} from "./tables.js";
