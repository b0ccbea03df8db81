import { InputError } from "./errors.js";

/** How the follower perceives the leader's commitment, how he values what he perceives, and how he chooses. */
export interface Follower {
  readonly name: string;
  /** Turns the true distribution over one infoset's actions into the weights he sees. They need not sum to one. */
  perceive(distribution: readonly number[]): readonly number[];
  /**
   * If true, `perceive` is affine and distorts only the leader's last action on the way to each leaf,
   * which the LP methods require. Otherwise it distorts every action, and is given a uniform
   * distribution where the leader never arrives.
   */
  readonly linear?: boolean;
  /**
   * Only for target tables: how he values a target, if not by his expected payoff. `coverage` is the chance of a guard
   * as he perceives it, `reward` his payoff without one, and `penalty` his payoff with one. Bounds rest on the
   * appeal's only rising or only falling with the coverage; if it does both, give a list of such terms, which are
   * added up. With `linear`, it must be linear in the coverage.
   */
  readonly appeal?: (target: {
    readonly coverage: number;
    readonly reward: number;
    readonly penalty: number;
  }) => number | readonly number[];
  /** If given, he picks each reply in proportion to exp(`lambda` × its appeal), rather than always the best. */
  readonly quantal?: { readonly lambda: number };
  /** The values of α that a guarantee must cover, and the follower at each. `alphaRange` sets it. */
  readonly range?: {
    readonly low: number;
    readonly high: number;
    /** The follower at one α of the range. */
    readonly model: (alpha: number) => Follower;
  };
}

/** Eq. 10: the leader's last action seems a share `alpha` closer to uniform. 0 is the rational follower. */
export function anchoring(alpha: number): Follower {
  return { name: "anchoring", linear: true, perceive: towardsUniform(alpha) };
}

/** Eq. 9: each of the leader's actions seems a share `alpha` closer to uniform. */
export function nonlinearAnchoring(alpha: number): Follower {
  return { name: "nonlinear-anchoring", linear: false, perceive: towardsUniform(alpha) };
}

function towardsUniform(alpha: number): Follower["perceive"] {
  if (!(typeof alpha === "number" && alpha >= 0 && alpha <= 1)) {
    throw new InputError(`alpha is ${alpha}, but must be a number from 0 to 1`);
  }
  return (distribution) => distribution.map((q) => (1 - alpha) * q + alpha / distribution.length);
}

/** The follower that some options name: the rational one by default. A stray `alpha` is refused, not ignored. */
export function followerIn(options: { readonly follower?: Follower }): Follower {
  const { alpha } = options as { alpha?: number };
  if (!options.follower && alpha) {
    throw new InputError(`there is no option "alpha"; write { follower: anchoring(${alpha}) } instead`);
  }
  return options.follower ?? anchoring(0);
}

/** `follower.perceive`, checked, since it may be a user's own function. */
export function perceive(follower: Follower, distribution: readonly number[]): readonly number[] {
  const weights = follower.perceive(distribution);
  if (
    weights.length !== distribution.length ||
    !weights.every((weight) => weight >= 0 && weight < Infinity)
  ) {
    throw new InputError(
      `the follower "${follower.name}" perceives [${distribution.join(", ")}] as [${weights.join(", ")}], ` +
        "but must give each action a finite weight of at least 0",
    );
  }
  return weights;
}

/** What a non-linear follower sees at an infoset of `size` actions that the leader never reaches. */
export function perceiveUnreached(follower: Follower, size: number): readonly number[] {
  return perceive(follower, new Array<number>(size).fill(1 / size));
}
