/**
 * The figure by which plans are compared: the defender's payoff against the worst attacker found, or else her
 * guarantee, or else her payoff against his best reply.
 */
export function valueOf(answer: {
  readonly worstFound?: number;
  readonly guarantee?: number;
  readonly leaderValue: number;
}): number {
  return answer.worstFound ?? answer.guarantee ?? answer.leaderValue;
}
