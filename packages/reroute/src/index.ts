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
