import type { Follower, Payoffs } from "@atsg/core";
import {
  type Behaviour,
  type Choice,
  type Commitment,
  type Infoset,
  leastSize,
  type Oracles,
  type Outcome,
  payoffScale,
  type Plan,
  type ReplyOutcome,
  type ReplySpace,
  type ReplySum,
  type Ties,
  toBehaviour,
  type WeightedReply,
  type Weights,
} from "@atsg/core/solver";
import { CAUGHT, OUT_OF_TIME, type SearchRules } from "../rules.js";
import { AttackGraph } from "./attack-graph.js";
import { Posts } from "./posts.js";
import { Pursuit } from "./pursuit.js";
import { follow, RouteOutcomes } from "./route-outcomes.js";
import { SearchSpace } from "./search-space.js";
import { PatrolInfoset, Situation } from "./situations.js";

/** The oracles of a Search game for a linear follower. They never expand the game's tree. */
export class SearchOracles implements Oracles {
  readonly leader: readonly Infoset[];
  readonly follower: readonly Infoset[];
  readonly scale: Payoffs;
  readonly leastPayoffs: Payoffs;
  private readonly graph: AttackGraph;
  private readonly start: Situation;

  constructor(rules: SearchRules, model: Follower) {
    this.graph = new AttackGraph(rules);
    this.start = new Situation(new Map(), 0, new Posts(this.graph, model).start, 0, [this.graph.root]);
    this.leader = [new PatrolInfoset(this.start)];
    this.follower = [this.graph.infoset];
    const { layers, steps } = this.graph;
    const edges = layers.flat().flatMap((state) => state.edges);
    const prizes = new Set(edges.flatMap(({ step }) => rules.prizes[steps[step].to] ?? []));
    const endings = [CAUGHT, OUT_OF_TIME, ...prizes];
    const [hers, his] = [endings.map(({ leader }) => leader), endings.map(({ follower }) => follower)];
    this.scale = payoffScale(hers, his);
    this.leastPayoffs = { leader: leastSize(hers), follower: leastSize(his) };
  }

  outcome(commitment: Commitment, reply: Plan): Outcome {
    return follow(this.behaviourOf(commitment), this.graph.pathOf(reply));
  }

  bestReply(commitment: Commitment, ties: Ties = "for-leader"): ReplyOutcome {
    return this.outcomes(commitment).best(ties);
  }

  weightedReply(commitment: Commitment, weights: Weights): ReplyOutcome {
    return this.outcomes(commitment).leading(weights, 1)[0];
  }

  replySum(commitment: Commitment): (weights: Weights) => ReplySum {
    const outcomes = this.outcomes(commitment);
    return (weights) => outcomes.sum(weights);
  }

  bestPlan(replies: readonly WeightedReply[]): { plan: Plan; value: number } {
    const rivals = replies.map(({ reply, leader, perceived }) => ({
      rival: reply,
      weights: { leader, follower: 0, perceived },
    }));
    const pursuit = new Pursuit(this.graph, this.start.post, rivals);
    return { plan: pursuit.plan(this.start), value: pursuit.root.value };
  }

  sequencePayoffs(reply: Plan): (infoset: Infoset, action: number) => Payoffs {
    const path = this.graph.pathOf(reply);
    /** Whether the reply, uncaught, leaves the tracks that she has seen on the way to an infoset. */
    const reaches = (infoset: PatrolInfoset): boolean => {
      for (let at = infoset; at.previous; at = at.previous) {
        const { round, post, seen } = at.situation;
        const edge = path.at(round - 1);
        const { ends, moves } = at.previous.situation.post.round;
        if (!edge?.next || ends[edge.step * moves.length + at.move]) return false;
        if (post.sightings[edge.next.tracks] !== seen) return false;
      }
      return true;
    };
    return (infoset, action) => {
      if (!reaches(infoset as PatrolInfoset)) return OUT_OF_TIME;
      const { round, post } = (infoset as PatrolInfoset).situation;
      const entry = path[round].step * infoset.actions.length + action;
      return { leader: post.round.leader[entry], follower: post.round.follower[entry] };
    };
  }

  replySpace(): ReplySpace {
    return new SearchSpace(this.graph, this.start, (mix) => this.outcomes(mix));
  }

  /** Infosets hold what one follower perceives, so a behaviour from the oracles of another α is moved onto ours. */
  private behaviourOf(commitment: Commitment): Behaviour {
    const behaviour = toBehaviour(this.leader, commitment);
    const [first] = behaviour.choices;
    return first.infoset === this.leader[0] ? behaviour : { choices: [movedTo(this.leader[0], first)] };
  }

  private outcomes(commitment: Commitment): RouteOutcomes {
    return new RouteOutcomes(this.graph, this.behaviourOf(commitment), this.leastPayoffs.follower);
  }
}

function movedTo(infoset: Infoset, { probabilities, below }: Choice): Choice {
  const after = (action: number): Choice[] =>
    infoset.after(action).map((next, index) => movedTo(next, below[action]![index]));
  return {
    infoset,
    probabilities,
    below: probabilities.map((probability, action) => (probability > 0 ? after(action) : undefined)),
  };
}
