// The attacker's best routes against a lottery over patrols. Unless all routes are few enough to search, a beam finds a
// good one, and an exact search then follows only what may beat it.
import { TooLargeError } from "@atsg/core";
import { type Mix, type Plan, tieWidth, type Weights } from "@atsg/core/solver";
import { replyThrough } from "../../floor/floor.js";
import type { Board } from "../tables/board.js";
import { Effects } from "../tables/effects.js";
import { type GraphOptions, type Sieve, StateGraph } from "../tables/state-graph.js";
import { Tuning } from "../parameters.js";
import { Endgames } from "./endgames.js";
import { leadingAttacks } from "./leading.js";
import { PatrolMix } from "./patrol-mix.js";

export const PERCEIVED: Weights = { leader: 0, follower: 0, perceived: 1 };

/** The blurs of ever finer `Endgames`, and the most states that a graph may have before the next are tried. After these come exact ones. */
const TRIES = [
  { blur: 0.25, states: 60_000 },
  { blur: 0.06, states: 120_000 },
  { blur: 0.015, states: 600_000 },
];

/** How to search for attacks. */
export interface AttackOptions {
  /** Past this many states it throws a `TooLargeError`. */
  readonly limit: number;
  readonly tuning?: Tuning;
  readonly withTies?: boolean;
  /** Keeps only this many states at each place in each round. That is quick, but may miss the best attack. */
  readonly width?: number;
}

/** The attacks on a lottery over patrols whose outcomes, under some weights, are the highest or close to it. */
export class Attacks {
  readonly mix: PatrolMix;
  /** Holds the best attack and, if ties were asked for, every attack that is within `margin` of it. */
  readonly graph: StateGraph;
  /** No two attacks that differ by more than this can tie. */
  readonly margin: number;
  /** If `graph` holds only the best attacks, this holds a wider choice of good ones. */
  private readonly beam: StateGraph;
  private readonly age: number;
  private readonly tuning: Tuning;

  constructor(
    readonly board: Board,
    mix: Mix,
    weights: Weights,
    { limit, tuning = new Tuning(), withTies = false, width }: AttackOptions,
  ) {
    const { workspace } = board;
    workspace.clear();
    this.age = workspace.age;
    this.tuning = tuning;
    this.mix = new PatrolMix(board, mix, weights);
    const effects = new Effects(workspace, this.mix);
    // What he perceives adds up over the rounds in which he might be caught.
    const size = 2 * board.mostAtStake * (1 + (board.alpha ?? 1) * board.floor.rounds);
    this.margin = tieWidth(size, size, board.leastPayoffs.follower);
    const whole = width ? undefined : this.wholeGraph(effects, limit);
    this.graph = this.beam = whole ?? this.beamOf(effects, width ?? tuning.parameters.replyWidth, limit);
    if (whole || width || !this.graph.overflowed) return;
    const rounding = tieWidth(0, board.floor.rounds * this.largestWorth());
    const cutoff = this.graph.value[0] + (withTies ? -this.margin - rounding : rounding);
    const exact = this.sifted(effects, cutoff, limit);
    if (exact.value[0] >= this.graph.value[0] || withTies) this.graph = exact;
  }

  /** False once the board has been asked another question, which overwrites the graphs. */
  get isIntact(): boolean {
    return this.age === this.board.workspace.age;
  }

  /** The attack of the highest outcome. */
  best(): Plan {
    return replyThrough(this.board.floor, this.graph.nodesAfter(0));
  }

  /** Up to `count` attacks, the best first. Each is the best that was found through some place in some round. */
  leading(count: number): Plan[] {
    return leadingAttacks(this.board, [...new Set([this.graph, this.beam])], this.best(), count);
  }

  /** The graph of all attacks, if it is small. It is not tried where he can wait outside, as sifting then leaves only short attacks. */
  private wholeGraph(effects: Effects, limit: number): StateGraph | undefined {
    const { wholeStates } = this.tuning.parameters;
    if (wholeStates === 0 || this.board.outsideSteps.length > 0) return undefined;
    const graph = this.graphWithin(effects, { limit: Math.min(limit, wholeStates) });
    this.tuning.count("wholeGraph", graph !== undefined);
    return graph;
  }

  /** The graph of the attacks that may reach a cutoff. Coarse endgames are quick, and finer ones follow only if they leave it large. */
  private sifted(effects: Effects, cutoff: number, limit: number): StateGraph {
    const sieveOf = (blur: number): Sieve => {
      const endgames = new Endgames(this.mix, effects, cutoff, limit, blur);
      return (graph, played) => endgames.sift(graph, played);
    };
    for (const { blur, states } of this.tuning.parameters.merging ? TRIES : []) {
      const graph = this.graphWithin(effects, { limit: Math.min(limit, states), sieve: sieveOf(blur) });
      this.tuning.count("merging", graph !== undefined);
      if (graph) return graph;
    }
    return new StateGraph(effects, { limit, sieve: sieveOf(0) });
  }

  /** Gives nothing, and frees its tables, if the graph is too large. */
  private graphWithin(effects: Effects, options: GraphOptions): StateGraph | undefined {
    const { workspace } = this.board;
    const mark = workspace.ints(0);
    try {
      return new StateGraph(effects, options);
    } catch (error) {
      if (!(error instanceof TooLargeError)) throw error;
      workspace.release(mark);
      return undefined;
    }
  }

  /** A graph of only the most promising states. Each patrol that has caught him counts as costing him the greatest loot too. */
  private beamOf(effects: Effects, width: number, limit: number): StateGraph {
    const { worths, probabilities } = this.mix;
    const loot = worths.reduce((most, { missed, seenMissed }) => Math.max(most, missed + seenMissed), 0);
    return new StateGraph(effects, {
      limit,
      beam: { width, costs: probabilities.map((share) => loot * share) },
    });
  }

  private largestWorth(): number {
    return this.mix.worths.reduce(
      (most, { caught, missed, seenCaught, seenMissed }) =>
        Math.max(most, Math.abs(caught) + Math.abs(missed) + Math.abs(seenCaught) + Math.abs(seenMissed)),
      0,
    );
  }
}
