import type { SolutionFile } from "../kind.js";

/** A solution's patrols for a team of so many guards. Those that it lacks walk with its first guard. */
export function forLargerTeam({ patrols }: SolutionFile, guards: number): SolutionFile {
  type Patrol = { probability: number; route?: unknown; routes?: unknown[] };
  return {
    patrols: (patrols as Patrol[]).map(({ probability, route, routes = [route] }) => ({
      probability,
      routes: Array.from({ length: guards }, (_, guard) => routes[guard] ?? routes[0]),
    })),
  };
}
