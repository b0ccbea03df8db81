import type { Pair, Price, PriceHint, Pricing } from "@atsg/core/solver";
import { replyThrough } from "../../floor/floor.js";
import type { Board } from "../board.js";
import { Effects } from "../effects.js";
import { SEARCH_STATES } from "../limits.js";
import { StateGraph } from "../state-graph.js";
import { JointValues } from "./joint-values.js";
import { pairOf } from "./pairs.js";
import { narrowed, type Region } from "./region.js";
import { ALLOWANCE, Rivals, rivalsOf } from "./rivals.js";
import { bestPlay, type Play, Survey } from "./survey.js";

/** How many pairs one price offers. More make fewer but larger LPs. */
const PAIRS = 32;

/** A pair is offered only if it gains the LP at least this share of what the best pair does. */
const LEAST_GAIN = 0.2;

/** The exact price of a region, where there is one guard. */
export function priceLoneGuard(
  board: Board,
  region: Region,
  pricing: Pricing,
  floor: number,
  hint?: PriceHint,
): Price {
  const rivals = new Rivals(board, rivalsOf(board, pricing.rivals));
  board.workspace.clear();
  const graph = new StateGraph(board.workspace, new Effects(board.hers, rivals), { limit: SEARCH_STATES });
  const worths = board.floor.places.map((_, place) => board.worth(pricing.own, place, ALLOWANCE));
  const joint = new JointValues(board, graph, region, (move, step) =>
    board.roundWorth(worths[board.his.destination[step]], move, step),
  );
  const bound = rivals.unopposed + joint.values[0][joint.bestStart()];
  if (bound <= floor) return { bound, pairs: [] };

  // A survey of only the pairs that the LP can use is much quicker, but cannot tell which cells are of no use at all.
  const wanted = hint ? hint.value + LEAST_GAIN * (bound - hint.value) : -Infinity;
  const survey = new Survey(joint, Math.max(floor, wanted) - rivals.unopposed);
  const pairs = new Map<string, Pair>();
  // A play is the best through many of her rooms and rounds. Those that a listed play enters are passed over.
  const covered = new Set<number>();
  const list = ({ route, places }: Play): void => {
    places.forEach((_, round) => covered.add(round * board.hers.size + route[round + 1]));
    pairs.set(
      `${route.join()} ${places.join()}`,
      pairOf(board, board.plans.planOf([route]), replyThrough(board.floor, places)),
    );
  };
  list(bestPlay(joint));
  for (const trail of survey.trails) {
    if (pairs.size === PAIRS) break;
    const room = graph.nodes[graph.head[trail.arc]];
    if (!covered.has(trail.round * board.hers.size + room)) list(survey.playThrough(trail));
  }
  return {
    bound,
    pairs: [...pairs.values()],
    narrowed: wanted > floor ? undefined : narrowed(board.his, region, survey.cells),
  };
}
