import type { ReplySpace } from "@atsg/core/solver";

/** How long the search stays with one LP, and what it keeps in it. */
export interface Pace {
  /**
   * An LP is ripe for splitting once its value has this share of its bound's lead over the incumbent. The share depends on
   * whether that value is still far above the incumbent's.
   */
  readonly ripeShare: { readonly far: number; readonly near: number };
  /** After this many solves, an LP is split or put back although the follower still has rivals. */
  readonly patience: number;
  /** Pairs and rivals are dropped after about this many idle solves. */
  readonly memory: number;
  /** A dive is content with this share of the way from the incumbent to the relaxation's value. */
  readonly ambition: number;
  /** A dive takes at most this many solves. One whose reply is poor can creep on for hundreds, where another reply would do better. */
  readonly longestDive: number;
  /** The least share of the solves that dives get while a gap will do. A better plan then ends the search sooner, as it does not a proof. */
  readonly divesForGap: number;
  /** The share of a dive's budget in which it gains rows and columns together, whatever its value. */
  readonly growingShare: number;
}

const EXACT: Pace = {
  ripeShare: { far: 0.9, near: 0.75 },
  patience: 6,
  memory: 3,
  ambition: 0.35,
  longestDive: 150,
  divesForGap: 0.2,
  growingShare: 0,
};

/** Where bounds lag, pairs and exact replies are dear, and the distance to the bound says little. */
const LAGGING: Pace = {
  ripeShare: { far: 0.7, near: 0.7 },
  patience: 12,
  memory: 5,
  ambition: 0,
  longestDive: Infinity,
  divesForGap: 0,
  growingShare: 0.3,
};

export const paceOf = ({ boundsLag }: ReplySpace): Pace => (boundsLag ? LAGGING : EXACT);
