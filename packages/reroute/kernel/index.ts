// What src/kernel.ts calls. Each function is described where it is defined.
export { findAttack, useBeam } from "./attacks";
export { bytesMissed, release, reserve } from "./memory";
export { rerouteGuard, usePool } from "./reroute";
export { listRisks, survivalOf, surviveExactly } from "./risks";
export { usePlan, useShift } from "./shift";
export { layWays, useWays } from "./ways";
