import { type ReplyOutcome, TIE_TOLERANCE, type Ties, tieWidth } from "@atsg/core/solver";
import type { AttackPayoffs } from "./payoffs.js";
import type { Target } from "./table.js";

/** A tie is in doubt if rounding error is more than this share of what is at stake. */
const DOUBTFUL_SHARE = 100 * TIE_TOLERANCE;

/** The attacker's best target against a coverage. `leastPayoff` is his smallest payoff, by `leastSize`. */
export function bestAttack(
  targets: readonly Target[],
  payoffs: AttackPayoffs,
  coverage: readonly number[],
  ties: Ties,
  leastPayoff: number,
): ReplyOutcome {
  const attacks = targets.map(({ covered, uncovered }, target) => {
    const seen = payoffs.seen(coverage[target]);
    const cases = [
      { chance: seen, payoff: covered.follower },
      { chance: 1 - seen, payoff: uncovered.follower },
    ];
    const size = seen * Math.abs(covered.follower) + (1 - seen) * Math.abs(uncovered.follower);
    return { target, cases, size, outcome: payoffs.outcome(target, coverage[target]) };
  });
  type Attack = (typeof attacks)[number];
  // The two targets count as covered independently, so that equal coverages always give equal values.
  const stake = (one: Attack, other: Attack): number => {
    let sum = 0;
    for (const a of one.cases)
      for (const b of other.cases) sum += a.chance * b.chance * Math.abs(a.payoff - b.payoff);
    return sum;
  };
  const beats = (one: Attack, other: Attack): boolean =>
    one.outcome.perceived - other.outcome.perceived >
    tieWidth(stake(one, other), one.size + other.size, leastPayoff);
  const isBlurred = (one: Attack, other: Attack): boolean => {
    const [atStake, rounding] = [stake(one, other), tieWidth(0, one.size + other.size)];
    return (
      atStake > 0 &&
      (rounding > leastPayoff / 10 || (atStake > rounding && rounding > DOUBTFUL_SHARE * atStake))
    );
  };

  const favour = ({ outcome }: Attack): number => (ties === "for-leader" ? outcome.leader : -outcome.leader);
  const top = attacks.reduce((best, other) =>
    other.outcome.perceived > best.outcome.perceived ? other : best,
  );
  const close = attacks
    .filter((attack) => !beats(top, attack))
    .sort((one, other) => favour(other) - favour(one));
  const best = close.find((attack) => !close.some((other) => beats(other, attack))) ?? top;
  const undecided = close.some(
    (other) => favour(other) < favour(best) && !beats(best, other) && isBlurred(best, other),
  );
  return { reply: [best.target], ...best.outcome, ...(undecided && { undecided }) };
}
