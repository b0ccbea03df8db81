import type { Follower, Payoffs } from "@atsg/core";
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
import { distancesFrom } from "../../distances.js";
import { ending, layoutFloor } from "../../layout.js";
import type { Rules } from "../../rules.js";
import type { TeamInfoset } from "../../floor/infosets.js";
import { placesAlong } from "../../floor/floor.js";
import { FloorOracles } from "../floor-oracles.js";
import { AttackSearch, type Goal } from "./attack-search.js";
import { Prefixes, replyOf } from "./prefixes.js";
import { type Prospects, prospectsOf } from "./prospects.js";
import { routeSum } from "./route-sum.js";
import { clearlyBeats } from "./route-ties.js";
import { offPlanStops, type Stop, stopsOf } from "./stops.js";

const PERCEIVED: Weights = { leader: 0, follower: 0, perceived: 1 };

const his = ({ follower }: Payoffs): number => follower;

/** One route of the attacker. */
interface Attack {
  /** By round, the room that he enters. */
  readonly rooms: readonly number[];
  /** By round and the defender's room after it, what he still expects if she is off her plan. */
  readonly offPlan: readonly (readonly number[])[];
}

/** The oracles for a follower who distorts every move, and so gives weight to every route of the defender. */
export class NonlinearOracles extends FloorOracles {
  private readonly offPlan: readonly Stop[];
  /** What he may expect of the off-plan stops. No plan changes it, so it is worked out once, on first use. */
  private offPlanProspects?: Prospects;
  /** The smallest and the largest size among the attacker's payoffs in the rooms that he can reach. */
  private readonly payoffSizes: { readonly least: number; readonly most: number };
  private readonly attacks = new WeakMap<Plan, Attack>();

  constructor(
    private readonly rules: Rules,
    private readonly model: Follower,
  ) {
    super(layoutFloor(rules), model);
    this.offPlan = offPlanStops(rules, model);
    const distances = distancesFrom(rules.rooms, rules.attackerStart);
    const payoffs = rules.rooms.flatMap(({ interception, attack }, room) =>
      distances[room] <= rules.rounds ? [interception.follower, attack?.follower ?? 0] : [],
    );
    const most = payoffs.reduce((size, payoff) => Math.max(size, Math.abs(payoff)), 0);
    this.payoffSizes = { least: leastSize(payoffs), most };
  }

  override outcome(commitment: Commitment, reply: Plan): Outcome {
    const { rules } = this;
    const { rooms, offPlan } = this.attackOf(reply);
    const total = { leader: 0, follower: 0, perceived: 0 };
    const reached = toBehaviour(this.leader, commitment).choices.map((choice) => ({
      choice,
      real: 1,
      seen: 1,
    }));
    for (const { choice, real, seen } of reached) {
      const {
        rooms: [from],
        round,
      } = choice.infoset as TeamInfoset;
      perceive(this.model, choice.probabilities).forEach((weight, action) => {
        const room = rules.moves[from][action];
        const probability = choice.probabilities[action];
        const payoffs = ending(rules, room, rooms[round]);
        if (payoffs) {
          total.leader += real * probability * payoffs.leader;
          total.follower += real * probability * payoffs.follower;
          total.perceived += seen * weight * payoffs.follower;
        } else if (probability === 0) {
          total.perceived += seen * weight * offPlan[round][room];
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
    const { rooms, offPlan } = this.attackOf(reply);
    return (infoset, action) => {
      const {
        rooms: [from],
        round,
      } = infoset as TeamInfoset;
      const room = this.rules.moves[from][action];
      if (round >= rooms.length || room === rooms[round]) return 0;
      for (let step = infoset as TeamInfoset; step.previous; step = step.previous) {
        if (step.rooms[0] === rooms[step.round - 1]) return 0;
      }
      return offPlan[round][room];
    };
  }

  private prefixesOf(commitment: Commitment): Prefixes {
    const { rules } = this;
    return new Prefixes(
      rules,
      stopsOf(rules, this.model, this.offPlan, toBehaviour(this.leader, commitment)),
    );
  }

  private partsOf({ stops }: Prefixes, { leader, follower, perceived }: Weights): Goal["parts"] {
    const { rules } = this;
    const parts: Goal["parts"][number][] = [];
    if (perceived === 1) {
      const offPlan = stops.map(() => this.offPlan);
      this.offPlanProspects ??= prospectsOf(rules, offPlan, "seen", his);
      parts.push({ view: "seen", prospects: prospectsOf(rules, stops, "seen", his, this.offPlanProspects) });
    } else if (perceived !== 0) {
      const worth = (payoffs: Payoffs): number => perceived * payoffs.follower;
      parts.push({ view: "seen", prospects: prospectsOf(rules, stops, "seen", worth) });
    }
    if (leader !== 0 || follower !== 0) {
      const worth = (payoffs: Payoffs): number => leader * payoffs.leader + follower * payoffs.follower;
      parts.push({ view: "real", prospects: prospectsOf(rules, stops, "real", worth) });
    }
    return parts;
  }

  private attackOf(reply: Plan): Attack {
    const known = this.attacks.get(reply);
    if (known) return known;
    const { rules } = this;
    const rooms = placesAlong(this.board.floor, reply);
    const offPlan = [rules.rooms.map(() => 0)];
    for (let round = rooms.length - 1; round > 0; round--) {
      const worth = offPlan
        .at(-1)!
        .map((later, room) => ending(rules, room, rooms[round])?.follower ?? later);
      offPlan.push(
        this.offPlan.map(({ seen, next }) =>
          next.reduce((sum, room, action) => sum + seen[action] * worth[room], 0),
        ),
      );
    }
    const attack = { rooms, offPlan: offPlan.reverse() };
    this.attacks.set(reply, attack);
    return attack;
  }
}
