// An equilibrium plan trusts the follower to make no mistakes. This finds how much rests on that trust.
import { guarantee, type Solution } from "@atsg/core";
import { followerOf } from "../catalog/catalog.js";
import type { FollowerSettings } from "../catalog/followers.js";
import type { Problem } from "../problem/problem.js";
import { OVERTIME } from "../solve/overtime.js";
import { timedGame, unlessTooDear } from "./timed-game.js";

/** The slack with which an equilibrium plan is checked. */
export const SMALL_ERROR = "0.1%";

/** A plan is fragile if that mistake costs the leader more than this share of her range: five times what it costs him. */
const FRAGILE_LOSS = 0.005;

/** How long the check may take. */
const ALLOWED = {
  /** Seconds, however quick the search was. A game of everyday size needs only a few milliseconds. */
  seconds: 3,
  /** As a share of a longer search. */
  share: 0.2,
};

/** What an equilibrium plan is worth if the follower's mistakes cost him 0.1% of the range of his payoffs. */
export interface ErrorCheck {
  /** That 0.1%, in his payoffs. */
  readonly slack: number;
  readonly guarantee: number;
  /** Whether the guarantee is much worse than the plan's value. */
  readonly fragile: boolean;
  /** A shell command that finds a safe plan. The `atsg` command adds it if the plan is fragile. */
  readonly command?: string;
}

/**
 * Checks a solution, or gives null if that would take too long. `spent` has the seconds that the search took in all,
 * and until its first strategy. The check must prepare the game as the search did, and cannot be stopped meanwhile.
 */
export function checkErrors(
  problem: Problem,
  record: Solution & {
    readonly follower: FollowerSettings;
    readonly options: { readonly timeLimit?: number };
  },
  spent: { readonly inAll: number; readonly preparing: number },
): ErrorCheck | null {
  const seconds = Math.min(
    Math.max(ALLOWED.seconds, ALLOWED.share * spent.inAll),
    (record.options.timeLimit ?? Infinity) + OVERTIME.timeLimit - spent.inAll,
  );
  if (spent.preparing >= seconds) return null;
  const check = unlessTooDear(() => {
    const follower = followerOf(record.follower, problem.catalog);
    const game = timedGame(problem.game, seconds);
    const oracles = game.oracles(follower);
    const slack = Number(((parseFloat(SMALL_ERROR) / 100) * oracles.scale.follower).toPrecision(15));
    const least = guarantee({ ...game, oracles: () => oracles }, record.strategy, {
      follower,
      slack,
    }).guarantee;
    return {
      slack,
      guarantee: least,
      fragile: record.leaderValue - least > FRAGILE_LOSS * oracles.scale.leader,
    };
  });
  return check ?? null;
}
