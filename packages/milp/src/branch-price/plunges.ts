import type { Branch, Exploration } from "./branch.js";

/** A plunge begins only while plunges have taken at most this share of the LP solves. */
const PLUNGE_SHARE = 0.5;

/** It goes on while its branch keeps this share of the highest bound's lead over the best that is known. */
const LEAST_LEAD = 0.5;

/**
 * Taking the highest bound first lowers the bound soonest, but good plans turn up only in narrow sets. So the search
 * also *plunges*: after a split it goes on with the first part, and so on down. Most of those sets were due anyway.
 */
export class Plunges {
  private readonly under = new WeakSet<Branch>();
  private solves = 0;
  private plungingSolves = 0;

  /** Takes note of a branch that has been explored, and tells whether to go on with its first child. */
  goOn(branch: Branch, { children, ranked, solves }: Exploration, known: number, highest: number): boolean {
    const isUnderWay = this.under.has(branch);
    this.solves += solves;
    if (isUnderWay) this.plungingSolves += solves;
    if (!ranked || children.length < 2) return false;
    if (!isUnderWay && this.plungingSolves > PLUNGE_SHARE * this.solves) return false;
    if (children[0].bound - known < LEAST_LEAD * (highest - known)) return false;
    this.under.add(children[0]);
    return true;
  }
}
