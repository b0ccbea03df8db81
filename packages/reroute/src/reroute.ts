// Reroute: a plan for a whole shift. It rates a few plain plans, trains the best of them against the attacks that a
// search finds, and judges the result by a far wider search.
import { InputError, seededRandom, type Status } from "@atsg/core";
import type { ShiftTables } from "@atsg/core/shift";
import { lowest } from "./arrays.js";
import { strikesOf } from "./attacks/list.js";
import { safestByTarget } from "./attacks/pool.js";
import { Clock } from "./clock.js";
import type { RerouteOptions, ShiftSolution } from "./contract.js";
import { Graph } from "./graph.js";
import { Kernel } from "./kernel.js";
import { affordableNights, checkSize } from "./limits.js";
import { NightMaker } from "./nights/night-maker.js";
import { distinct, evened, planOf, type Roster, rosterOf } from "./nights/roster.js";
import { parametersOf } from "./parameters.js";
import { type Candidate, Shortlist } from "./shortlist.js";
import { adopted } from "./starts/given.js";
import { obviousPosts, planSentries, standing } from "./starts/sentries.js";
import { planTour } from "./starts/tours.js";
import { assumptionOf, costOf, stakeOf } from "./thief.js";
import { Crew } from "./threads/crew.js";
import { aimsAt, worstCase } from "./training/aim.js";
import { train } from "./training/train.js";
import { type Context, Trainer } from "./training/trainer.js";
import { Judge } from "./verdict/judge.js";
import { leastCost } from "./verdict/least-cost.js";

/** A value this close to its bound, as a share of the greatest stake, is optimal. */
const OPTIMALITY = 1e-9;

/** A bound says nothing unless it proves at least this share of the plan's cost. */
const TELLING = 0.25;

/** Seconds between reports of progress, unless the best plan has changed. */
const REPORT_PERIOD = 0.1;

/** Plans a whole shift. Throws an `InputError` if it finds no night that keeps the duties. */
export async function reroute(tables: ShiftTables, options: RerouteOptions = {}): Promise<ShiftSolution> {
  const { timeLimit = 60 } = options;
  if (!(timeLimit >= 0))
    throw new InputError(`the time limit is ${timeLimit}, but must be at least 0 seconds`);
  const clock = new Clock(timeLimit, options.signal);
  checkSize(tables);
  const search = new Search(new Graph(tables), options, clock);
  try {
    return await search.run();
  } finally {
    search.context.crew.dismiss();
  }
}

class Search {
  readonly context: Context;
  private readonly maker: NightMaker;
  private readonly shortlist: Shortlist;
  /** What the worst thief costs her at least, whatever the plan: in the whole night, and in the part that can be protected. */
  private least = { cost: 0, rest: 0 };
  /** The answer, once a plan has settled the search. */
  private proven?: ShiftSolution;
  private reported?: { candidate: Candidate; seconds: number };

  constructor(
    private readonly graph: Graph,
    private readonly options: RerouteOptions,
    private readonly clock: Clock,
  ) {
    const parameters = parametersOf(options.parameters);
    const kernel = new Kernel(graph);
    const random = seededRandom(options.seed ?? 1);
    const judge = new Judge(kernel, assumptionOf(graph.tables, options), parameters);
    const crew = new Crew(kernel, () => this.report());
    this.context = { crew, judge, parameters, random, counts: { epochs: 0, reroutes: 0, improvements: 0 } };
    this.maker = new NightMaker(graph, random);
    this.shortlist = new Shortlist(this.context, (candidate) => this.settles(candidate));
  }

  async run(): Promise<ShiftSolution> {
    const { parameters, judge } = this.context;
    const working = this.clock.share(1 - parameters.judgeShare);
    await this.rateStarts(working);
    const aimShare = judge.assumption.isCruel ? 0 : parameters.aimShare;
    await this.trainForWorstCase(working.share(1 - aimShare));
    if (aimShare > 0) await this.trainForThief(working);
    if (this.shortlist.isSettled) return { ...this.proven!, seconds: this.clock.seconds };
    const isCutShort = working.secondsLeft < working.limit / 4;
    const winner = await this.shortlist.winner(this.clock.share(0.7));
    const status = this.options.signal?.aborted ? "interrupted" : isCutShort ? "time-limit" : "feasible";
    return this.solutionOf(winner, status, this.clock.share(0.6));
  }

  private async rateStarts(clock: Clock): Promise<void> {
    const { graph, maker, shortlist, options } = this;
    const { crew, random, parameters } = this.context;
    const offer = async (roster: Roster | undefined): Promise<void> => {
      if (roster) await shortlist.offer(roster);
      this.report();
    };
    const first = rosterOf([standing(maker, obviousPosts(graph)[0])]);
    this.least = this.leastCosts(first);
    await offer(first);
    if (!shortlist.isSettled && !clock.isUp) crew.hire(options.assistants?.() ?? []);
    for (const plan of options.starts ?? []) await offer(adopted(maker, plan, random));
    const goesOn = (): boolean => !shortlist.isSettled && !clock.isUp;
    if (goesOn()) await offer(planTour(maker, Math.min(parameters.mostNights / 4, affordableNights(graph))));
    if (goesOn() && parameters.sentrySeconds > 0)
      await offer(await planSentries(crew, maker, random, clock.share(0.5).atMost(parameters.sentrySeconds)));
  }

  private async trainForWorstCase(clock: Clock): Promise<void> {
    const { context, shortlist, graph } = this;
    const { firstNights, mostNights, epochs } = context.parameters;
    const { roster, attacks } = shortlist.safest;
    const most = Math.min(mostNights, affordableNights(graph));
    // A plan that was trained before keeps its nights.
    const nights = Math.min(
      most,
      roster.probabilities.length > mostNights / 4 ? roster.probabilities.length : firstNights,
    );
    const trainer = new Trainer(context, worstCase(graph.tables), evened(roster, nights), attacks);
    await train(context, trainer, shortlist, { clock, epochs, checkpoints: 12, grows: true });
  }

  /** Tries briefly to deter the thief, and to lure him to a few targets, and then goes on with what did best. */
  private async trainForThief(clock: Clock): Promise<void> {
    const { context, shortlist, graph } = this;
    const { judge, parameters } = context;
    if (shortlist.isSettled || clock.isUp) return;
    const { roster, attacks } = shortlist.safest;
    const safest = safestByTarget(graph.tables.targets.length, attacks);
    const aims = aimsAt(
      graph.tables,
      judge.assumption,
      safest,
      judge.playSafest(roster, planOf(graph, roster), attacks).safest,
    );
    const start = evened(
      roster,
      Math.min(2 * parameters.firstNights, parameters.mostNights, affordableNights(graph)),
    );
    const trials = clock.share(0.5);
    const results = new Map<Trainer, number>();
    for (const [index, aim] of aims.entries()) {
      const trainer = new Trainer(context, aim, start, attacks);
      const course = {
        clock: trials.share(1 / (aims.length - index)),
        epochs: parameters.epochs / 10,
        checkpoints: 2,
        grows: false,
      };
      results.set(trainer, await train(context, trainer, shortlist, course));
    }
    const best = lowest(results.keys(), (trainer) => -results.get(trainer)!);
    if (best)
      await train(context, best, shortlist, {
        clock,
        epochs: parameters.epochs / 2,
        checkpoints: 12,
        grows: true,
      });
  }

  private leastCosts(roster: Roster): { cost: number; rest: number } {
    const { tables, rounds } = this.graph;
    const { crew, judge } = this.context;
    const rest = leastCost(crew.kernel, roster);
    const costOn = (strike: number): number =>
      costOf(tables, Math.floor(strike / rounds), judge.leastSurvivals[strike]);
    return { cost: strikesOf(tables).reduce((most, strike) => Math.max(most, costOn(strike)), rest), rest };
  }

  /** No plan earns more against the assumed thief. */
  private get bound(): number {
    return this.context.judge.assumption.isCruel ? 0 - this.least.cost : this.graph.tables.capture.leader;
  }

  private get tolerance(): number {
    const { tables } = this.graph;
    return (
      OPTIMALITY * tables.targets.reduce((most, _, target) => Math.max(most, stakeOf(tables, target)), 0)
    );
  }

  /** Whether a plan is proven the best, and leaves nothing to gain in the rest of the night either. */
  private settles(candidate: Candidate): boolean {
    const { tolerance } = this;
    if (candidate.value < this.bound - tolerance || candidate.rest > this.least.rest + tolerance)
      return false;
    const solution = this.solutionOf(candidate, "feasible", this.clock.share(0.2));
    this.proven = solution.status === "optimal" ? solution : undefined;
    return this.proven !== undefined;
  }

  private solutionOf(candidate: Candidate, status: Status, clock: Clock): ShiftSolution {
    const { judge, counts } = this.context;
    const roster = distinct(candidate.roster);
    const verdict = judge.verdictOn(roster, candidate.attacks, clock);
    const proven = verdict.guarantee ?? (verdict.exhaustive ? verdict.reply.leaderValue : -Infinity);
    const isOptimal = proven >= this.bound - this.tolerance;
    return {
      method: "reroute",
      status: isOptimal ? "optimal" : status,
      ...verdict,
      plan: planOf(this.graph, roster),
      upperBound:
        isOptimal || this.bound < Math.min(0, TELLING * candidate.value)
          ? Math.max(this.bound, proven)
          : null,
      seconds: this.clock.seconds,
      statistics: { nights: roster.probabilities.length, ...counts },
    };
  }

  private report(): void {
    const candidate = this.shortlist.best;
    const { seconds } = this.clock;
    if (
      !candidate ||
      (candidate === this.reported?.candidate && seconds < this.reported.seconds + REPORT_PERIOD)
    )
      return;
    this.reported = { candidate, seconds };
    const solution = (): ShiftSolution => this.solutionOf(candidate, "interrupted", new Clock(0));
    this.options.onProgress?.({ seconds, value: candidate.value, solution });
  }
}
