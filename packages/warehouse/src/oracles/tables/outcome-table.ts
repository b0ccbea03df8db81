// The outcomes of many attacks against many patrols at once, which fill the LP.
import type { OutcomeTable, Plan } from "@atsg/core/solver";
import { OutcomesRecord } from "../../kernel-bindings.js";
import type { Board } from "./board.js";
import { layAttacks, layPatrols } from "./routes.js";

/** Plays each of some attacks against each of some patrols. It leaves the tables in the board's workspace as they are. */
export function outcomeTable(board: Board, replies: readonly Plan[], plans: readonly Plan[]): OutcomeTable {
  const { workspace, hers } = board;
  const size = replies.length * plans.length;
  const [leader, follower, perceived] = [
    workspace.doubles(size),
    workspace.doubles(size),
    workspace.doubles(size),
  ];
  const outcomes = workspace.record(OutcomesRecord, {
    leader,
    follower,
    perceived,
    over: workspace.doubles(size),
    amounts: workspace.doubles(plans.length + 1),
    caught: workspace.doubles(plans.length + 1),
    byMove: workspace.doubles(2 * hers.origin.length),
    shares: workspace.doubles(hers.origin.length),
  });
  workspace.playAll(layAttacks(workspace, board, replies), layPatrols(workspace, board, plans), outcomes);
  // One copy of all three is quicker to allocate than three.
  const all = new Float64Array(3 * size);
  all.set(workspace.current(leader));
  all.set(workspace.current(follower), size);
  all.set(workspace.current(perceived), 2 * size);
  workspace.release(leader);
  return {
    leader: all.subarray(0, size),
    follower: all.subarray(size, 2 * size),
    perceived: all.subarray(2 * size),
  };
}
