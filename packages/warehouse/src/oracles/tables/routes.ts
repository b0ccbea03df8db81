// Lays out patrols and attacks as the `Routes` of kernel/routes.ts, and worths as the `Worth`s of kernel/rules.ts.
import type { Plan } from "@atsg/core/solver";
import type { Board } from "./board.js";
import type { Worth } from "./rules.js";
import type { Walk } from "./walk.js";
import type { Workspace } from "./workspace.js";

export function layPatrols(workspace: Workspace, board: Board, plans: readonly Plan[]): Int32Array {
  const { guards, rounds, starts } = board.floor;
  const moves = workspace.ints(plans.length * rounds * guards);
  for (let index = 0; index < plans.length; index++) {
    const plan = plans[index];
    if (guards > 1) moves.set(board.movesOf(plan), index * rounds * guards);
    else follow(board.hers, starts ? starts[0] : plan[0], plan, starts ? 0 : 1, moves, index * rounds);
  }
  return routesOf(workspace, plans.length, guards, false, moves);
}

export function layAttacks(workspace: Workspace, { his }: Board, replies: readonly Plan[]): Int32Array {
  const steps = workspace.ints(replies.length * his.rounds).fill(-1);
  for (let index = 0; index < replies.length; index++)
    follow(his, his.starts[0], replies[index], 0, steps, index * his.rounds);
  return routesOf(workspace, replies.length, 1, true, steps);
}

export function layWorths(workspace: Workspace, worths: readonly Worth[]): Float64Array {
  const table = workspace.doubles(4 * worths.length);
  for (let index = 0; index < worths.length; index++) writeWorth(table, index, worths[index]);
  return table;
}

export function writeWorth(table: Float64Array, index: number, worth: Worth): void {
  table[4 * index] = worth.caught;
  table[4 * index + 1] = worth.missed;
  table[4 * index + 2] = worth.seenCaught;
  table[4 * index + 3] = worth.seenMissed;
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
  moves: Int32Array,
): Int32Array {
  const at = workspace.ints(3 * count).byteOffset;
  return workspace.record([
    count,
    width,
    Number(areAttacks),
    moves,
    at,
    at + 4 * count,
    at + 8 * count,
    0,
    0,
  ]);
}
