// Reroute: a plan for a whole shift. It rates a few plain plans, trains the best of them against the attacks that a
// search finds, and judges the result by a far wider search.
import { InputError, seededRandom, type Status } from "@atsg/core";
import type { ShiftTables } from "@atsg/core/shift";
import { leastSize, optimalityWidth } from "@atsg/core/solver";
import { lowest } from "./arrays.js";
import { strikesOf } from "./attacks/list.js";
import { Clock } from "./clock.js";
import type { RerouteOptions, ShiftSolution } from "./contract.js";
import { Graph } from "./graph.js";
import { Kernel } from "./kernel.js";
import { affordableNights, checkSize } from "./limits.js";
import { NightMaker } from "./nights/night-maker.js";
import { distinct, planOf, type Roster, rosterOf } from "./nights/roster.js";
import { parametersOf } from "./parameters.js";
import { type Candidate, Shortlist } from "./shortlist.js";
import { adopted } from "./starts/given.js";
import { obviousPosts, planSentries, standing } from "./starts/sentries.js";
import { planTour } from "./starts/tours.js";
import { assumptionOf, costOf, stakeOf } from "./thief.js";
import { Workers } from "./threads/workers.js";
import { trainForThief, trainForWorstCase } from "./training/stages.js";
import type { Context } from "./training/trainer.js";
import { Judge } from "./verdict/judge.js";
import { leastCost } from "./verdict/least-cost.js";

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
    search.context.workers.dismiss();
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
  /** Until the caller's starts are rated, the best plan may be worse than one of them, and is not reported. */
  private hasRatedGiven = false;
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
    const workers = new Workers(kernel, () => this.report());
    this.context = {
      workers,
      judge,
      parameters,
      random,
      counts: { epochs: 0, reroutes: 0, improvements: 0 },
    };
    this.maker = new NightMaker(graph, random);
    this.shortlist = new Shortlist(this.context, (candidate) => this.settles(candidate));
  }

  async run(): Promise<ShiftSolution> {
    const { context, shortlist } = this;
    const { parameters, judge } = context;
    const working = this.clock.share(1 - parameters.judgeShare);
    const plain = await this.rateStarts(working);
    const aimShare = judge.assumption.isCruel ? 0 : parameters.aimShare;
    await trainForWorstCase(context, shortlist, plain, working.share(1 - aimShare));
    if (aimShare > 0 && !shortlist.isSettled && !working.isUp)
      await trainForThief(context, shortlist, working);
    if (shortlist.isSettled) return { ...this.proven!, seconds: this.clock.seconds };
    const isCutShort = working.isUp || working.secondsLeft < working.limit / 4;
    const winner = await shortlist.winner(this.clock.share(0.7));
    const status = this.options.signal?.aborted ? "interrupted" : isCutShort ? "time-limit" : "feasible";
    return this.solutionOf(winner, status, this.clock.share(0.6));
  }

  /** Offers the plans to start from, and returns the safest of those that the caller did not give. */
  private async rateStarts(clock: Clock): Promise<Candidate> {
    const { graph, maker, shortlist, options } = this;
    const { workers, random, parameters } = this.context;
    const offer = async (roster: Roster | undefined): Promise<Candidate[]> => {
      const rated = roster ? [await shortlist.offer(roster)] : [];
      this.report();
      return rated;
    };
    const goesOn = (): boolean => !shortlist.isSettled && !clock.isUp;
    const first = rosterOf([standing(maker, obviousPosts(graph)[0])]);
    this.least = this.leastCosts(first);
    this.hasRatedGiven = !options.starts?.length;
    const plain = await offer(first);
    if (goesOn()) workers.hire(options.assistants?.() ?? []);
    for (const plan of options.starts ?? []) await offer(adopted(maker, plan, random));
    this.hasRatedGiven = true;
    this.report();
    const tourNights = Math.min(Math.ceil(parameters.mostNights / 4), affordableNights(graph));
    if (goesOn()) plain.push(...(await offer(planTour(maker, tourNights))));
    const sentries = clock.share(0.7).atMost(parameters.sentrySeconds);
    if (goesOn() && !sentries.isUp)
      plain.push(...(await offer(await planSentries(workers, maker, random, sentries))));
    return lowest(plain, ({ rest }) => rest)!;
  }

  private leastCosts(roster: Roster): { cost: number; rest: number } {
    const { tables, rounds } = this.graph;
    const { workers, judge } = this.context;
    const rest = leastCost(workers.kernel, roster);
    const costOn = (strike: number): number =>
      costOf(tables, Math.floor(strike / rounds), judge.leastSurvivals[strike]);
    return { cost: strikesOf(tables).reduce((most, strike) => Math.max(most, costOn(strike)), rest), rest };
  }

  /** No plan earns more against the assumed thief. */
  private get bound(): number {
    return this.context.judge.assumption.isCruel ? 0 - this.least.cost : this.graph.tables.capture.leader;
  }

  /** How close to the bound a value must be to count as optimal. */
  private get tolerance(): number {
    const { tables } = this.graph;
    const stakes = tables.targets.map((_, target) => stakeOf(tables, target));
    const scale = stakes.reduce((most, stake) => Math.max(most, stake), 0);
    return optimalityWidth(this.bound, scale, leastSize(stakes));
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
      !this.hasRatedGiven ||
      (candidate === this.reported?.candidate && seconds < this.reported.seconds + REPORT_PERIOD)
    )
      return;
    this.reported = { candidate, seconds };
    const solution = (): ShiftSolution => this.solutionOf(candidate, "interrupted", new Clock(0));
    this.options.onProgress?.({ seconds, value: candidate.value, solution });
  }
}
