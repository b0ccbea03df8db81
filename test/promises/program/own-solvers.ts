// A user's solvers, built on Run and on the steering classes of version 1.0.
import type { Game, Progress, Random, Solution, SolveOptions, Solver } from "@atsg/core";
import type { Commitment, Incumbent, ReplyOutcome } from "@atsg/core/solver";
import { buildBehaviour, buildPlan, randomIndex, randomPlan, redrawPlan, Run } from "@atsg/core/solver";
import type { Branching, ParameterRange, Reached } from "@atsg/core/steering";
import { Patience, readParameters, ReplyPayoffs, Steering, StrategyTree } from "@atsg/core/steering";

/** Tries shares of 0, 1/12, … 1 for the first of two actions. With `bound`, it claims a proof. */
export const gridSearch: Solver<SolveOptions & { bound?: number }> = async (
  game,
  { bound, ...options } = {},
) => {
  const run = new CountingRun("grid", game, options);
  for (let step = 0; step <= 12 && (await run.proceed()); step++) {
    run.offer(buildBehaviour(run.oracles.leader, () => [step / 12, 1 - step / 12]));
  }
  if (bound !== undefined) run.prove(bound);
  return run.finish();
};

class CountingRun extends Run {
  offersCounted = 0;

  override offer(commitment: Commitment): ReplyOutcome {
    this.offersCounted++;
    return super.offer(commitment);
  }

  override finish(statistics: Solution["statistics"] = {}): Solution {
    return super.finish({ ...statistics, offers: this.offersCounted, leaves: this.form.leaves.count });
  }
}

export async function randomSearch(game: Game, options: SolveOptions): Promise<Solution> {
  const run = new Run("random", game, options);
  const { leader } = run.oracles;
  const random: Random = run.random;
  for (let trial = 0; trial < 200 && !run.stopped() && run.secondsLeft > 0; trial++) {
    const plan = randomPlan(leader, random);
    const share = (1 + randomIndex(random, 5)) / 6;
    run.offer([
      { plan, probability: share },
      { plan: redrawPlan(leader, plan, random), probability: 1 - share },
    ]);
  }
  const incumbent: Incumbent = run.incumbent;
  return run.finish({ best: incumbent.leader, spent: run.seconds });
}

const ranges: Record<"rounds" | "memory", ParameterRange> = {
  rounds: { min: 1, whole: true },
  memory: { min: 0, max: 99 },
};

/** Steers the follower to each action of his first infoset in turn. */
export async function steerToEach(game: Game, options: SolveOptions): Promise<Solution> {
  const { rounds, memory } = readParameters("steer", { usual: { rounds: 1, memory: 30 } }, ranges, "usual", {
    rounds: 400,
  });
  const run = new Run("steer", game, options);
  const { leader, follower } = run.oracles;
  const start = [{ plan: buildPlan(leader, () => 0), probability: 1 }];
  run.offer(start);
  const steering = new Steering(run, rounds, memory);
  const patience = new Patience(run, 5, 1e-6);
  let tried = 0;
  let reached = -Infinity;
  for (let action = 0; action < follower[0].actions.length && patience.allowsStep(); action++) {
    const target = buildPlan(follower, () => action);
    reached = Math.max(reached, await steering.steer(target, start));
    if (steering.hasTried(target)) tried++;
  }
  const another = steering.suggest(run.incumbent.reply);
  if (another) await steering.steer(another, run.incumbent.commitment);
  await steering.polish();
  return run.finish({ tried, reached, rounds });
}

/** What an even mix at the leader's first infoset yields against a reply, by a strategy tree and by the oracles. */
export function evenMix(
  game: Game,
  options: SolveOptions,
  action: number,
): { tree: number[]; oracles: number[] } {
  const { oracles, follower } = new Run("even", game, options);
  const tree = new StrategyTree(oracles, follower, [
    { plan: buildPlan(oracles.leader, () => 0), probability: 1 },
  ]);
  const payoffs = new ReplyPayoffs(
    tree,
    buildPlan(oracles.follower, () => action),
  );
  const first: Branching = tree.roots[0];
  tree.grow(first, 1, () => 0);
  tree.set(first, [0.5, 0.5]);
  payoffs.catchUp();
  const reached: Reached[] = tree.reached();
  const { leader, perceived } = oracles.outcome(tree.snapshot(), payoffs.reply);
  return {
    tree: [payoffs.leaderValue(reached), payoffs.perceivedValue(reached)],
    oracles: [leader, perceived],
  };
}

/** The members of the steering classes that the solvers above do not use. */
export function otherMembers(
  tree: StrategyTree,
  payoffs: ReplyPayoffs,
  { branching, real, seen }: Reached,
): number[] {
  return [
    ...[
      real,
      seen,
      branching.first,
      branching.parent,
      branching.below.length,
      ...branching.grown,
      ...branching.seen,
    ],
    ...[tree.branchings.length, tree.oracles.scale.leader, tree.follower.name.length],
    ...[
      ...payoffs.leader,
      ...payoffs.follower,
      ...payoffs.offPlan,
      ...payoffs.leaderOnward(),
      ...payoffs.perceivedOnward(),
    ],
    ...[payoffs.offPlanAt(branching.infoset, 0), payoffs.payoffsAt(branching.infoset, 0).leader],
  ];
}

/** A user's own tests may make up a progress report, so its type can gain no required field. */
export const progressOf = ({ method, seconds, leaderValue, upperBound, strategy }: Solution): Progress => ({
  method,
  seconds,
  leaderValue,
  upperBound,
  strategy: () => strategy,
});
