import {
  type Behaviour,
  type Choice,
  type Outcome,
  type Plan,
  type ReplyOutcome,
  type ReplySum,
  type Ties,
  tieWidth,
  weigh,
  type Weights,
} from "@atsg/core/solver";
import type { AttackEdge, AttackGraph } from "./attack-graph.js";
import type { PatrolInfoset } from "./situations.js";

/** One of her choices that a route reaches uncaught, and the probability that it does. */
interface Reached {
  readonly choice: Choice;
  readonly reach: number;
}

/** The first rounds of a route, with what they yield. */
interface Stretch extends Outcome {
  /** The sum of the sizes of the terms in `perceived`. */
  readonly size: number;
  readonly edge?: AttackEdge;
  readonly before?: Stretch;
}

const START: Stretch = { leader: 0, follower: 0, perceived: 0, size: 0 };

/** Told of each move of hers that a route meets, with that move's share of the perceived payoff. */
type OnMove = (choice: Choice, move: number, perceived: number) => void;

/** What a commitment yields against one route. */
export function follow(behaviour: Behaviour, path: readonly AttackEdge[], onMove?: OnMove): Outcome {
  let stretch = START;
  let reached = [{ choice: behaviour.choices[0], reach: 1 }];
  for (const edge of path) {
    const survivors: Reached[] = [];
    stretch = playRound(stretch, reached, edge, survivors, onMove);
    reached = survivors;
  }
  const { leader, follower, perceived } = stretch;
  return { leader, follower, perceived };
}

/** What a commitment yields against each of the attacker's routes. */
export class RouteOutcomes {
  /** A route is listed only up to where he is sure to be caught, and stands for all the ways to go on. */
  private readonly routes: Stretch[] = [];

  constructor(
    private readonly graph: AttackGraph,
    private readonly behaviour: Behaviour,
    /** The follower's smallest payoff, which limits the width of a tie. */
    private readonly leastPayoff: number,
  ) {
    const pending = [
      { state: graph.root, stretch: START, reached: [{ choice: behaviour.choices[0], reach: 1 }] },
    ];
    for (let top = pending.pop(); top; top = pending.pop()) {
      for (const edge of top.state.edges) {
        const reached: Reached[] = [];
        const stretch = playRound(top.stretch, top.reached, edge, reached);
        if (edge.next && reached.length > 0) pending.push({ state: edge.next, stretch, reached });
        else this.routes.push(stretch);
      }
    }
  }

  /** The `count` routes of the highest weighted outcomes, the highest first. */
  leading(weights: Weights, count: number): ReplyOutcome[] {
    const top: { route: Stretch; score: number }[] = [];
    for (const route of this.routes) {
      const score = weigh(weights, route);
      if (top.length === count && score <= top[count - 1].score) continue;
      top.splice(top.findLastIndex((entry) => entry.score >= score) + 1, 0, { route, score });
      if (top.length > count) top.pop();
    }
    return top.map(({ route }) => outcomeOf(route));
  }

  /** Among the routes that no other clearly beats in his eyes, the best or the worst for her. */
  best(ties: Ties): ReplyOutcome {
    const sign = ties === "for-leader" ? 1 : -1;
    const top = this.routes.reduce((best, route) => (route.perceived > best.perceived ? route : best));
    const beats = (one: Stretch, other: Stretch, stake: number): boolean =>
      one.perceived - other.perceived > tieWidth(stake, one.size + other.size, this.leastPayoff);
    const close = this.routes.filter((route) => !beats(top, route, top.size + route.size));
    const isBeaten = (route: Stretch): boolean =>
      [top, ...close].some(
        (other) => beats(other, route, 0) && beats(other, route, this.stake(other, route)),
      );
    const chosen = close
      .sort((one, other) => sign * (other.leader - one.leader))
      .find((route) => !isBeaten(route))!;
    // With no stake, a tie's width is that of rounding alone.
    const blurred = (other: Stretch): boolean =>
      sign * (chosen.leader - other.leader) > 0 &&
      tieWidth(0, chosen.size + other.size) > this.leastPayoff / 10;
    return { ...outcomeOf(chosen), ...(close.some(blurred) && { undecided: true }) };
  }

  sum(weights: Weights): ReplySum {
    const scores = this.routes.map((route) => weigh(weights, route));
    const most = scores.reduce((high, score) => Math.max(high, score));
    let [total, leader, follower, perceived] = [0, 0, 0, 0];
    this.routes.forEach((route, index) => {
      const count = (route.edge?.next?.routes ?? 1) * Math.exp(scores[index] - most);
      total += count;
      leader += count * route.leader;
      follower += count * route.follower;
      perceived += count * route.perceived;
    });
    const mean = { leader: leader / total, follower: follower / total, perceived: perceived / total };
    return { logSum: most + Math.log(total), mean };
  }

  /** By how much two routes' perceived payoffs differ, summed without sign over her sequences. */
  private stake(one: Stretch, other: Stretch): number {
    const differences = new Map<Choice, number[]>();
    const note = (route: Stretch, sign: number): Outcome =>
      follow(this.behaviour, this.graph.pathOf(replyOf(route)), (choice, move, perceived) => {
        if (!differences.has(choice))
          differences.set(choice, new Array<number>(choice.probabilities.length).fill(0));
        differences.get(choice)![move] += sign * perceived;
      });
    note(one, 1);
    note(other, -1);
    return [...differences.values()].flat().reduce((sum, difference) => sum + Math.abs(difference), 0);
  }
}

/** Extends a stretch by one edge, and adds the choices that it reaches uncaught to `survivors`. */
function playRound(
  before: Stretch,
  reached: readonly Reached[],
  edge: AttackEdge,
  survivors: Reached[],
  onMove?: OnMove,
): Stretch {
  let { leader, follower, perceived, size } = before;
  for (const { choice, reach } of reached) {
    const table = situationOf(choice).post.round;
    const { probabilities } = choice;
    for (let move = 0; move < probabilities.length; move++) {
      if (probabilities[move] === 0) continue;
      const probability = reach * probabilities[move];
      const entry = edge.step * probabilities.length + move;
      const share = probability * table.perceived[entry];
      leader += probability * table.leader[entry];
      follower += probability * table.follower[entry];
      perceived += share;
      size += Math.abs(share);
      onMove?.(choice, move, share);
      if (!edge.next || table.ends[entry]) continue;
      const seen = table.moves[move].sightings[edge.next.tracks];
      for (const next of choice.below[move]!) {
        if (situationOf(next).seen === seen) survivors.push({ choice: next, reach: probability });
      }
    }
  }
  return { leader, follower, perceived, size, edge, before };
}

const situationOf = ({ infoset }: Choice): PatrolInfoset["situation"] => (infoset as PatrolInfoset).situation;

/** The whole reply that begins with a stretch and goes on by first actions. */
function replyOf(route: Stretch): Plan {
  const reply: number[] = [];
  for (let part: Stretch | undefined = route; part?.edge; part = part.before) reply.unshift(part.edge.action);
  for (let state = route.edge?.next; state; state = state.edges[0].next) reply.push(0);
  return reply;
}

function outcomeOf(route: Stretch): ReplyOutcome {
  const { leader, follower, perceived } = route;
  return { reply: replyOf(route), leader, follower, perceived };
}
