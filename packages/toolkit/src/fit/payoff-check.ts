import { InputError } from "@atsg/core";
import { formBehind, type Oracles } from "@atsg/core/solver";
import type { Problem } from "../problem/problem.js";
import { formatShort, listed } from "../wording/numbers.js";

/** A recorded payoff may have been rounded to three digits, and so be off by this share. */
const ROUNDING = 0.005;

/** A message lists the game's payoffs if there are no more than this. */
const MOST_LISTED = 8;

/** Returns a function that throws an `InputError` for a payoff that no play of the game gives the leader. */
export function payoffCheck(problem: Problem, oracles: Oracles): (payoff: number) => void {
  const given = problem.adapter.leaderPayoffs?.(problem) ?? formBehind(oracles)?.leaves.leaderPayoff;
  const possible = [...new Set(given)].sort((one, other) => one - other);
  return (payoff) => {
    if (!given || possible.some((each) => Math.abs(payoff - each) <= ROUNDING * Math.abs(each))) return;
    const only = possible.length <= MOST_LISTED ? `; it gives her ${listed(possible.map(formatShort))}` : "";
    throw new InputError(`payoff is ${payoff}, but no play of this game gives the leader that${only}`);
  };
}
