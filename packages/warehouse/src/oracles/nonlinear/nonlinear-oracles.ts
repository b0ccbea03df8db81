// The oracles for a follower who is not linear, and so must be followed through all that he thinks the guards may do.
import { anchoring, type Follower, type Payoffs } from "@atsg/core";
import {
  type Commitment,
  type Infoset,
  leastSize,
  type Outcome,
  perceive,
  type Plan,
  type ReplyOutcome,
  type ReplySum,
  type Ties,
  tieWidth,
  toBehaviour,
  type Weights,
} from "@atsg/core/solver";
import { ending, type Floor, placesAlong } from "../../floor/floor.js";
import type { TeamInfoset } from "../../floor/infosets.js";
import { FloorOracles } from "../floor-oracles.js";
import { NONE } from "../tables/captures.js";
import { anchoringOf } from "../tables/perception.js";
import { AttackSearch, type Goal } from "./attack-search.js";
import { checkPosts, postOf, postsOf } from "./posts.js";
import { Prefixes, replyOf, workPerStop } from "./prefixes.js";
import { type Prospects, prospectsOf } from "./prospects.js";
import { routeSum } from "./route-sum.js";
import { clearlyBeats } from "./route-ties.js";
import { makesMove, offPlanStop, seePlan, type Stop } from "./stops.js";

const PERCEIVED: Weights = { leader: 0, follower: 0, perceived: 1 };

const his = ({ follower }: Payoffs): number => follower;

/** One route of the attacker. */
interface Attack {
  /** His start, and then the place that he enters in each round. */
  readonly places: readonly number[];
  /** By the rounds played and the guards' post after them, what he still expects if she is off her plan. */
  readonly offPlan: readonly (readonly number[])[];
}

/** The oracles for a follower who distorts every move, and so gives weight to every route of the defender. */
export class NonlinearOracles extends FloorOracles {
  readonly workPerReply: number;
  private readonly offPlan: readonly Stop[];
  /** What he may expect of the off-plan stops. No plan changes it, so it is worked out once, on first use. */
  private offPlanProspects?: Prospects;
  /** The smallest and the largest size among the attacker's payoffs in the places that he can reach. */
  private readonly payoffSizes: { readonly least: number; readonly most: number };
  private readonly attacks = new WeakMap<Plan, Attack>();

  constructor(
    private readonly floor: Floor,
    private readonly model: Follower,
  ) {
    // The size is checked first, as a refusal must be quick.
    checkPosts(floor);
    // Only `bestPlan` uses this follower, as a guide. For a team it can take no other distortion than anchoring.
    const sizes = floor.moves.map(({ length }) => length);
    super(floor, floor.guards === 1 || anchoringOf(model, sizes) !== undefined ? model : anchoring(0));
    this.offPlan = postsOf(this.board, model).map(offPlanStop);
    this.workPerReply = workPerStop(this.board) * this.offPlan.length;
    const payoffs = floor.places.flatMap(({ capture, theft }, place) =>
      this.board.his.earliest[place] <= floor.rounds ? [capture.follower, theft?.follower ?? 0] : [],
    );
    const most = payoffs.reduce((size, payoff) => Math.max(size, Math.abs(payoff)), 0);
    this.payoffSizes = { least: leastSize(payoffs), most };
  }

  override outcome(commitment: Commitment, reply: Plan): Outcome {
    const { floor } = this;
    const { places, offPlan } = this.attackOf(reply);
    const total = { leader: 0, follower: 0, perceived: 0 };
    const reached = toBehaviour(this.leader, commitment).choices.map((choice) => ({
      choice,
      real: 1,
      seen: 1,
    }));
    for (const { choice, real, seen } of reached) {
      const { rooms, round } = choice.infoset as TeamInfoset;
      const postAfter = this.postsAfter(choice.infoset as TeamInfoset);
      perceive(this.model, choice.probabilities).forEach((weight, action) => {
        const post = postAfter(action);
        const probability = choice.probabilities[action];
        const payoffs =
          round >= 0 && ending(floor, rooms, this.offPlan[post].rooms, places[round], places[round + 1]);
        if (payoffs) {
          total.leader += real * probability * payoffs.leader;
          total.follower += real * probability * payoffs.follower;
          total.perceived += seen * weight * payoffs.follower;
        } else if (probability === 0) {
          total.perceived += seen * weight * offPlan[round + 1][post];
        } else {
          for (const next of choice.below[action] ?? [])
            reached.push({ choice: next, real: real * probability, seen: seen * weight });
        }
      });
    }
    return total;
  }

  override bestReply(commitment: Commitment, ties: Ties = "for-leader"): ReplyOutcome {
    const behaviour = toBehaviour(this.leader, commitment);
    const prefixes = this.prefixesOf(behaviour);
    const favour = ties === "for-leader" ? 1 : -1;
    const { least, most } = this.payoffSizes;
    const tolerance = tieWidth(2 * most, 2 * most, least);
    const parts = this.partsOf(prefixes, PERCEIVED);
    const close = new AttackSearch(prefixes, { weights: PERCEIVED, parts, tolerance, favour }).leaders();
    const chosen = close
      .toSorted((a, b) => favour * (b.leader - a.leader))
      .find(
        (route) => !close.some((other) => other !== route && clearlyBeats(prefixes, other, route, least)),
      );
    const reply = replyOf(chosen ?? close[0]);
    return { reply, ...this.outcome(behaviour, reply) };
  }

  override weightedReply(commitment: Commitment, given: Weights): ReplyOutcome {
    // Scaling the weights changes no choice, and a weight of 1 on the perceived payoff has its bounds at hand.
    const unit = Math.abs(given.perceived) || 1;
    const weights = {
      leader: given.leader / unit,
      follower: given.follower / unit,
      perceived: given.perceived / unit,
    };
    const prefixes = this.prefixesOf(commitment);
    const parts = this.partsOf(prefixes, weights);
    const [route] = new AttackSearch(prefixes, { weights, parts, tolerance: 0, favour: 0 }).leaders();
    const { leader, follower, perceived } = route;
    return { reply: replyOf(route), leader, follower, perceived };
  }

  override replySum(commitment: Commitment): (weights: Weights) => ReplySum {
    return routeSum(this.prefixesOf(commitment));
  }

  offPlanPayoffs(reply: Plan): (infoset: Infoset, action: number) => number {
    const { places, offPlan } = this.attackOf(reply);
    const endsAt = ({ round, rooms }: TeamInfoset, next: readonly number[]): boolean =>
      round >= 0 && ending(this.floor, rooms, next, places[round], places[round + 1]) !== undefined;
    return (infoset, action) => {
      const last = infoset as TeamInfoset;
      const post = this.postsAfter(last)(action);
      if (last.round >= reply.length || endsAt(last, this.offPlan[post].rooms)) return 0;
      for (let step = last; step.previous; step = step.previous)
        if (endsAt(step.previous, step.rooms)) return 0;
      return offPlan[last.round + 1][post];
    };
  }

  /** By action, the post that it leads to. The actions that choose the starts are in the order of the posts. */
  private postsAfter({ round, rooms }: TeamInfoset): (action: number) => number {
    if (round < 0) return (action) => action;
    const { next } = this.offPlan[postOf(this.floor, rooms)];
    return (action) => next[action];
  }

  private prefixesOf(commitment: Commitment): Prefixes {
    const { floor } = this;
    return new Prefixes(
      this.board,
      seePlan(floor, this.model, this.offPlan, toBehaviour(this.leader, commitment)),
    );
  }

  private partsOf({ stops }: Prefixes, { leader, follower, perceived }: Weights): Goal["parts"] {
    const { board } = this;
    const parts: Goal["parts"][number][] = [];
    if (perceived === 1) {
      const offPlan = stops.map(() => this.offPlan);
      this.offPlanProspects ??= prospectsOf(board, offPlan, "seen", his);
      parts.push({ view: "seen", prospects: prospectsOf(board, stops, "seen", his, this.offPlanProspects) });
    } else if (perceived !== 0) {
      const worth = (payoffs: Payoffs): number => perceived * payoffs.follower;
      parts.push({ view: "seen", prospects: prospectsOf(board, stops, "seen", worth) });
    }
    if (leader !== 0 || follower !== 0) {
      const worth = (payoffs: Payoffs): number => leader * payoffs.leader + follower * payoffs.follower;
      parts.push({ view: "real", prospects: prospectsOf(board, stops, "real", worth) });
    }
    return parts;
  }

  private attackOf(reply: Plan): Attack {
    const known = this.attacks.get(reply);
    if (known) return known;
    const { floor, board } = this;
    const steps = board.stepsOf(reply);
    const places = [floor.attackerStart, ...placesAlong(floor, reply)];
    const offPlan = [this.offPlan.map(() => 0)];
    for (let played = reply.length - 1; played >= 0; played--) {
      const to = places[played + 1];
      const { capture, theft } = floor.places[to];
      const move = board.catchingMove[steps[played]];
      const worth = offPlan
        .at(-1)!
        .map((later, post) => (this.offPlan[post].meets[to] ? capture : theft)?.follower ?? later);
      offPlan.push(
        this.offPlan.map((stop) =>
          stop.next.reduce((sum, post, action) => {
            const isCaught = move !== NONE && makesMove(board.hers, move, stop, this.offPlan[post]);
            return sum + stop.seen[action] * (isCaught ? capture.follower : worth[post]);
          }, 0),
        ),
      );
    }
    const attack = { places, offPlan: offPlan.reverse() };
    this.attacks.set(reply, attack);
    return attack;
  }
}
