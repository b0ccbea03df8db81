export { type WarehouseGame, warehouseGame } from "./game.js";
export type { Layout, Room, Route } from "./layout.js";
export { attackOf, type Patrol, patrolsOf, patrolStrategy } from "./patrols.js";
export { type GenerateOptions, generateWarehouse } from "./generator/generate.js";
export { distancesFrom } from "./distances.js";
export { formatWarehouse } from "./ggame/format.js";
export { parseWarehouse } from "./ggame/parse.js";
export type {
  RoomChanges,
  Site,
  SiteAlarm,
  SiteBreak,
  SiteChanges,
  SiteGuard,
  SiteOption,
  SiteRoom,
  SiteTarget,
  SiteThief,
} from "./site/site.js";
export { withChanges } from "./site/changes.js";
export { hasPlainRules, thiefOf, usesShiftRules } from "./site/rules-used.js";
export { type ResizedSite, withGuardCount, withRounds } from "./site/resize.js";
export { type QuickestTheft, quickestThefts } from "./shift/quickest-thefts.js";
export { type TodaysNights, todaysNights } from "./shift/today.js";
export { guardsOf, withTeam } from "./site/team.js";
export { type CompiledSite, nightsOfPatrols, patrolsOfNights, type ShiftPatrol } from "./shift/nights.js";
export { attackOfIntrusion, intrusionOfAttack } from "./shift/attacks.js";
export { type PlayRules, playRulesOf } from "./shift/play-rules.js";
export { attackOfReply, nightsOfStrategy, replyOfAttack, strategyOfNights } from "./shift/tree/strategies.js";
export { type Door, doorsOf } from "./door-list.js";
export { withRoomNames } from "./ggame/room-names.js";
export { layoutWarnings } from "./ggame/warnings.js";
export { type SiteGame, siteGame } from "./site/site-game.js";
export { generateSite, type GenerateSiteOptions } from "./generator/generate-site.js";
export type { FloorGame, FloorRules } from "./analysis/floor-game.js";
export { type TeamPatrol, teamPatrolsOf, type TeamPlan, teamStrategy } from "./analysis/team-patrols.js";
export {
  type IntruderMove,
  intruderMoves,
  type Intrusion,
  intrusionOf,
  intrusionReply,
} from "./analysis/intrusions.js";
export { type PlayOut, playOut } from "./analysis/play-out.js";
export { type Risk, riskOf, type TargetRisk, targetRisks } from "./analysis/risks.js";
