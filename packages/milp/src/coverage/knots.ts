// What is known of a target's appeal from its values at some coverages, given that each of its terms is monotone.
import type { CoveredTarget } from "@atsg/core/solver";

/** A target's appeal at the coverage x. */
export interface Knot {
  readonly x: number;
  readonly terms: readonly number[];
  readonly appeal: number;
}

/** Two coverages this close are not told apart. */
export const FINEST = 1e-15;

/** By rounding, a monotone term may step back by this share of its size. */
const ROUNDING = 1e-12;

export function knotAt(target: CoveredTarget, x: number): Knot {
  const terms = target.appeal(x);
  let appeal = 0;
  for (const term of terms) appeal += term;
  return { x, terms, appeal };
}

/** The least and the most that the appeal can be between two knots. */
export function rangeBetween(from: Knot, to: Knot): { low: number; high: number } {
  let low = 0;
  let high = 0;
  for (let term = 0; term < from.terms.length; term++) {
    low += Math.min(from.terms[term], to.terms[term]);
    high += Math.max(from.terms[term], to.terms[term]);
  }
  return { low, high };
}

/** Whether each term only rises or only falls, as far as so many steps from 0 to 1 can tell. */
export function isMonotone(target: CoveredTarget, steps: number): boolean {
  const path = Array.from({ length: steps + 1 }, (_, step) => target.appeal(step / steps));
  return path[0].every((first, term) => {
    const last = path[steps][term];
    const allowed = ROUNDING * (Math.abs(first) + Math.abs(last));
    const direction = last < first ? -1 : 1;
    return path.slice(1).every((terms, step) => direction * (terms[term] - path[step][term]) >= -allowed);
  });
}

/** The leader's payoff if the follower strikes a target that has the coverage x. */
export const payoffAt = ({ covered, uncovered }: CoveredTarget, x: number): number =>
  x * covered + (1 - x) * uncovered;

export const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);
