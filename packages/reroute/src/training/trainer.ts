// The two halves of an epoch: find attacks on the plan, and reroute guards against them.
import type { Random } from "@atsg/core";
import { dealt, lowest, turned } from "../arrays.js";
import { FIELD, type Found, listOf, strikesOf } from "../attacks/list.js";
import { pruned } from "../attacks/pool.js";
import type { Pass } from "../attacks/search.js";
import { attacksFrom } from "../attacks/wide-search.js";
import { below, seedFrom, shuffled } from "../chance.js";
import { evened, nightIn, type Roster, rosterOf } from "../nights/roster.js";
import type { RerouteParameters } from "../parameters.js";
import { stakeOf } from "../thief.js";
import type { Workers } from "../threads/workers.js";
import type { Judge } from "../verdict/judge.js";
import type { Aim } from "./aim.js";
import type { ImproveJob } from "./improve.js";
import { portionsOf } from "./windows.js";

/** What all parts of one search share. */
export interface Context {
  readonly workers: Workers;
  readonly judge: Judge;
  readonly parameters: RerouteParameters;
  readonly random: Random;
  /** The counts that the solution reports. */
  readonly counts: { epochs: number; reroutes: number; improvements: number };
}

/** τ is at least this share of what one night can change in the worst attack's cost. */
const FINEST = 0.2;

/** One plan of equally likely nights in training, with its pool of attacks. */
export class Trainer {
  constructor(
    private readonly context: Context,
    readonly aim: Aim,
    public roster: Roster,
    public pool: readonly Found[] = [],
  ) {}

  get nights(): number {
    return this.roster.probabilities.length;
  }

  /** Has each night twice. Rerouting soon tells the twins apart. */
  double(): void {
    this.roster = evened(this.roster, 2 * this.nights);
  }

  /** Plays the pool against the plan, and adds a new attack on each strike. */
  async findAttacks(): Promise<void> {
    const { workers, random, parameters } = this.context;
    const { roster } = this;
    // Strikes in their order share much of their work. A random first one spreads any lack of time over all.
    const passOf = (strikes: number[]): Pass => ({
      seed: seedFrom(random),
      impatience: parameters.impatience * random() ** 2,
      whim: parameters.whim * random(),
      strikes: turned(
        strikes.sort((one, other) => one - other),
        below(random, strikes.length),
      ),
      width: parameters.width,
      depth: parameters.depth,
    });
    const known = dealt(this.pool, workers.size);
    const jobs = dealt(shuffled(random, strikesOf(workers.kernel.graph.tables)), workers.size).map(
      (strikes, thread) => ({
        roster,
        seconds: parameters.searchSeconds,
        triesAll: true,
        known: listOf(known[thread]),
        passes: dealt(strikes, Math.ceil(parameters.tastes / workers.size)).map(passOf),
      }),
    );
    this.keep(attacksFrom(jobs, await workers.share("search", jobs)));
  }

  /** Makes a pool of attacks that have been played against the plan as it is. */
  keep(attacks: readonly Found[]): void {
    const { workers, parameters } = this.context;
    this.pool = pruned(
      workers.kernel.graph.rounds,
      attacks,
      (attack) => this.aim.costOf(attack),
      parameters.older,
    );
  }

  /** Reroutes the guards in some of the nights, for at most so many seconds. Returns the share of the plan that it got through.
 The pool's chances are then outdated. */
  async reroute(temperature: number, seconds: number): Promise<number> {
    const { workers, random, parameters, counts } = this.context;
    const { roster } = this;
    if (this.pool.length === 0) return 1;
    const objective = this.objectiveAt(temperature);
    const portions = portionsOf(workers.kernel.graph.rounds, this.nights, workers.size, parameters, random);
    const jobs = portions.map(({ nights, windows }) => ({
      ...objective,
      roster: {
        steps: rosterOf(nights.map((night) => nightIn(roster, night))).steps,
        probabilities: Float64Array.from(nights, (night) => roster.probabilities[night]),
      },
      windows,
      effort: parameters.effort,
      leeway: parameters.leeway,
      seed: seedFrom(random),
      seconds,
    }));
    const results = await workers.share("improve", jobs);
    this.roster = { ...roster, steps: roster.steps.slice() };
    results.forEach(({ steps, tries, gains }, thread) => {
      const changed = { ...jobs[thread].roster, steps };
      portions[thread].nights.forEach((night, index) =>
        nightIn(this.roster, night).set(nightIn(changed, index)),
      );
      counts.reroutes += tries;
      counts.improvements += gains;
    });
    counts.epochs++;
    const planned = portions
      .flatMap(({ windows }) => windows)
      .reduce((sum, { nights }) => sum + nights.length, 0);
    const made = results.reduce((sum, { tries }) => sum + tries, 0);
    return (parameters.share * made) / (planned * workers.kernel.graph.guards);
  }

  /** The pool, with each attack's cost and stake in units of τ. */
  private objectiveAt(temperature: number): Pick<ImproveJob, "pool" | "costs" | "stakes"> {
    const { aim, pool } = this;
    const { judge, workers } = this.context;
    const { tables } = workers.kernel.graph;
    // A strike that must cost more than the rest of the night would take all the weight, so only its excess counts.
    const rest = judge.costOfRest(pool);
    const costs = pool.map((attack) => aim.costOf(attack) - Math.max(0, judge.leastCostOf(attack) - rest));
    const worst = pool[lowest(costs.keys(), (index) => -costs[index])!];
    const exposed = Math.min(
      worst.survival,
      (rest + tables.capture.leader) / stakeOf(tables, worst.words[FIELD.target]) || 0,
    );
    const tau = aim.stakeOf(worst) * Math.max(temperature * exposed, FINEST / this.nights) || 1;
    const { lure } = aim;
    return {
      pool: listOf(lure ? [...pool, lure.attack] : pool),
      costs: Float64Array.from(lure ? [...costs, 0] : costs, (cost) => cost / tau),
      stakes: Float64Array.from(
        [...pool.map((attack) => aim.stakeOf(attack)), ...(lure ? [-lure.stake] : [])],
        (stake) => stake / tau,
      ),
    };
  }
}
