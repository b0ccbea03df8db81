import type { Plan, Pricing, Weights } from "@atsg/core/solver";

/** The share of its weight that a rival keeps from one price to the next. */
const FADING = 0.8;

/** The weight of the attacks that are expected, beside 1 for all the LP's recent rivals. */
const EXPECTED = 0.01;

/** A rival is forgotten once it has less than this share of the mean weight of an LP's rivals. */
const FAINT = 0.003;

const sizeOf = ({ leader, follower, perceived }: Weights): number =>
  Math.abs(leader) + Math.abs(follower) + Math.abs(perceived);

/**
 * The rivals of the last few prices. An LP weighs few rivals, and others at each solve. A team that is made for those
 * alone leaves guards idle and is soon useless, where one that is made for the recent rivals too stays in use.
 */
export class RecentRivals {
  private readonly shares = new Map<string, { readonly rival: Plan; share: number }>();

  /** Takes in attacks that the LP's present mix does badly against, and which are thus likely to be weighed soon. */
  expect(attacks: readonly Plan[]): void {
    for (const rival of attacks) this.add(rival, EXPECTED / attacks.length);
  }

  /** Takes in a pricing. Gives one that spreads the same total weights over all the recent rivals. */
  blend({ own, rivals }: Pricing): Pricing {
    const { shares } = this;
    const size = rivals.reduce((sum, { weights }) => sum + sizeOf(weights), 0);
    if (!(size > 0)) return { own, rivals };
    for (const [key, recent] of shares)
      if ((recent.share *= FADING) < FAINT / rivals.length) shares.delete(key);
    const total = { leader: 0, follower: 0, perceived: 0 };
    for (const { rival, weights } of rivals) {
      this.add(rival, ((1 - FADING) * sizeOf(weights)) / size);
      total.leader += weights.leader;
      total.follower += weights.follower;
      total.perceived += weights.perceived;
    }
    const whole = [...shares.values()].reduce((sum, { share }) => sum + share, 0);
    const part = (share: number): Weights => ({
      leader: share * total.leader,
      follower: share * total.follower,
      perceived: share * total.perceived,
    });
    return {
      own,
      rivals: [...shares.values()].map(({ rival, share }) => ({ rival, weights: part(share / whole) })),
    };
  }

  private add(rival: Plan, share: number): void {
    const key = rival.join();
    this.shares.set(key, { rival, share: share + (this.shares.get(key)?.share ?? 0) });
  }
}
