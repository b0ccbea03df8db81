// The floor drawing alone. It needs nothing but Preact, so a page that includes it stays small.
export { TOKENS } from "../style/tokens.js";
export { FloorDrawing, type RoomState } from "./drawing.js";
export { type FloorMap, type MapDoor, type MapRoom, presenceAt } from "./floor-map.js";
export type { Point } from "./geometry.js";
export { FloorLegend } from "./legend.js";
export { FLOOR_STYLE } from "./style.js";
export { attackerSpot, FloorToken, guardSpot } from "./tokens.js";
export { FloorRoute, pointOnWay } from "./ways.js";
export { formatBrief } from "../parts/amounts.js";
