// The hot loops of the oracles, in AssemblyScript. The `Workspace` of src/oracles/tables holds their tables and calls them.
export { bytesNeeded, footprint, heapTop, openHeap, release, tryAllocate } from "../../core/kernels/heap";
export { raiseCells, thin } from "./beam";
export { bundle } from "./bundles";
export { countEntries, listEffects } from "./effects";
export { highest } from "./extremes";
export { walkForward } from "./forward-pass";
export { fillJoint, listPlaces, numberStakes } from "./joint-values";
export { playAll } from "./outcomes";
export { walkBackAll } from "./partners";
export { listPlays } from "./plays";
export { hers, his, rules } from "./rules";
export { expand, keepRoutesAbove, numberArcs, walkBack } from "./state-graph";
export { choiceBytes } from "./team/choices";
export { keepAbove, listBounds, rehash } from "./team/layer";
export { labelBytes, route } from "./team/router";
export { expandTeams, startTeams, traceTeam, valueTeams } from "./team/search";
export { OVER, stateBytes } from "./team/tables";
export { rowBytes, sumTotals, wayTo } from "./thefts";
