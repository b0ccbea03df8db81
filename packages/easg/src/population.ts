import type { Random } from "@atsg/core";
import { type Mix, type Plan, randomIndex, randomPlan, type Run, toMix } from "@atsg/core/solver";
import { Steering } from "@atsg/core/steering";
import { crossover, mutateActions, mutateWeights } from "./operators.js";
import type { EasgParameters } from "./parameters.js";

/** A mix, the follower's best reply to it, and the leader's payoff against that reply. */
interface Chromosome {
  readonly mix: Mix;
  readonly reply: Plan;
  readonly fitness: number;
}

/** The generations of Algorithm 1. Each step leaves off early once the run is stopped. */
export class Population {
  readonly statistics = { generations: 0, evaluations: 0, localSearches: 0 };
  private members: Chromosome[] = [];
  private readonly steering: Steering;

  constructor(
    private readonly run: Run,
    private readonly parameters: EasgParameters,
  ) {
    this.steering = new Steering(run, parameters.steeringRounds, parameters.memory);
  }

  get isFull(): boolean {
    return this.members.length >= this.parameters.populationSize;
  }

  /** Fills the population with random pure strategies. */
  async seed(): Promise<void> {
    const { run } = this;
    while (!this.isFull && (await run.proceed())) {
      this.members.push(
        this.evaluate([{ plan: randomPlan(run.oracles.leader, run.random), probability: 1 }]),
      );
    }
  }

  /** Crossover, mutation, evaluation, local search and selection. */
  async advance(): Promise<void> {
    const { run, members } = this;
    const { elites, mutationRate, populationSize } = this.parameters;
    const candidates: Chromosome[] = [];
    for (const [index, mix] of [...members.map(({ mix }) => mix), ...this.offspring()].entries()) {
      if (!(await run.proceed())) return;
      if (run.random() < mutationRate) candidates.push(this.evaluate(this.mutate(mix)));
      else candidates.push(members[index] ?? this.evaluate(mix));
    }
    await this.searchLocally(candidates);
    const fittest = [...new Set([...members, ...candidates])].sort((a, b) => b.fitness - a.fitness);
    this.members = fittest.slice(0, elites);
    while (this.members.length < populationSize) this.members.push(this.tournament(candidates));
    this.statistics.generations++;
  }

  private offspring(): Mix[] {
    const { random } = this.run;
    const { crossoverRate, maxPlans } = this.parameters;
    const parents = this.members.filter(() => random() < crossoverRate);
    const children = [];
    while (parents.length >= 2)
      children.push(crossover(takeAny(parents, random).mix, takeAny(parents, random).mix, maxPlans));
    return children;
  }

  private mutate(mix: Mix): Mix {
    const { oracles, random } = this.run;
    const mutation = random() < this.parameters.weightMutationShare ? mutateWeights : mutateActions;
    return mutation(oracles.leader, mix, random);
  }

  /** Steers some chromosomes to new replies. If that gives a new best, it joins the candidates. */
  private async searchLocally(candidates: Chromosome[]): Promise<void> {
    const { run, steering } = this;
    const { localSearches } = this.parameters;
    const before = run.incumbent;
    for (let search = 0; search < localSearches && (await run.proceed()); search++) {
      const { mix, reply } = this.tournament(candidates);
      const target = steering.hasTried(reply) ? steering.suggest(reply) : reply;
      if (!target) continue;
      this.statistics.localSearches++;
      await steering.steer(target, mix);
    }
    if (localSearches > 0) await steering.polish();
    if (run.incumbent === before) return;
    const { commitment, reply, leader } = run.incumbent;
    candidates.push({ mix: toMix(commitment), reply, fitness: leader });
  }

  private tournament(candidates: readonly Chromosome[]): Chromosome {
    const { random } = this.run;
    const [first, second] = [0, 0].map(() => candidates[randomIndex(random, candidates.length)]);
    const fitterWins = random() < this.parameters.selectionPressure;
    return first.fitness >= second.fitness === fitterWins ? first : second;
  }

  private evaluate(mix: Mix): Chromosome {
    this.statistics.evaluations++;
    const { reply, leader } = this.run.offer(mix);
    return { mix, reply, fitness: leader };
  }
}

function takeAny<Item>(items: Item[], random: Random): Item {
  return items.splice(randomIndex(random, items.length), 1)[0];
}
