import {
  type Cut,
  type Mix,
  type Opponent,
  type Pair,
  type Plan,
  type Price,
  type Pricing,
  pricingOf,
  type ReplyOutcome,
  type ReplySet,
  type ReplySpace,
  type Weights,
} from "@atsg/core/solver";
import type { AttackGraph, AttackState } from "./attack-graph.js";
import { BestPlays, type Play } from "./best-plays.js";
import { Pursuit } from "./pursuit.js";
import type { RouteOutcomes } from "./route-outcomes.js";
import { holds, RouteSets } from "./route-sets.js";
import { PlanPlayer, type Situation } from "./situations.js";

/** How many pairs one pricing offers, and how many rivals one mix. More mean fewer LP solves, but larger LPs. */
const PAIRS = 8;
const RIVALS = 8;

const PERCEIVED: Weights = { leader: 0, follower: 0, perceived: 1 };

/** The attacker's routes as branch and bound sees them. */
export class SearchSpace extends RouteSets implements ReplySpace {
  readonly hasExactPrices = true;
  private readonly player: PlanPlayer;

  constructor(
    graph: AttackGraph,
    private readonly start: Situation,
    private readonly outcomesOf: (mix: Mix) => RouteOutcomes,
  ) {
    super(graph);
    this.player = new PlanPlayer(start);
  }

  price(set: ReplySet, cut: Cut, floor: number): Price {
    return this.priceWeighted(set, pricingOf(cut), floor);
  }

  priceWeighted(set: ReplySet, { own, rivals }: Pricing, floor: number): Price {
    const pursuit = new Pursuit(this.graph, this.start.post, rivals);
    const plays = new BestPlays(this.graph, pursuit, set, own, floor);
    const { bound } = plays;
    if (!(bound > floor)) return { bound, pairs: [] };
    const best = plays.endings
      .filter((play) => play !== undefined)
      .sort((one, other) => other.score - one.score)
      .slice(0, PAIRS)
      .map(roundsOf);
    const used = plays.usedEdges();
    // Scores are summed forwards and backwards, which rounding may put on either side of the floor.
    for (const { edge } of best.flat()) used[edge.id] ||= 1;
    return {
      bound,
      pairs: best.map((rounds) => this.pairOf(pursuit, rounds)),
      narrowed: this.narrow(set, used),
    };
  }

  against(reply: Plan): Opponent {
    const { player } = this;
    const path = this.graph.pathOf(reply);
    return {
      pair(plan) {
        const { rounds, ...outcome } = player.play(plan, path);
        return { plan, reply: reply.slice(0, rounds), ...outcome };
      },
      perceived: (plan) => player.play(plan, path).perceived,
      outcome(plan) {
        const { leader, follower, perceived } = player.play(plan, path);
        return { leader, follower, perceived };
      },
    };
  }

  respond(mix: Mix): { response: ReplyOutcome; rivals: readonly Plan[] } {
    const outcomes = this.outcomesOf(mix);
    const rivals = outcomes.leading(PERCEIVED, RIVALS).map(({ reply }) => reply);
    return { response: outcomes.best("for-leader"), rivals };
  }

  leadingReplies(mix: Mix, weights: Weights): readonly Plan[] {
    return this.outcomesOf(mix)
      .leading(weights, RIVALS)
      .map(({ reply }) => reply);
  }

  private pairOf(pursuit: Pursuit, rounds: readonly Play[]): Pair {
    const forced = rounds.map(({ move, edge: { next }, from }, round) => ({
      move,
      seen: next && round + 1 < rounds.length ? from.hers.post.round.moves[move].sightings[next.tracks] : -1,
    }));
    return this.against(rounds.map(({ edge }) => edge.action)).pair(pursuit.plan(this.start, forced));
  }

  /** Keeps the edges that a good play takes, and all that can follow where a good play ends in his capture. */
  private narrow(set: ReplySet, used: Uint8Array): ReplySet {
    const afterCapture = new Set<AttackState>();
    for (const state of this.graph.layers.flat()) {
      const free = afterCapture.has(state);
      for (const edge of state.edges) {
        if (free && holds(set, edge)) used[edge.id] = 2;
        if (used[edge.id] === 2 && edge.next) afterCapture.add(edge.next);
      }
    }
    return this.routesOver(({ id }) => used[id] > 0);
  }
}

/** A play's rounds, the first one first. */
function roundsOf(last: Play): Play[] {
  const rounds = [last];
  while (rounds[0].from.from) rounds.unshift(rounds[0].from as Play);
  return rounds;
}
