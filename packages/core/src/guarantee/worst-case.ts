import { InputError } from "../errors.js";
import type { Follower } from "../follower.js";
import type { Game } from "../game/game.js";
import type { Oracles } from "../oracles/oracles.js";
import type { Outcome, ReplyOutcome, Weights } from "../oracles/outcome.js";
import { oraclesOf } from "../oracles/tree-oracles.js";
import { sequenceForm, type SequenceForm } from "../sequence-form/sequence-form.js";
import type { Commitment } from "../strategy/behaviour.js";
import { ROUNDING, TIE_TOLERANCE } from "../tolerances.js";

/** The least that the leader expects of a commitment, and how the follower brings that about. */
export interface Harm {
  readonly value: number;
  /** Where in the range of α that happens, as α divided by the range's high end. 1 if there is no range. */
  readonly blend: number;
  /** The one or two replies that he mixes. */
  readonly lottery: readonly { readonly probability: number; readonly outcome: ReplyOutcome }[];
  /** True if no reply at all is worse for the leader, whatever it costs him. */
  readonly worstOfAll?: boolean;
}

/**
 * The weights that give `leader` times her payoff plus `perceived` times what he perceives at a lower α.
 * `blend` is that α divided by the α of the oracles that are asked.
 */
export function blended(blend: number, leader: number, perceived: number): Weights {
  return { leader, follower: (1 - blend) * perceived, perceived: blend * perceived };
}

const seenAt = (blend: number, { follower, perceived }: Outcome): number =>
  (1 - blend) * follower + blend * perceived;

/**
 * Finds guarantees in one game: the least that the leader expects if α is anywhere in the follower's range, and he
 * plays any lottery over replies that costs him at most `slack` of perceived payoff on average.
 */
export class WorstCase {
  /** The oracles for the high end of the range. */
  readonly oracles: Oracles;
  /** The ends of the range, each as α divided by the high end. */
  readonly ends: readonly number[];
  private readonly oraclesFor: (follower: Follower) => Oracles;

  constructor(
    game: Game,
    private readonly follower: Follower,
    readonly slack = 0,
  ) {
    if (!(typeof slack === "number" && slack >= 0 && slack < Infinity)) {
      throw new InputError(`the slack is ${slack}, but must be a number of at least 0`);
    }
    if (follower.appeal || follower.quantal) {
      throw new InputError(
        "a slack or a range of alpha is for a follower who seeks the best expected payoff, " +
          `but "${follower.name}" ${follower.appeal ? "weighs payoffs in his own way" : "is given a lambda, and so errs at random"}`,
      );
    }
    const { range } = follower;
    const farthest = range ? range.model(range.high) : follower;
    const own = game.oracles?.(farthest);
    let form: SequenceForm | undefined;
    this.oraclesFor = (model) =>
      own?.weightedReply
        ? game.oracles!(model)
        : oraclesOf({ root: game.root }, model, (form ??= sequenceForm(game)));
    this.oracles = own?.weightedReply ? own : this.oraclesFor(farthest);
    this.ends = range && range.low < range.high ? [range.low / range.high, 1] : [1];
  }

  /** Oracles whose plans and replies mean the same as those of `oracles`, for one α of the range. */
  oraclesAt(blend: number): Oracles {
    const { range } = this.follower;
    return range && blend < 1 ? this.oraclesFor(range.model(blend * range.high)) : this.oracles;
  }

  /** The guarantee of a commitment. If that is at most `enough`, any harm of at most `enough` may be given instead. */
  of(commitment: Commitment, enough = -Infinity): Harm {
    const inquiry = new Inquiry(this.oracles, commitment, this.slack, enough);
    let worst: Harm | undefined;
    for (const [blend, best] of inquiry.turningPoints(this.ends)) {
      const harms = [inquiry.harmAt(blend, best)];
      // A slack that is wider than any tie covers ties already.
      if (this.slack <= 2 * TIE_TOLERANCE * this.oracles.scale.follower && harms[0].value > enough) {
        const { reply } = this.oraclesAt(blend).bestReply(commitment, "against-leader");
        harms.push(pure(blend, { reply, ...this.oracles.outcome(commitment, reply) }));
      }
      for (const harm of harms) if (!worst || harm.value < worst.value) worst = harm;
      if (worst!.value <= enough) break;
    }
    const { value } = worst!;
    const least = inquiry.cruellest!.leader;
    return { ...worst!, worstOfAll: value - least <= ROUNDING * (Math.abs(value) + Math.abs(least)) };
  }
}

function pure(blend: number, outcome: ReplyOutcome): Harm {
  return { value: outcome.leader, blend, lottery: [{ probability: 1, outcome }] };
}

/** The questions asked about one commitment. It keeps the replies found, since each helps at every other α. */
class Inquiry {
  private readonly known: ReplyOutcome[] = [];
  /** The reply that is worst for the leader, whatever it costs him. */
  cruellest?: ReplyOutcome;

  constructor(
    private readonly oracles: Oracles,
    private readonly commitment: Commitment,
    private readonly slack: number,
    private readonly enough: number,
  ) {}

  /**
   * The ends of the range and each α between them at which his best reply changes, with a best reply there. While
   * one reply stays best, what a lottery costs him is linear in α, so the guarantee is least at one of these.
   */
  *turningPoints(ends: readonly number[]): Generator<[number, ReplyOutcome]> {
    const bestAt = (blend: number): [number, ReplyOutcome] => [blend, this.ask(blended(blend, 0, 1))];
    const found = [];
    for (const end of ends) {
      found.push(bestAt(end));
      yield found[found.length - 1];
    }
    const stretches = found.length === 2 ? [found] : [];
    for (const [[from, left], [to, right]] of stretches) {
      const [before, after] = [from, to].map((blend) => seenAt(blend, left) - seenAt(blend, right));
      const noise =
        ROUNDING *
        [left, right].reduce((sum, one) => sum + Math.abs(one.follower) + Math.abs(one.perceived), 0);
      if (before <= noise || after >= -noise) continue;
      const crossing = bestAt(from + ((to - from) * before) / (before - after));
      const [blend, best] = crossing;
      if (seenAt(blend, best) - seenAt(blend, left) <= noise) yield crossing;
      else stretches.push([[from, left], crossing], [crossing, [to, right]]);
    }
  }

  /**
   * At one α, the replies are points (his perceived payoff, her payoff), and lotteries fill their convex hull.
   * This walks the hull's lower side to the place where he has given up exactly the slack.
   */
  harmAt(blend: number, best: ReplyOutcome): Harm {
    const level = seenAt(blend, best) - this.slack;
    const spare = (outcome: Outcome): number => seenAt(blend, outcome) - level;
    const cruellest = (this.cruellest ??= this.ask(blended(blend, -1, 0)));
    if (spare(cruellest) >= 0) return pure(blend, cruellest);
    let [costly, cheap] = [cruellest, best];
    for (;;) {
      const width = spare(cheap) - spare(costly);
      const share = spare(cheap) / width;
      const value = share * costly.leader + (1 - share) * cheap.leader;
      const slope = (cheap.leader - costly.leader) / width;
      const isBelow = (outcome: Outcome): boolean => {
        const size =
          Math.abs(value) +
          Math.abs(outcome.leader) +
          slope * (Math.abs(level) + Math.abs(seenAt(blend, outcome)));
        return (
          outcome !== costly &&
          outcome !== cheap &&
          outcome.leader - slope * spare(outcome) < value - ROUNDING * size
        );
      };
      const next =
        value > this.enough && slope > 0
          ? (this.known.find(isBelow) ?? [this.ask(blended(blend, -1, slope))].find(isBelow))
          : undefined;
      if (!next) {
        const lottery = [
          { probability: 1 - share, outcome: cheap },
          { probability: share, outcome: costly },
        ];
        return { value, blend, lottery: lottery.filter(({ probability }) => probability > 0) };
      }
      if (spare(next) >= 0) cheap = next;
      else costly = next;
    }
  }

  private ask(weights: Weights): ReplyOutcome {
    const outcome = this.oracles.weightedReply!(this.commitment, weights);
    const same = this.known.find(
      ({ leader, follower, perceived }) =>
        leader === outcome.leader && follower === outcome.follower && perceived === outcome.perceived,
    );
    if (!same) this.known.push(outcome);
    return same ?? outcome;
  }
}
