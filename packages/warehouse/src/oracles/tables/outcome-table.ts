// The outcomes of many attacks against many patrols at once, which fill the LP.
import type { OutcomeTable, Plan } from "@atsg/core/solver";
import type { Board } from "./board.js";
import { layAttacks, layPatrols } from "./routes.js";

/** Plays each of some attacks against each of some patrols. It leaves the tables in the board's workspace as they are. */
export function outcomeTable(board: Board, replies: readonly Plan[], plans: readonly Plan[]): OutcomeTable {
  const { workspace, hers } = board;
  const size = replies.length * plans.length;
  const parts = workspace.doubles(3 * size);
  const at = parts.byteOffset;
  const table = workspace.record([
    at,
    at + 8 * size,
    at + 16 * size,
    workspace.doubles(size),
    workspace.doubles(plans.length),
    workspace.doubles(plans.length),
    workspace.doubles(2 * hers.origin.length),
    workspace.doubles(hers.origin.length),
  ]);
  workspace.run("playAll", layAttacks(workspace, board, replies), layPatrols(workspace, board, plans), table);
  const all = workspace.current(parts).slice();
  workspace.release(parts);
  return {
    leader: all.subarray(0, size),
    follower: all.subarray(size, 2 * size),
    perceived: all.subarray(2 * size),
  };
}
