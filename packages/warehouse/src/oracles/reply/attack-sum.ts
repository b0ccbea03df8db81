import type { Mix, ReplySum, Weights } from "@atsg/core/solver";
import type { Board } from "../board.js";
import { Effects } from "../effects.js";
import { EVALUATION_STATES } from "../limits.js";
import { StateGraph } from "../state-graph.js";
import { PERCEIVED } from "./attacks.js";
import { PatrolMix } from "./patrol-mix.js";

/** Sums over all the attacks on a lottery over patrols, by one pass back through the graph of his choices. */
export function attackSum(board: Board, mix: Mix): (weights: Weights) => ReplySum {
  const effectsOf = (weights: Weights): Effects => new Effects(board.his, new PatrolMix(board, mix, weights));
  const graph = new StateGraph(effectsOf(PERCEIVED), { limit: EVALUATION_STATES });
  const { firstArc, head, gain } = graph;
  const { count } = graph.states;
  const leaders = gainsUnder(graph, effectsOf({ leader: 1, follower: 0, perceived: 0 }));
  const followers = gainsUnder(graph, effectsOf({ leader: 0, follower: 1, perceived: 0 }));

  return (weights) => {
    // By state, the sum and the means over all the ways on from it.
    const [logSum, leader, follower, perceived] = [0, 0, 0, 0].map(() => new Float64Array(count));
    const exponent = (arc: number): number =>
      weights.leader * leaders[arc] +
      weights.follower * followers[arc] +
      weights.perceived * gain[arc] +
      logSum[head[arc]];
    for (let state = count - 1; state >= 0; state--) {
      if (firstArc[state] === firstArc[state + 1]) continue;
      let [most, sum] = [-Infinity, 0];
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) most = Math.max(most, exponent(arc));
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        const share = Math.exp(exponent(arc) - most);
        sum += share;
        leader[state] += share * (leaders[arc] + leader[head[arc]]);
        follower[state] += share * (followers[arc] + follower[head[arc]]);
        perceived[state] += share * (gain[arc] + perceived[head[arc]]);
      }
      logSum[state] = most + Math.log(sum);
      leader[state] /= sum;
      follower[state] /= sum;
      perceived[state] /= sum;
    }
    return { logSum: logSum[0], mean: { leader: leader[0], follower: follower[0], perceived: perceived[0] } };
  };
}

/** What each arc of a graph collects under other effects. */
function gainsUnder(graph: StateGraph, effects: Effects): Float64Array {
  const { firstArc, layers, states } = graph;
  const gains = new Float64Array(firstArc[states.count]);
  for (let round = 0; round < effects.walk.rounds; round++) {
    for (let state = layers[round]; state < layers[round + 1]; state++) {
      for (let arc = firstArc[state]; arc < firstArc[state + 1]; arc++) {
        gains[arc] = effects.sum(
          round * effects.moves + graph.moveOf(state, arc),
          states.sets,
          state * states.words,
        );
      }
    }
  }
  return gains;
}
