export type { GameFileOptions } from "./field/files.js";
export type { Graph } from "./field/graph.js";
export { mapOf, type MapVertex } from "./field/map.js";
export type { Order } from "./field/orders.js";
export { type FlipItFileOptions, formatFlipIt, parseFlipIt } from "./flipit/file.js";
export { type FlipItGame, flipItGame } from "./flipit/game.js";
export { type FlipItGeneratorOptions, generateFlipIt } from "./flipit/generate.js";
export type { FlipItInformation, FlipItSetup } from "./flipit/setup.js";
export { type FlipItRound, flipItRounds } from "./flipit/rounds.js";
export { flipItAttack, flipItOrders, flipItStrategy } from "./flipit/words.js";
export { formatSearch, parseSearch } from "./search/file.js";
export { type SearchGame, searchGame } from "./search/game.js";
export { generateSearch, type SearchGeneratorOptions } from "./search/generate.js";
export { type SearchRound, searchRounds } from "./search/rounds.js";
export type { SearchSetup } from "./search/setup.js";
export { searchOrders, searchReply, searchRoute, searchStrategy } from "./search/words.js";
export type { Assignment } from "./targets/comb.js";
export {
  assignmentsOf,
  assignmentStrategy,
  attackedTarget,
  coverageOf,
  coverageStrategy,
} from "./targets/coverage.js";
export { type TargetGame, targetGame } from "./targets/game.js";
export type { Target, TargetTable } from "./targets/table.js";
export { formatTargetTable, parseTargetTable } from "./targets/table-file.js";
