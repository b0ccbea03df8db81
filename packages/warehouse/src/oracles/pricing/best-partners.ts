// For each patrol, the attack of a region that suits it best.
import type { Pair, Plan, Weights } from "@atsg/core/solver";
import { WorthRecord } from "../../kernel-bindings.js";
import type { Board } from "../tables/board.js";
import { layPatrols } from "../tables/routes.js";
import { pairOf } from "./pairs.js";
import { attackBy, type Region } from "../branching/region.js";

/** Patrols are taken in batches that have about this many cells together. */
const BATCH_CELLS = 50_000;

/** Each patrol with the attack of a region that is worth the most against it. */
export function bestPartners(board: Board, region: Region, plans: readonly Plan[], weights: Weights): Pair[] {
  const { workspace, his } = board;
  const cells = region.length + his.size;
  const size = Math.min(plans.length, Math.ceil(BATCH_CELLS / cells));
  const allowed = workspace.intsOf(region);
  const worths = workspace.recordsOf(WorthRecord, board.worths(weights));
  const [values, choices] = [workspace.doubles(size * cells), workspace.ints(size * cells)];
  const scratch = [workspace.doubles(his.origin.length), workspace.ints(his.origin.length)] as const;
  const pairs = [];
  for (let first = 0; first < plans.length; first += size) {
    const batch = plans.slice(first, first + size);
    workspace.walkBackAll(layPatrols(workspace, board, batch), allowed, worths, values, choices, ...scratch);
    const chosen = workspace.current(choices);
    for (let index = 0; index < batch.length; index++) {
      const steps = attackBy(his, chosen, index * cells);
      pairs.push(pairOf(board, batch[index], board.replyOf(steps), steps));
    }
  }
  workspace.release(allowed);
  return pairs;
}
