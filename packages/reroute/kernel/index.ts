// The inner loops of reroute: finding attacks on a plan, and new routes against a pool of attacks. src/kernel.ts calls them.
export { bytesNeeded, footprint, heapTop, openHeap, release, tryAllocate } from "../../core/kernels/heap";
export { findAttack, newBeam } from "./attacks";
export { newPool, rerouteGuard } from "./pool";
export { listRisks, survivalOf, surviveExactly } from "./risks";
export { LEVEL_BITS, MOVE_BITS, shift } from "./shift";
export { layWays, newWays } from "./ways";
