import type { TreeOutcomes } from "./tree-outcomes.js";

/**
 * By the follower's sequence, how fast the leader's value against a quantal responder rises with her payoff there,
 * and with his perceived payoff there. With q the chance that he plays the sequence, the first is q, and the second is
 * λ·q times what she gains on average when he does.
 */
export function quantalWeights(
  outcomes: TreeOutcomes,
  lambda: number,
): { leader: Float64Array; perceived: Float64Array } {
  const { infosets } = outcomes.form.follower;
  // Upwards: each action's chance at its infoset, and by how much her mean payoff after it beats the infoset's.
  const logSum = outcomes.perceived.map((payoff) => lambda * payoff);
  const gain = outcomes.leader.slice();
  const chance = new Float64Array(gain.length);
  for (const { first, parent, actions } of infosets.toReversed()) {
    const end = first + actions.length;
    let [most, total, mean] = [-Infinity, 0, 0];
    for (let own = first; own < end; own++) most = Math.max(most, logSum[own]);
    for (let own = first; own < end; own++) total += chance[own] = Math.exp(logSum[own] - most);
    for (let own = first; own < end; own++) mean += (chance[own] /= total) * gain[own];
    for (let own = first; own < end; own++) gain[own] -= mean;
    logSum[parent] += most + Math.log(total);
    gain[parent] += mean;
  }
  // Downwards: the same for whole sequences.
  [chance[0], gain[0]] = [1, 0];
  for (const { first, parent, actions } of infosets) {
    for (let own = first; own < first + actions.length; own++) {
      chance[own] *= chance[parent];
      gain[own] += gain[parent];
    }
  }
  return { leader: chance, perceived: chance.map((played, sequence) => lambda * played * gain[sequence]) };
}
