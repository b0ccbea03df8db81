// What branch-price asks of a floor: columns and bounds for a set of attacks, rivals for a plan, and ways to split a set.
import {
  type Cut,
  type Mix,
  type Opponent,
  type Outcome,
  type OutcomeTable,
  type Pair,
  type Plan,
  type Price,
  type PriceHint,
  type Pricing,
  pricingOf,
  type ReplySpace,
  type Weights,
} from "@atsg/core/solver";
import { placesAlong, replyThrough } from "../floor/floor.js";
import type { Board } from "./tables/board.js";
import { MAX_TABLE, SEARCH_STATES, tooLargeToBound } from "./limits.js";
import { Attacks } from "./replies/attacks.js";
import { leadingThefts } from "./replies/theft-search.js";
import type { TiedAttacks } from "./replies/tied-attacks.js";
import { bestReply } from "./replies/ties.js";
import { TeamPricer } from "./pricing/team/team-pricer.js";
import { bestPartners } from "./pricing/best-partners.js";
import type { Lottery } from "./branching/disputes.js";
import { priceLoneGuard } from "./pricing/lone-guard.js";
import { outcomeTable } from "./tables/outcome-table.js";
import { pairOf } from "./pricing/pairs.js";
import { type Region, trimmed } from "./branching/region.js";
import { splitRegion } from "./branching/split.js";

/** A larger mix gets more rivals and a wider guess: one for so many of its patrols, within the limits below. */
const PATROLS_EACH = 4;
/** How many rivals one call offers. More make fewer but larger LPs, and a team's LP needs many. */
const RIVALS = { least: 8, most: 12 };
const TEAM_RIVALS = 24;
/** How many guesses a team's LP gets on a site, where each theft in each round has its own. */
const THEFTS = 48;
/** The states that a guess at the best attacks keeps at each place in each round. */
const GUESS_WIDTH = { least: 8, most: 16 };

/** The attacks on a floor plan, as branch and bound sees them. A set of them is a `Region`. */
export class AttackSpace implements ReplySpace {
  readonly all: Region;
  readonly allowsForRounding = true;
  readonly hasExactPrices: boolean;
  readonly boundsLag: boolean;
  private readonly team?: TeamPricer;

  constructor(
    private readonly board: Board,
    private readonly tiedAttacks: TiedAttacks,
  ) {
    const { his, hers, floor } = board;
    this.hasExactPrices = floor.guards === 1;
    this.boundsLag = floor.guards > 1;
    if (floor.guards > 1) this.team = new TeamPricer(board);
    else {
      // Even with no rival, pricing has a joint state for each room and place that the two can reach.
      const reached = ({ earliest }: typeof his, round: number): number =>
        earliest.filter((first) => first <= round).length;
      for (let round = 0, states = 0; round < floor.rounds; round++) {
        if ((states += reached(hers, round) * reached(his, round)) > MAX_TABLE) throw tooLargeToBound();
      }
    }
    this.all = trimmed(his, new Uint8Array(his.rounds * his.size).fill(1))!;
  }

  includes(region: Region, reply: Plan): boolean {
    const { floor, his } = this.board;
    for (let round = 0, place = floor.attackerStart; round < reply.length; round++) {
      place = floor.places[place].next[reply[round]];
      if (!region[round * his.size + place]) return false;
    }
    return true;
  }

  member(region: Region, start: Plan): Plan {
    const { floor, his } = this.board;
    const wanted = placesAlong(floor, start);
    const places = [];
    for (let round = 0, place = floor.attackerStart; round < floor.rounds && !his.ends[place]; round++) {
      let chosen = -1;
      for (const next of floor.places[place].next)
        if (region[round * his.size + next] && (chosen < 0 || next === wanted[round])) chosen = next;
      places.push((place = chosen));
    }
    return replyThrough(floor, places);
  }

  /** Where he can wait outside, the same attack ending in the last round. After that no guard is needed anywhere. */
  cheaperLike(region: Region, reply: Plan): Plan | undefined {
    const { floor, outsideSteps } = this.board;
    if (outsideSteps.length === 0) return undefined;
    const wait = new Array<number>(floor.rounds - reply.length).fill(floor.attackerStart);
    const later = replyThrough(floor, [...wait, ...placesAlong(floor, reply)]);
    return this.includes(region, later) ? later : undefined;
  }

  only(reply: Plan): Region {
    const { floor, his } = this.board;
    const region = new Uint8Array(this.all.length);
    placesAlong(floor, reply).forEach((place, round) => (region[round * his.size + place] = 1));
    return region;
  }

  split(region: Region, lottery: Lottery, weights?: Weights): Region[] {
    return splitRegion(this.board, region, lottery, weights);
  }

  price(region: Region, cut: Cut, cutoff: number, hint?: PriceHint): Price {
    return this.priceWeighted(region, pricingOf(cut), cutoff, hint);
  }

  priceWeighted(region: Region, pricing: Pricing, cutoff: number, hint?: PriceHint): Price {
    return (
      this.team?.price(region, pricing, cutoff, hint) ??
      priceLoneGuard(this.board, region, pricing, cutoff, hint)
    );
  }

  against(reply: Plan): Opponent {
    const { board } = this;
    // An LP has a row for each of many replies, and most are never asked about one plan.
    let steps: number[] | undefined;
    const outcome = (plan: Plan): Outcome =>
      board.play(board.movesOf(plan), (steps ??= board.stepsOf(reply)));
    return {
      perceived: (plan) => outcome(plan).perceived,
      outcome,
      pair: (plan) => pairOf(board, plan, reply, (steps ??= board.stepsOf(reply))),
    };
  }

  outcomes(replies: readonly Plan[], plans: readonly Plan[]): OutcomeTable {
    return outcomeTable(this.board, replies, plans);
  }

  bestPartners(region: Region, plans: readonly Plan[], weights: Weights): Pair[] {
    return bestPartners(this.board, region, plans, weights);
  }

  respond(mix: Mix): ReturnType<ReplySpace["respond"]> {
    const attacks = this.tiedAttacks.on(mix, this.replyLimit);
    return { response: bestReply(attacks, "for-leader"), rivals: attacks.leading(this.rivalCount(mix)) };
  }

  leadingReplies(mix: Mix, weights: Weights): Plan[] {
    return new Attacks(this.board, mix, weights, { limit: this.replyLimit }).leading(this.rivalCount(mix));
  }

  guessReplies(mix: Mix, weights: Weights): Plan[] {
    const { board, team } = this;
    const replies =
      team && board.outsideSteps.length > 0
        ? leadingThefts(board, mix, weights, THEFTS)
        : new Attacks(board, mix, weights, {
            limit: SEARCH_STATES,
            width: scaledTo(mix, GUESS_WIDTH),
          }).leading(this.rivalCount(mix));
    team?.expect(replies);
    return replies;
  }

  /** A team's search keeps no large tables of its own, so its replies may take more. */
  private get replyLimit(): number {
    return this.team ? 2 * SEARCH_STATES : SEARCH_STATES;
  }

  private rivalCount(mix: Mix): number {
    return this.team ? TEAM_RIVALS : scaledTo(mix, RIVALS);
  }
}

function scaledTo({ length }: Mix, { least, most }: typeof RIVALS): number {
  return Math.min(most, Math.max(least, Math.floor(length / PATROLS_EACH)));
}
