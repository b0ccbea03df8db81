import { InputError } from "../errors.js";
import { valuesOf } from "../evaluate.js";
import { type Follower, followerIn } from "../follower.js";
import type { Game } from "../game/game.js";
import { guaranteeOf } from "../guarantee/guarantee.js";
import { withRoundShares } from "../guarantee/round-shares.js";
import { WorstCase } from "../guarantee/worst-case.js";
import type { Oracles } from "../oracles/oracles.js";
import type { ReplyOutcome } from "../oracles/outcome.js";
import { responseTo, summingOracles } from "../oracles/response.js";
import { oraclesOf } from "../oracles/tree-oracles.js";
import { type Random, seededRandom } from "../random.js";
import { type SequenceForm, sequenceForm } from "../sequence-form/sequence-form.js";
import type { Commitment } from "../strategy/behaviour.js";
import { buildPlan } from "../strategy/plan.js";
import { nameCommitment, readCommitment, type Strategy } from "../strategy/strategy.js";
import { optimalityWidth, ROUNDING } from "../tolerances.js";
import type { Solution, SolveOptions, Status } from "./contract.js";

/** Milliseconds between reports of progress. */
const REPORT_PERIOD = 100;

/** Node can turn its event loop at once. A browser's timer waits some milliseconds, so it is asked seldom. */
const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => unknown };

/** Milliseconds of work between turns of the event loop, in which an abort or a message can arrive. */
const SLICE = setImmediate ? 5 : REPORT_PERIOD;

/** Seconds after the time limit in which a run may still round its plan's shares and evaluate it. */
const GRACE = 0.2;

/** What the last incumbent costs, in evaluations: to end the search and round its shares, and then to name and describe it. */
const LAST_EVALUATIONS = { rounding: 2, answer: 10 };

/** Naming a long strategy can take longer than evaluating it. So the answer costs at least this many calls of `finish`. */
const LAST_FINISHES = 5;

/** A search ends early to leave time for those, but by no more than this share of its time limit. */
const MOST_RESERVE = 0.25;

const UNDECIDED =
  "the follower's payoffs differ so widely in size that doubles cannot tell which reply he prefers";
const BEATEN_BOUND =
  "the strategy earns more than the computed bound, so it may rest on a tie that is only rounding error";

/** The best commitment so far, with the follower's response to it. */
export interface Incumbent extends ReplyOutcome {
  readonly commitment: Commitment;
}

/** Whether some options ask for the best guarantee, rather than for the equilibrium. */
export function seeksGuarantee({ slack, follower }: SolveOptions): boolean {
  return slack !== undefined || follower?.range !== undefined;
}

/** What every solver shares: the clock, the incumbent, the bound, progress and the final report. */
export class Run {
  readonly follower: Follower;
  readonly oracles: Oracles;
  readonly random: Random;
  /** What judges commitments, if the run maximises the guarantee. */
  readonly worstCase?: WorstCase;
  private readonly started = performance.now();
  private lastTurn = this.started;
  private lastReport = this.started;
  private bound = Infinity;
  private best: Incumbent;
  private expanded?: SequenceForm;
  private stopReason?: Status;
  #caveat?: string;
  #merit: number;
  /** The merit of the best of the caller's `starts`. */
  #startMerit = -Infinity;
  #reported = false;
  #keptBack = 0;
  /** How long the incumbent's evaluation took. */
  #evaluationSeconds = 0;
  /** How long `finish` took, when a listener last asked for the solution so far. */
  #finishSeconds = 0;

  /**
   * A method that can maximise the guarantee says so with `{ guarantees: true }`, and one that heeds a follower's
   * `appeal` and `quantal` with `{ choices: true }`. Any other refuses them.
   */
  constructor(
    readonly method: string,
    private readonly game: Game,
    private readonly options: SolveOptions = {},
    abilities: { readonly guarantees?: boolean; readonly choices?: boolean } = {},
  ) {
    if (options.timeLimit !== undefined && !(options.timeLimit >= 0)) {
      throw new InputError(`the time limit is ${options.timeLimit}, but must be at least 0 seconds`);
    }
    const { lambda } = options as { lambda?: number };
    if (lambda !== undefined) {
      throw new InputError(`there is no option "lambda"; write { follower: quantal(${lambda}) } instead`);
    }
    this.follower = followerIn(options);
    this.random = seededRandom(options.seed ?? 1);
    const { name, appeal, quantal } = this.follower;
    if (seeksGuarantee(options)) {
      // `WorstCase` refuses a follower with an appeal or a lambda, and gives the better reason.
      if (!abilities.guarantees && !appeal && !quantal) {
        throw new InputError(
          `${method} finds only the equilibrium, so it takes no slack and no range of alpha; branch-price maximises the guarantee`,
        );
      }
      const { ends } = (this.worstCase = new WorstCase(game, this.follower, options.slack));
      this.oracles = this.worstCase.oraclesAt((ends[0] + 1) / 2);
    } else {
      const form = game.oracles || appeal ? undefined : this.form;
      this.oracles = (quantal ? summingOracles : oraclesOf)(game, this.follower, form);
    }
    if ((appeal || quantal) && !abilities.choices) {
      throw new InputError(
        `${method} cannot plan against ${appeal ? `"${name}"` : "a follower with a lambda"}; ` +
          "the method auto, which is solve in @atsg/milp, can",
      );
    }
    const commitment = [{ plan: buildPlan(this.oracles.leader, () => 0), probability: 1 }];
    this.best = { ...responseTo(this.oracles, this.follower, commitment), commitment };
    this.#merit = this.worstCase?.of(commitment).value ?? this.best.leader;
    for (const start of options.starts ?? []) {
      this.consider(readCommitment(this.oracles, start));
      this.#startMerit = this.#merit;
    }
  }

  /** What the run maximises, for the incumbent: its guarantee, or else its value. */
  get merit(): number {
    return this.#merit;
  }

  /** The lowest bound proven so far; Infinity if there is none. */
  get upperBound(): number {
    return this.bound;
  }

  /** The game's sequence form, built on first use. */
  get form(): SequenceForm {
    return (this.expanded ??= sequenceForm(this.game));
  }

  /** There always is one: a run starts with the plan of first actions. */
  get incumbent(): Incumbent {
    return this.best;
  }

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  /** The time that the search still has, less what evaluating its last plan will take. Infinity without a time limit. */
  get secondsLeft(): number {
    const { timeLimit = Infinity } = this.options;
    const needed = LAST_EVALUATIONS.rounding * this.#evaluationSeconds + this.#answerSeconds;
    const reserve = Math.max(this.#keptBack, Math.min(needed, MOST_RESERVE * timeLimit));
    return Math.max(0, timeLimit - reserve - this.seconds);
  }

  /** About how long it takes to turn the incumbent into an answer. */
  get #answerSeconds(): number {
    return Math.max(LAST_EVALUATIONS.answer * this.#evaluationSeconds, LAST_FINISHES * this.#finishSeconds);
  }

  /**
   * Makes the time run out at least so many seconds early.
   * @deprecated A run times its evaluations, and leaves time for the last ones by itself.
   */
  keepBack(seconds: number): void {
    this.#keptBack = seconds;
  }

  /** Whether time is up or the caller has aborted. A solver that sees true must wind up. */
  stopped(): boolean {
    if (this.options.signal?.aborted) this.stopReason ??= "interrupted";
    else if (this.secondsLeft === 0) this.stopReason ??= "time-limit";
    return this.stopReason !== undefined;
  }

  /** For a solver's loop: reports progress and lets the event loop turn now and then; false once stopped. */
  async proceed(): Promise<boolean> {
    const now = performance.now();
    if (!this.#reported) this.report();
    if (now - this.lastTurn > SLICE) {
      if (now - this.lastReport > REPORT_PERIOD) this.report();
      await new Promise<void>((resolve) => (setImmediate ?? setTimeout)(resolve));
      this.lastTurn = performance.now();
    }
    return !this.stopped();
  }

  /** Finds the best reply to a commitment, and keeps the commitment if it is the best yet. Do not change it afterwards. */
  offer(commitment: Commitment): ReplyOutcome {
    const before = this.best;
    const response = this.consider(commitment);
    if (this.best !== before) this.report();
    return response;
  }

  private consider(commitment: Commitment): ReplyOutcome {
    const began = this.seconds;
    const response = responseTo(this.oracles, this.follower, commitment);
    if (response.leader <= this.#merit) return response;
    const merit = this.worstCase?.of(commitment, this.#merit).value ?? response.leader;
    if (merit > this.#merit) {
      this.best = { ...response, commitment };
      this.#merit = merit;
      this.#evaluationSeconds = this.seconds - began;
    }
    return response;
  }

  /**
   * For a run that maximises the guarantee: trades at most `loss` of it for fewer pure strategies with rounder shares.
   * It never costs a proof, turns a guarantee of 0 into a loss, or falls behind a start. Returns what it did cost.
   */
  roundShares(loss: number): number {
    const { worstCase, best, bound, tolerance, merit } = this;
    const kept = Math.max(this.#startMerit, merit > -tolerance ? Math.min(merit, 0) : -Infinity);
    const least = Math.max(
      bound - merit <= tolerance ? Math.max(bound, merit) - 0.9 * tolerance : merit - loss,
      // A candidate must be strictly above this, and may equal what is kept.
      kept - ROUNDING * Math.max(Math.abs(kept), tolerance),
    );
    const deadline = Math.max(this.seconds, this.options.timeLimit ?? Infinity) + GRACE - this.#answerSeconds;
    const commitment =
      worstCase && withRoundShares(worstCase, best.commitment, least, () => this.seconds < deadline);
    if (!commitment) return 0;
    this.best = { ...this.oracles.bestReply(commitment), commitment };
    this.#merit = worstCase.of(commitment).value;
    return Math.max(0, merit - this.#merit);
  }

  /** Records a proof that no commitment is worth more than this. The proof must not rest on the incumbent's value. */
  prove(upperBound: number): void {
    this.bound = Math.min(this.bound, upperBound);
  }

  /** Records why the method may end without a proof. The solution gives it as `caveat` if it is only `feasible`. */
  doubt(reason: string): void {
    this.#caveat ??= reason;
  }

  /** Stops the run as a time limit would, but with the status `feasible` and this reason as its `caveat`. */
  giveUp(reason: string): void {
    this.stopReason ??= "feasible";
    this.#caveat = reason;
  }

  /** Evaluates the incumbent afresh. The status is `optimal` only if that value meets the proven bound. */
  finish(statistics: Solution["statistics"] = {}): Solution {
    const began = this.seconds;
    const strategy = this.strategyOf(this.best.commitment);
    const behaviour = readCommitment(this.oracles, strategy);
    const response = responseTo(this.oracles, this.follower, behaviour);
    const { guarantee, ...worstCase } = this.worstCase
      ? guaranteeOf(this.worstCase, this.follower, behaviour)
      : { guarantee: undefined, replies: [] };
    const values = valuesOf(this.oracles, response);
    const merit = guarantee ?? values.leaderValue;
    const undecided = response.undecided && !this.worstCase;
    const upperBound = this.boundAbove(merit);
    const met = upperBound !== null && upperBound - merit <= this.tolerance;
    const status = met && !undecided ? "optimal" : (this.stopReason ?? "feasible");
    const beaten = upperBound === null && this.bound < Infinity;
    const caveat = undecided ? UNDECIDED : beaten ? BEATEN_BOUND : this.#caveat;
    this.#finishSeconds = this.seconds - began;
    return {
      method: this.method,
      status,
      ...values,
      ...(guarantee !== undefined && { guarantee, worstCase }),
      upperBound,
      ...(status === "feasible" && caveat && { caveat }),
      seconds: this.seconds,
      strategy,
      statistics,
    };
  }

  /** How close a bound must be to the incumbent's value to prove it optimal. */
  get tolerance(): number {
    return this.toleranceAt(this.#merit);
  }

  /** The same for a value that has not been offered yet. */
  toleranceAt(value: number): number {
    const { scale, leastPayoffs } = this.oracles;
    return optimalityWidth(value, scale.leader, leastPayoffs?.leader);
  }

  /** A bound that a real strategy clearly beats came from a numerical failure, and proves nothing. */
  private boundAbove(value: number): number | null {
    return this.bound === Infinity || this.bound < value - this.tolerance
      ? null
      : Math.max(this.bound, value);
  }

  private strategyOf(commitment: Commitment): Strategy {
    return nameCommitment(this.oracles, commitment);
  }

  private report(): void {
    this.lastReport = performance.now();
    this.#reported = true;
    const { leader, commitment } = this.best;
    this.options.onProgress?.({
      method: this.method,
      seconds: this.seconds,
      leaderValue: leader,
      ...(this.worstCase && { guarantee: this.#merit }),
      upperBound: this.boundAbove(this.#merit),
      strategy: () => this.strategyOf(commitment),
      solution: () => this.finish(),
    });
  }
}
