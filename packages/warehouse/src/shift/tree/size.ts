import type { ShiftTables } from "@atsg/core/shift";
import { MAX_NODES } from "@atsg/core/solver";
import type { TeamState } from "../duties/team-graph.js";
import { chanceOfCapture } from "./team.js";
import type { ThiefRules, ThiefState } from "./thief.js";

type Counts = Map<ThiefState, number>;

function add(counts: Counts, state: ThiefState, count: number): void {
  counts.set(state, (counts.get(state) ?? 0) + count);
}

/** Whether the thief alone has more routes than a tree may have nodes. On a real site a dozen rounds show it. */
export function hasTooManyRoutes(thief: ThiefRules): boolean {
  let counts: Counts = new Map([[thief.start, 1]]);
  for (let round = 1, routes = 0; round <= thief.tables.rounds; round++) {
    const later: Counts = new Map();
    for (const [state, count] of counts) {
      for (const step of thief.steps(state, round)) {
        if ((routes += count) > MAX_NODES) return true;
        if (!step.succeeds) add(later, step.state, count);
      }
    }
    counts = later;
  }
  return false;
}

/** The size of the tree, from the number of plays that reach each position; nothing if it is above `MAX_NODES`. */
export function countedNodes(starts: readonly TeamState[], thief: ThiefRules): number | undefined {
  let plays = new Map(starts.map((start): [TeamState, Counts] => [start, new Map([[thief.start, 1]])]));
  let nodes = 1 + starts.length;
  for (let round = 1; round <= thief.tables.rounds; round++) {
    const later = new Map<TeamState, Counts>();
    for (const [team, counts] of plays) {
      for (const [state, count] of counts) {
        const steps = thief.steps(state, round);
        for (const next of team.next) {
          const reached = later.get(next) ?? (new Map() as Counts);
          later.set(next, reached);
          nodes += count;
          for (const step of steps) {
            const chance = chanceOfCapture(team, next, step.move);
            nodes += count * (chance > 0 && chance < 1 ? 3 : 1);
            if (chance < 1 && !step.succeeds) add(reached, step.state, count);
          }
        }
        if (nodes > MAX_NODES) return undefined;
      }
    }
    plays = later;
  }
  return nodes;
}

/** For a tree that is too large to count: the leaves if every spot had the mean number of moves, and nobody had a duty. */
export function estimatedNodes({ guardMoves, guards, rooms, rounds }: ShiftTables): number {
  const mean = guardMoves.reduce((sum, { length }) => sum + length, 0) / guardMoves.length;
  const starts = rooms ** guards.filter(({ start }) => start === undefined).length;
  return Math.max(2 * MAX_NODES, Math.round(starts * mean ** ((guards.length + 1) * rounds)));
}
