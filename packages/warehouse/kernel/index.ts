// The hot loops of the oracles, in AssemblyScript. src/oracles/workspace.ts lays out their tables and calls them.
export { bestByNode, thin } from "./beam";
export { bundle } from "./bundles";
export { jointLayer } from "./joint-values";
export { expand, keepRoutesAbove, numberArcs, walkBack } from "./state-graph";
export { surveyRound } from "./survey";
export { useEffects, useGraph, useJoint, useWalk } from "./tables";
export { index, keepAbove, listBounds } from "./team/layer";
export { route } from "./team/router";
export { expandTeams, startTeams, traceTeam, useSearch, valueTeams } from "./team/search";
export { useOwn, useStakes, useTeam } from "./team/tables";
export { useThefts, wayTo } from "./thefts";
