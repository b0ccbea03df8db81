// Exact pricing for one guard: his graph against the rivals, a backward pass for the bound, and a forward pass for the columns.
import type { Price, PriceHint, Pricing } from "@atsg/core/solver";
import type { Board } from "../tables/board.js";
import { Effects } from "../tables/effects.js";
import { THINNED_STATES } from "../limits.js";
import { StateGraph } from "../tables/state-graph.js";
import { JointValues } from "./joint-values.js";
import { narrowed, type Region } from "../branching/region.js";
import { ALLOWANCE, Rivals, rivalsOf } from "./rivals.js";
import { ForwardPass } from "./forward-pass.js";

/** One price offers as many pairs as it has rivals, within these limits. More make fewer but larger LPs. */
const PAIRS = { least: 32, most: 48 };

/** A pair is offered only if it gains the LP at least this share of what the best pair does. */
const LEAST_GAIN = 0.2;

/** A graph is thinned if it has more than this many states for each room in each round. */
const LARGE_GRAPH = 8;

/** The LP's own pairs score its value. Thinning spares all that are within this share of the leader's scale below it. */
const BELOW_VALUE = 1e-6;

/** The exact price of a region, where there is one guard. */
export function priceLoneGuard(
  board: Board,
  region: Region,
  pricing: Pricing,
  cutoff: number,
  hint?: PriceHint,
): Price {
  const rivals = new Rivals(board, rivalsOf(board, pricing.rivals));
  board.workspace.clear();
  const graphOf = (some: Rivals): StateGraph =>
    new StateGraph(new Effects(board.workspace, some), { limit: THINNED_STATES });
  const worths = board.worths(pricing.own, ALLOWANCE);
  const jointOn = (routes: StateGraph): JointValues => new JointValues(board, routes, region, worths);
  const graph = graphOf(rivals);
  let least = -Infinity;
  if (graph.count > LARGE_GRAPH * board.hers.size * board.hers.rounds) {
    // Most routes score too little against the rivals to be of use, whatever the own attack adds.
    least = Math.max(cutoff, (hint?.value ?? -Infinity) - BELOW_VALUE * board.scale.leader);
    graph.keepRoutesAbove(least - rivals.unopposed - jointOn(graphOf(new Rivals(board, []))).most);
  }
  const joint = jointOn(graph);
  const bound = Math.max(least, rivals.unopposed + joint.most);
  if (bound <= Math.max(cutoff, least)) return { bound, pairs: [] };

  // A pass of only the pairs that the LP can use is much quicker, but cannot tell which cells are of no use at all.
  const wanted = hint ? hint.value + LEAST_GAIN * (bound - hint.value) : -Infinity;
  const pass = new ForwardPass(joint, Math.max(cutoff, wanted) - rivals.unopposed);
  return {
    bound,
    pairs: pass.pairs(Math.min(PAIRS.most, Math.max(PAIRS.least, rivals.count))),
    narrowed: wanted > cutoff ? undefined : narrowed(board.his, region, pass.cells),
  };
}
