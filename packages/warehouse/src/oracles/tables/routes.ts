// Copies patrols and attacks into the kernel's memory.
import type { Plan } from "@atsg/core/solver";
import { type Ints, RoutesRecord } from "../../kernel-bindings.js";
import type { Board } from "./board.js";
import type { Walk } from "./walk.js";
import type { Workspace } from "./workspace.js";

export function layPatrols(workspace: Workspace, board: Board, plans: readonly Plan[]): RoutesRecord {
  const { guards, rounds, starts } = board.floor;
  const moves = workspace.ints(plans.length * rounds * guards);
  for (let index = 0; index < plans.length; index++) {
    const plan = plans[index];
    if (guards > 1) moves.set(board.movesOf(plan), index * rounds * guards);
    else follow(board.hers, starts ? starts[0] : plan[0], plan, starts ? 0 : 1, moves, index * rounds);
  }
  return routesOf(workspace, plans.length, guards, false, moves);
}

export function layAttacks(workspace: Workspace, { his }: Board, replies: readonly Plan[]): RoutesRecord {
  const steps = workspace.ints(replies.length * his.rounds).fill(-1);
  for (let index = 0; index < replies.length; index++)
    follow(his, his.starts[0], replies[index], 0, steps, index * his.rounds);
  return routesOf(workspace, replies.length, 1, true, steps);
}

/** Writes from `at` on the moves that some actions make from a node, beginning with the action at `first`. */
function follow(walk: Walk, node: number, actions: Plan, first: number, moves: Int32Array, at: number): void {
  const { firstMove, destination } = walk;
  for (let index = first; index < actions.length; index++)
    node = destination[(moves[at++] = firstMove[node] + actions[index])];
}

function routesOf(
  workspace: Workspace,
  count: number,
  width: number,
  areAttacks: boolean,
  moves: Ints,
): RoutesRecord {
  const [members, links, heads] = [workspace.ints(count), workspace.ints(count), workspace.ints(count)];
  return workspace.record(RoutesRecord, { count, width, areAttacks, moves, members, links, heads });
}
