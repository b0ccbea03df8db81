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
import { SEARCH_STATES } from "./limits.js";
import type { Tuning } from "./parameters.js";
import { Attacks } from "./replies/attacks.js";
import { leadingThefts } from "./replies/theft-search.js";
import type { TiedAttacks } from "./replies/tied-attacks.js";
import { bestReply } from "./replies/ties.js";
import { TeamPricer } from "./pricing/team/team-pricer.js";
import { bestPartners } from "./pricing/best-partners.js";
import type { Lottery } from "./branching/disputes.js";
import { LoneGuardPricer } from "./pricing/lone-guard.js";
import { outcomeTable } from "./tables/outcome-table.js";
import { pairOf } from "./pricing/pairs.js";
import { allAttacks, type Region } from "./branching/region.js";
import { splitRegion } from "./branching/split.js";

/** The attacks on a floor plan, as branch and bound sees them. A set of them is a `Region`. */
export class AttackSpace implements ReplySpace {
  readonly all: Region;
  readonly allowsForRounding = true;
  readonly hasExactPrices: boolean;
  readonly boundsLag: boolean;
  readonly statistics: Readonly<Record<string, number>>;
  private readonly pricer: LoneGuardPricer | TeamPricer;
  /** How many rivals one call offers, and the most states of the search for them. */
  private readonly rivals: number;
  private readonly limit: number;

  constructor(
    private readonly board: Board,
    private readonly tiedAttacks: TiedAttacks,
    private readonly tuning: Tuning,
  ) {
    const { his, floor } = board;
    const isTeam = floor.guards > 1;
    this.hasExactPrices = !isTeam;
    this.boundsLag = isTeam;
    this.statistics = tuning.statistics;
    this.pricer = isTeam ? new TeamPricer(board, tuning) : new LoneGuardPricer(board, tuning);
    this.rivals = isTeam ? tuning.parameters.teamRivals : tuning.parameters.rivals;
    // A team's pricing keeps no large tables in the board's workspace, so its replies may take more.
    this.limit = isTeam ? 2 * SEARCH_STATES : SEARCH_STATES;
    this.all = allAttacks(his);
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
    return this.pricer.price(region, pricing, cutoff, hint);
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
    const { tuning, limit } = this;
    const attacks = this.tiedAttacks.on(mix, { limit, tuning });
    return { response: bestReply(attacks, "for-leader"), rivals: attacks.leading(this.rivals) };
  }

  leadingReplies(mix: Mix, weights: Weights): Plan[] {
    const { board, tuning, limit } = this;
    return new Attacks(board, mix, weights, { limit, tuning }).leading(this.rivals);
  }

  guessReplies(mix: Mix, weights: Weights): Plan[] {
    const { board, tuning, limit } = this;
    const { thefts, guessWidth } = tuning.parameters;
    if (thefts > 0 && this.boundsLag && board.outsideSteps.length > 0) {
      const found = leadingThefts(board, mix, weights, thefts);
      // It always gives staying outside.
      tuning.count("thefts", found.length > 1);
      return found;
    }
    return new Attacks(board, mix, weights, { limit, tuning, width: guessWidth }).leading(this.rivals);
  }
}
