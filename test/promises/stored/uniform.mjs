import { buildBehaviour, Run } from "@atsg/core/solver";

export const name = "uniform";
export const deterministic = true;

export default async function solve(game, options) {
  const run = new Run(name, game, options);
  run.offer(buildBehaviour(run.oracles.leader, ({ actions }) => actions.map(() => 1 / actions.length)));
  return run.finish();
}
