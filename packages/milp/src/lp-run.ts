import {
  type Follower,
  type Game,
  InputError,
  type Payoffs,
  type Solution,
  type SolveOptions,
} from "@atsg/core";
import {
  buildBehaviour,
  buildPlan,
  fromRealization,
  isLinear,
  linearPerception,
  type Oracles,
  Run,
  type SequenceTree,
} from "@atsg/core/solver";
import { type Backend, type BackendName, type LinearProgram, loadBackend } from "./lp/backend.js";
import { CheckedModel } from "./lp/checked-model.js";
import { ExactSimplex } from "./lp/exact-simplex.js";
import type { RoundedProgram } from "./lp/program.js";
import { bestLeaf, helpedBound } from "./programs/cheap-bound.js";
import { fixedReplyProgram, likeliestReply, type ReplySequences } from "./programs/fixed-reply.js";
import { type PayoffTable, payoffTable, unitsOf } from "./programs/payoff-table.js";

/** As shares of `Run.tolerance`: how close a search tries to bring its bound, and what it puts up with. */
const SOUGHT_GAP = 0.01;
const ACCEPTED_GAP = 0.5;

/** Tiny probabilities are dropped as rounding error. An exact solution has none, so it is first multiplied by this. */
const ABOVE_DUST = 2 ** 100;

const UNCONFIRMED =
  "the game's payoffs or chances differ so widely in size that the LP solver's answers could not be confirmed";

/** What every LP method accepts. The follower must be linear. */
export interface LpOptions extends SolveOptions {
  /** "highs" by default. */
  readonly backend?: BackendName;
  /** Stop once the proven bound is within this of the value. 0 by default. */
  readonly gap?: number;
}

/** The leader's realisation plan, or a multiple of it, and what a program says that it earns. */
export interface Candidate {
  readonly realization: Float64Array;
  readonly value: number;
}

/** Whom a search works for. Values are in the program's units. */
export interface Client {
  /** No commitment worth this or less is wanted. */
  cutoff(): number;
  /** Told of each commitment found. */
  accept(candidate: Candidate): void;
}

export function requireLinear(method: string, follower?: Follower): void {
  if (follower?.appeal || follower?.quantal) {
    throw new InputError(
      `${method} cannot plan against a follower with ${follower.appeal ? "an appeal of his own" : "a lambda"}; the method auto can`,
    );
  }
  if (!follower || isLinear(follower)) return;
  throw new InputError(
    `${method} needs a linear follower, and ${JSON.stringify(follower.name)} is not; easg and o2uct take any`,
  );
}

/** A run of a sequence-form method. As a client, it keeps the best commitment of the whole game. */
export class LpRun extends Run implements Client {
  /** The size of the largest program, and the number of LPs solved. */
  readonly counts = { rows: 0, columns: 0, lps: 0 };
  /** What the programs divide payoffs by. */
  readonly unit: Payoffs;
  private readonly exact = new ExactSimplex(() => this.stopped());
  private knownTable?: PayoffTable;
  private scaledBound = Infinity;

  private constructor(
    method: string,
    game: Game,
    options: LpOptions,
    readonly backend: Backend,
    private readonly allowedGap: number,
  ) {
    super(method, game, options);
    requireTree(method, this.oracles);
    // This walks the whole tree, and refuses one that is too large before anything else is built.
    this.unit = unitsOf(this.form);
  }

  /** Reports a first strategy before any program is built, with a bound unless the method is a heuristic. */
  static async start(method: string, game: Game, options: LpOptions, isExact = true): Promise<LpRun> {
    const { gap = 0 } = options;
    if (!(gap >= 0)) throw new InputError(`the gap is ${gap}, but must be at least 0`);
    requireLinear(method, options.follower);
    const run = new LpRun(method, game, options, await loadBackend(options.backend), gap);
    if (isExact) run.proveScaled(bestLeaf(run.form) / run.unit.leader);
    await run.proceed();
    return run;
  }

  /** The whole game's payoffs, built on first use. */
  get table(): PayoffTable {
    const { form } = this;
    return (this.knownTable ??= payoffTable(form, linearPerception(form.leader, this.follower), this.unit));
  }

  /** The incumbent's value, plus the gap at which a search may stop. */
  cutoff(): number {
    return this.valuePlus(SOUGHT_GAP);
  }

  /** Offers a realisation plan. At infosets that `tree` lacks, the leader takes her first action. */
  accept({ realization }: Pick<Candidate, "realization">, tree: SequenceTree = this.form.leader): void {
    this.offer(fromRealization(tree, realization, this.oracles.leader));
  }

  /** The incumbent's reply. The oracles may be the game's own, so their infosets are matched by name. */
  get incumbentReply(): ReplySequences {
    const { follower } = this.form;
    const { reply } = this.incumbent;
    const firsts = new Map(follower.infosets.map(({ name, first }) => [name, first]));
    const played = new Set<number>();
    buildPlan(this.oracles.follower, ({ name }, position) => {
      if (firsts.has(name)) played.add(firsts.get(name)! + reply[position]);
      return reply[position];
    });
    return likeliestReply(follower, (sequence) => Number(played.has(sequence)));
  }

  /** Whether the bound is so close to the incumbent that a search has nothing left to do. */
  get isSettled(): boolean {
    return this.scaledBound <= this.cutoff();
  }

  /** Whether the bound is good enough. */
  get isProven(): boolean {
    return this.scaledBound <= this.valuePlus(ACCEPTED_GAP);
  }

  /** Records a bound given in a program's units. */
  proveScaled(bound: number): void {
    this.scaledBound = Math.min(this.scaledBound, bound);
    this.prove(bound * this.unit.leader);
  }

  /** Records a better bound that still needs no LP. */
  proveCheaply(): void {
    this.proveScaled(helpedBound(this.table));
  }

  /** Gets a bound and an incumbent before any large program is solved: the best for the reply to uniform play. */
  seed(): void {
    this.proveCheaply();
    this.offer(buildBehaviour(this.oracles.leader, ({ actions }) => actions.map(() => 1)));
    this.tryReply(this.table, this.incumbentReply, this);
  }

  createModel(program: RoundedProgram): CheckedModel {
    return new CheckedModel(this.backend, program, () => this.secondsLeft);
  }

  /** Gives a client the back end's best commitment to which a reply is a best response, if it finds one. */
  tryReply(table: PayoffTable, reply: ReplySequences, client: Client): void {
    this.consult(fixedReplyProgram(table, reply).build(), client, false);
  }

  /**
   * Gives a client the optimum of an LP whose first columns are a commitment, and returns a proven bound on it.
   * If the back end's commitment and bound do not meet, a small LP is solved again without rounding.
   */
  settle(program: RoundedProgram, client: Client): number {
    let bound = this.consult(program, client, true);
    if (bound <= client.cutoff()) return bound;
    const lenient = this.exact.solve(program, true);
    if (lenient === undefined) return bound;
    if (lenient === "infeasible") return -Infinity;
    bound = Math.min(bound, lenient.objective);
    if (bound <= client.cutoff()) return bound;
    // The lenient commitment leans on rounding errors. It is needed only where they have broken a true tie.
    const strict = this.exact.solve(program, false);
    const best = typeof strict === "object" ? strict : lenient;
    client.accept({ realization: best.values.map((mass) => mass * ABOVE_DUST), value: best.objective });
    return bound;
  }

  recordSize({ rows, variables }: LinearProgram): void {
    this.counts.rows = Math.max(this.counts.rows, rows.lower.length);
    this.counts.columns = Math.max(this.counts.columns, variables.lower.length);
  }

  /** Ends an exact method, and says why if it ran to its end without a proof. */
  conclude(statistics: Solution["statistics"] = {}): Solution {
    if (!this.stopped() && !this.isProven) this.doubt(UNCONFIRMED);
    return this.finish({ ...this.counts, ...statistics });
  }

  private valuePlus(shareOfTolerance: number): number {
    const gap = Math.max(this.allowedGap, shareOfTolerance * this.tolerance);
    return (this.incumbent.leader + gap) / this.unit.leader;
  }

  /** Hands the back end's optimum to a client. Returns a proven bound if one is wanted, and else Infinity. */
  private consult(program: RoundedProgram, client: Client, wantsBound: boolean): number {
    if (this.stopped()) return Infinity;
    const model = this.createModel(program);
    try {
      this.counts.lps++;
      const answer = model.solve();
      const { optimum } = answer;
      if (optimum) client.accept({ realization: optimum.values, value: optimum.objective });
      return wantsBound ? answer.bound() : Infinity;
    } finally {
      model.dispose();
    }
  }
}

/** Refuses a follower whose view of the game cannot be written into a program over its tree. */
export function requireTree(method: string, oracles: Oracles | undefined): void {
  if (!oracles?.departsFromTree) return;
  throw new InputError(
    `${method} works on the game's tree, and this follower expects moves that the tree does not offer; use branch-price`,
  );
}
