// Exact pricing for one guard: his graph against the rivals, a backward pass for the bound, and a forward pass for the columns.
import type { Price, PriceHint, Pricing } from "@atsg/core/solver";
import type { Board } from "../tables/board.js";
import { Effects } from "../tables/effects.js";
import { MAX_TABLE, THINNED_STATES, tooLargeToBound } from "../limits.js";
import type { Tuning } from "../parameters.js";
import type { Walk } from "../tables/walk.js";
import { StateGraph } from "../tables/state-graph.js";
import { JointValues } from "./joint-values.js";
import { narrowed, type Region } from "../branching/region.js";
import { ALLOWANCE, Rivals, rivalsOf } from "./rivals.js";
import { ForwardPass } from "./forward-pass.js";

/** The LP's own pairs score its value. Thinning spares all that are within this share of the leader's scale below it. */
const BELOW_VALUE = 1e-6;

/** Prices regions for one guard. Each bound is attained by its first pair. */
export class LoneGuardPricer {
  /** Throws a `TooLargeError` if even a price without rivals would be too large. */
  constructor(
    private readonly board: Board,
    private readonly tuning: Tuning,
  ) {
    // There is a joint state for each room and place that the two can reach.
    const reached = ({ earliest }: Walk, round: number): number =>
      earliest.filter((first) => first <= round).length;
    for (let round = 0, states = 0; round < board.floor.rounds; round++) {
      states += reached(board.hers, round) * reached(board.his, round);
      if (states > MAX_TABLE) throw tooLargeToBound();
    }
  }

  price(region: Region, pricing: Pricing, cutoff: number, hint?: PriceHint): Price {
    const { board, tuning } = this;
    const { thinning, columns } = tuning.parameters;
    const rivals = new Rivals(board, rivalsOf(board, pricing.rivals));
    board.workspace.clear();
    const graphOf = (some: Rivals): StateGraph =>
      new StateGraph(new Effects(board.workspace, some), { limit: THINNED_STATES });
    const worths = board.worths(pricing.own, ALLOWANCE);
    const jointOn = (routes: StateGraph): JointValues => new JointValues(board, routes, region, worths);
    const graph = graphOf(rivals);
    const states = graph.count;
    let least = -Infinity;
    if (thinning > 0 && states > thinning * board.hers.size * board.hers.rounds) {
      // Most routes score too little against the rivals to be of use, whatever the own attack adds.
      least = Math.max(cutoff, (hint?.value ?? -Infinity) - BELOW_VALUE * board.scale.leader);
      graph.keepRoutesAbove(least - rivals.unopposed - jointOn(graphOf(new Rivals(board, []))).most);
      tuning.count("thinning", graph.count < states / 2);
    }
    const joint = jointOn(graph);
    const bound = Math.max(least, rivals.unopposed + joint.most);
    if (bound <= Math.max(cutoff, least)) return { bound, pairs: [] };

    // A pass over only the pairs that the LP can use is much quicker, but cannot tell which cells are of no use at all.
    const wanted = hint?.value ?? -Infinity;
    const pass = new ForwardPass(joint, Math.max(cutoff, wanted) - rivals.unopposed);
    return {
      bound,
      pairs: pass.pairs(columns),
      narrowed: wanted > cutoff ? undefined : narrowed(board.his, region, pass.cells),
    };
  }
}
