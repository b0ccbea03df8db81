// The plans that may become the answer: each start, and the best plan of each training.
import { lowest } from "./arrays.js";
import type { Found } from "./attacks/list.js";
import { pruned } from "./attacks/pool.js";
import type { SearchJob } from "./attacks/search.js";
import { attacksFrom, surveyJobs, wideJobs } from "./attacks/wide-search.js";
import type { Clock } from "./clock.js";
import { moveIn, type Roster } from "./nights/roster.js";
import { worstCase } from "./training/aim.js";
import type { Context } from "./training/trainer.js";

/** A plan with the attacks that have been found on it. */
export interface Candidate {
  readonly roster: Roster;
  readonly attacks: readonly Found[];
  /** Her payoff against the assumed thief, if he knows only these attacks. */
  readonly value: number;
  /** What the worst of them costs, in the part of the night that a plan can protect. */
  readonly rest: number;
  /** The moves that the guards make in a night, on average. */
  readonly walking: number;
  readonly isJudged?: boolean;
}

/** Values that differ by less than this share of their size are equal. */
const TIE = 1e-9;

export class Shortlist {
  /** Whether the best plan is proven to need no more training. */
  isSettled = false;
  private readonly bySource = new Map<unknown, Candidate>();

  /** `settles` is asked about each new best plan. */
  constructor(
    private readonly context: Context,
    private readonly settles: (candidate: Candidate) => boolean,
  ) {}

  /** The plan of the highest value; of equals, the one that protects the rest best, and then walks least. */
  get best(): Candidate | undefined {
    return [...this.bySource.values()].reduce<Candidate | undefined>(
      (best, other) => (best && !isBetter(other, best) ? best : other),
      undefined,
    );
  }

  /** The plan that does best against the worst thief. */
  get safest(): Candidate {
    return lowest(this.bySource.values(), ({ rest }) => rest)!;
  }

  /** Rates a plan, and keeps it if it is the best from its source. Known attacks are played against it too. */
  async offer(roster: Roster, known: readonly Found[] = [], source: unknown = roster): Promise<Candidate> {
    const { workers, parameters } = this.context;
    const beam = { width: 2 * parameters.width, depth: 2 * parameters.depth };
    const attacks = await this.search(
      surveyJobs(workers.kernel.graph, roster, known, beam, workers.size, 2 * parameters.searchSeconds),
    );
    const candidate = this.rated(roster, attacks);
    const rival = this.bySource.get(source);
    if (!rival || isBetter(candidate, rival)) this.bySource.set(source, candidate);
    if (this.best === candidate) this.isSettled = this.settles(candidate);
    return candidate;
  }

  /** Searches widely on the best plan, and on any other that then looks better, until the best has been so judged. */
  async winner(clock: Clock): Promise<Candidate> {
    const { workers, parameters } = this.context;
    for (let best = this.best!; !best.isJudged; best = this.best!) {
      const { roster } = best;
      const jobs = wideJobs(
        workers.kernel.graph,
        roster,
        best.attacks,
        parameters,
        workers.size,
        0.7 * clock.secondsLeft,
      );
      const found = clock.isUp ? [] : await this.search(jobs);
      const [source] = [...this.bySource].find(([, candidate]) => candidate === best)!;
      this.bySource.set(source, { ...this.rated(roster, [...best.attacks, ...found]), isJudged: true });
    }
    return this.best!;
  }

  private async search(jobs: readonly SearchJob[]): Promise<Found[]> {
    return attacksFrom(jobs, await this.context.workers.share("search", jobs));
  }

  private rated(roster: Roster, found: readonly Found[]): Candidate {
    const { judge, workers, parameters } = this.context;
    const { graph } = workers.kernel;
    const aim = worstCase(graph.tables);
    const attacks = pruned(graph.rounds, found, (attack) => aim.costOf(attack), parameters.older);
    const length = graph.rounds * graph.guards;
    let walking = 0;
    for (let at = 0; at < roster.steps.length; at++) {
      const move = moveIn(roster.steps[at]);
      if (graph.guard.from[move] !== graph.guard.to[move])
        walking += roster.probabilities[Math.floor(at / length)];
    }
    return {
      roster,
      attacks,
      value: judge.valueOf(roster, attacks),
      rest: judge.costOfRest(attacks),
      walking,
    };
  }
}

function isBetter(one: Candidate, other: Candidate): boolean {
  const lead = (first: number, second: number): number =>
    Math.abs(first - second) > TIE * Math.max(Math.abs(first), Math.abs(second)) ? first - second : 0;
  return (lead(one.value, other.value) || lead(other.rest, one.rest) || other.walking - one.walking) > 0;
}
