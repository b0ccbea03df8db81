import { type Mix, type Plan, tieWidth, type Weights } from "@atsg/core/solver";
import { replyThrough } from "../../floor/floor.js";
import type { Board } from "../board.js";
import { Effects } from "../effects.js";
import { type Beam, StateGraph } from "../state-graph.js";
import { Endgames } from "./endgames.js";
import { PatrolMix } from "./patrol-mix.js";

export const PERCEIVED: Weights = { leader: 0, follower: 0, perceived: 1 };

/** The states that the first, rough search keeps at each place in each round. */
const BEAM_WIDTH = 8;

/** How to search for attacks. */
export interface AttackOptions {
  /** Past this many states it throws a `TooLargeError`. */
  readonly limit: number;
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
  private readonly rough?: StateGraph;
  private readonly age: number;

  constructor(
    readonly board: Board,
    mix: Mix,
    weights: Weights,
    { limit, withTies = false, width }: AttackOptions,
  ) {
    const { workspace } = board;
    workspace.clear();
    this.age = workspace.age;
    this.mix = new PatrolMix(board, mix, weights);
    const effects = new Effects(board.his, this.mix);
    // What he perceives adds up over the rounds in which he might be caught.
    const size = 2 * board.mostAtStake * (1 + (board.alpha ?? 1) * board.floor.rounds);
    this.margin = tieWidth(size, size, board.leastPayoffs.follower);
    if (width) {
      this.graph = new StateGraph(workspace, effects, { limit, beam: this.beamOf(width) });
      return;
    }
    // Walking back from the targets pays where he can wait outside, since his good attacks are then short.
    if (board.outsideSteps.length === 0) {
      this.graph = new StateGraph(workspace, effects, { limit });
      return;
    }
    this.graph = new StateGraph(workspace, effects, { limit, beam: this.beamOf(BEAM_WIDTH) });
    if (!this.graph.overflowed) return;
    this.rough = this.graph;
    const rounding = tieWidth(0, board.floor.rounds * this.largestWorth());
    const floor = this.rough.value[0] + (withTies ? -this.margin - rounding : rounding);
    const endgames = new Endgames(this.mix, effects, floor, limit);
    const exact = new StateGraph(workspace, effects, {
      limit,
      sieve: (graph, played) => endgames.sift(graph, played),
    });
    if (exact.value[0] >= this.rough.value[0] || withTies) this.graph = exact;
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
    const found = [...new Set([this.graph, this.rough ?? this.graph])].flatMap((graph) =>
      graph.bestStates().map(({ state, round, total }) => ({ graph, state, round, total })),
    );
    const attacks = new Map([this.best()].map((reply) => [reply.join(), reply]));
    // An attack is the best through many cells. Those that a listed one enters are passed over, if it is as good.
    const covered = new Set<number>();
    for (const { graph, state, round } of found.sort((one, other) => other.total - one.total)) {
      if (attacks.size === count) break;
      if (covered.has(round * this.board.his.size + graph.nodes[state])) continue;
      const places = graph.routeThrough(state).slice(1);
      places.forEach((place, round) => covered.add(round * this.board.his.size + place));
      const reply = replyThrough(this.board.floor, places);
      attacks.set(reply.join(), reply);
    }
    return [...attacks.values()];
  }

  /** Ranks a state by what it has collected, less half of the best theft for the patrols that have caught him. */
  private beamOf(width: number): Beam {
    const { worths, probabilities } = this.mix;
    const stake = worths.reduce((most, { missed, seenMissed }) => Math.max(most, missed + seenMissed), 0) / 2;
    return { width, costs: probabilities.map((probability) => stake * probability) };
  }

  private largestWorth(): number {
    return this.mix.worths.reduce(
      (most, { caught, missed, seenCaught, seenMissed }) =>
        Math.max(most, Math.abs(caught) + Math.abs(missed) + Math.abs(seenCaught) + Math.abs(seenMissed)),
      0,
    );
  }
}
