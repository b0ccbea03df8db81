// Σ exp(weighted outcome) over all attacks, for an attacker who chooses at random.
import type { Mix, ReplySum, Weights } from "@atsg/core/solver";
import type { Board } from "../tables/board.js";
import { Effects } from "../tables/effects.js";
import { EVALUATION_STATES } from "../limits.js";
import { StateGraph } from "../tables/state-graph.js";
import { PERCEIVED } from "./attacks.js";
import { PatrolMix } from "./patrol-mix.js";

/** Sums over all the attacks on a lottery over patrols, by one pass back through the graph of his choices. */
export function attackSum(board: Board, mix: Mix): (weights: Weights) => ReplySum {
  const effectsOf = (weights: Weights): Effects =>
    new Effects(board.workspace, new PatrolMix(board, mix, weights));
  board.workspace.clear();
  const graph = new StateGraph(effectsOf(PERCEIVED), { limit: EVALUATION_STATES });
  const { count } = graph;
  // The sums outlast the workspace's tables.
  const firstArc = graph.firstArc.slice(0, count + 1);
  const [head, gain] = [graph.head.slice(0, firstArc[count]), graph.gain.slice(0, firstArc[count])];
  const leaders = gainsUnder(graph, effectsOf({ leader: 1, follower: 0, perceived: 0 }));
  const followers = gainsUnder(graph, effectsOf({ leader: 0, follower: 1, perceived: 0 }));
  return sumOver(firstArc, head, gain, leaders, followers);
}

/** It keeps only these tables alive, and not the board with its memory. By arc, they give his perceived and both true payoffs. */
function sumOver(
  firstArc: Int32Array,
  head: Int32Array,
  gain: Float64Array,
  leaders: Float64Array,
  followers: Float64Array,
): (weights: Weights) => ReplySum {
  const count = firstArc.length - 1;
  // By state, and over all the ways on from it: the log of the sum, then the three means.
  const totals = new Float64Array(4 * count);

  return (weights) => {
    for (let state = count - 1; state >= 0; state--) {
      if (firstArc[state] === firstArc[state + 1]) continue;
      // The sums are kept relative to the largest exponent so far, so that none overflows.
      let most = -Infinity;
      let sum = 0;
      let leader = 0;
      let follower = 0;
      let perceived = 0;
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        const next = 4 * head[arc];
        const exponent =
          weights.leader * leaders[arc] +
          weights.follower * followers[arc] +
          weights.perceived * gain[arc] +
          totals[next];
        const ratio = sum === 0 ? 0 : Math.exp(-Math.abs(exponent - most));
        const kept = exponent > most ? ratio : 1;
        const share = exponent > most ? 1 : ratio;
        if (exponent > most) most = exponent;
        sum = kept * sum + share;
        leader = kept * leader + share * (leaders[arc] + totals[next + 1]);
        follower = kept * follower + share * (followers[arc] + totals[next + 2]);
        perceived = kept * perceived + share * (gain[arc] + totals[next + 3]);
      }
      totals[4 * state] = most + Math.log(sum);
      totals[4 * state + 1] = leader / sum;
      totals[4 * state + 2] = follower / sum;
      totals[4 * state + 3] = perceived / sum;
    }
    return { logSum: totals[0], mean: { leader: totals[1], follower: totals[2], perceived: totals[3] } };
  };
}

/** What each arc of a graph collects under other effects. */
function gainsUnder(graph: StateGraph, effects: Effects): Float64Array {
  const { firstArc, layers, count, sets } = graph;
  const gains = new Float64Array(firstArc[count]);
  for (let round = 0; round < effects.walk.rounds; round++) {
    for (let state = layers[round]; state < layers[round + 1]; state++) {
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        gains[arc] = effects.sum(
          round * effects.moves + graph.moveOf(state, arc),
          sets,
          state * effects.words,
        );
      }
    }
  }
  return gains;
}
