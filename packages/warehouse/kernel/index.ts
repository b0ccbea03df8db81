// The hot loops of the oracles, in AssemblyScript. src/oracles/tables/workspace.ts lays out their tables and calls them.
export { highest } from "./arrays";
export { raiseCells, thin } from "./beam";
export { bundle } from "./bundles";
export { countEntries, listEffects } from "./effects";
export { fillJoint, listPlaces, numberStakes } from "./joint-values";
export { playAll } from "./outcomes";
export { walkBackAll } from "./partners";
export { listPlays } from "./plays";
export { expand, keepRoutesAbove, numberArcs, walkBack } from "./state-graph";
export { walkForward } from "./forward-pass";
export { useEffects, useGraph, useJoint } from "./tables";
export { index, keepAbove, listBounds } from "./team/layer";
export { route } from "./team/router";
export { expandTeams, startTeams, traceTeam, useSearch, valueTeams } from "./team/search";
export { useOwn, useStakes, useTeam } from "./team/tables";
export { useThefts, wayTo } from "./thefts";
