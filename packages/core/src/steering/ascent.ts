/** The climb is over when no option's slope is more than this above the mean slope of the options in use. */
const LEVEL = 1e-9;

/** A climb may take this many steps for each rival, and 40 more. It seldom needs them all. */
const STEPS_PER_RIVAL = 20;

/**
 * The inner loop of `balance`. It finds the mix x of some options that maximises the leader's payoff less a penalty
 * for each rival k that is ahead of the target:
 *
 * payoffs·x − Σₖ max(0, wₖ − ρ·leadsₖ·x)² / 2ρ
 *
 * Here wₖ is the rival's weight, and ρ the stiffness of the penalty. This is an augmented Lagrangian. It is climbed by
 * conjugate gradients among the options that have a share, with an exact search along each direction.
 */
export class Ascent {
  readonly shares: Float64Array;
  /** By rival, max(0, w − ρ·lead): the weight that it has in the gradient. */
  readonly pressure: Float64Array;
  /** By rival, w − ρ·lead, and how fast the lead grows along `direction`. */
  private readonly strain: Float64Array;
  private readonly rate: Float64Array;
  private readonly gradient: Float64Array;
  private readonly direction: Float64Array;
  /** The target's lead over each rival under each option, with one row for each rival. */
  private readonly leads: Float64Array;

  constructor(
    private readonly payoffs: readonly number[],
    leads: readonly (readonly number[])[],
    shares: readonly number[],
  ) {
    this.leads = new Float64Array(leads.length * shares.length);
    leads.forEach((row, rival) => this.leads.set(row, rival * shares.length));
    this.shares = Float64Array.from(shares);
    [this.pressure, this.strain, this.rate] = [0, 0, 0].map(() => new Float64Array(leads.length));
    [this.gradient, this.direction] = [0, 0].map(() => new Float64Array(shares.length));
  }

  /**
   * Moves `shares` to the maximum. Returns the highest slope of any option: no mix that keeps every rival behind pays
   * more.
   */
  climb(weights: readonly number[], stiffness: number): number {
    const { shares, gradient, direction, strain } = this;
    let used = Array.from(shares.keys()).filter((option) => shares[option] > 0);
    weights.forEach((weight, rival) => (strain[rival] = weight - stiffness * this.lead(rival, shares, used)));
    let previousNorm = Infinity;
    for (let steps = STEPS_PER_RIVAL * (strain.length + 2); ; steps--) {
      const best = this.steepestOption();
      let mean = average(gradient, used);
      let spread = 0;
      for (const option of used) spread = Math.max(spread, Math.abs(gradient[option] - mean));
      if (steps === 0 || gradient[best] - mean <= LEVEL) return gradient[best];
      // A new option spoils conjugacy, so it comes in only once it promises more than those in use.
      if (!used.includes(best) && gradient[best] - mean > 2 * spread) {
        used.push(best);
        mean = average(gradient, used);
        previousNorm = Infinity;
      }
      let norm = 0;
      for (const option of used) norm += (gradient[option] - mean) ** 2;
      const momentum = norm / previousNorm;
      for (const option of used) direction[option] = gradient[option] - mean + momentum * direction[option];
      // Long steps would magnify the rounding error in the direction's sum.
      const drift = average(direction, used);
      for (const option of used) direction[option] -= drift;
      const straight = this.step(used, stiffness, norm);
      previousNorm = straight ? norm : Infinity;
      if (!straight) used = used.filter((option) => shares[option] > 0);
    }
  }

  /** Works out the pressures and the gradient for the present mix, and returns the option with the highest slope. */
  private steepestOption(): number {
    const { gradient, pressure, strain, leads, payoffs } = this;
    const count = payoffs.length;
    for (let option = 0; option < count; option++) gradient[option] = payoffs[option];
    for (let rival = 0; rival < strain.length; rival++) {
      const weight = (pressure[rival] = Math.max(0, strain[rival]));
      if (weight === 0) continue;
      for (let option = 0, cell = rival * count; option < count; option++)
        gradient[option] += weight * leads[cell + option];
    }
    let best = 0;
    for (let option = 1; option < gradient.length; option++)
      if (gradient[option] > gradient[best]) best = option;
    return best;
  }

  /**
   * Moves along `direction` to its highest point, or until a share is 0. True if no share ran out, and no penalty
   * began or ended.
   */
  private step(used: readonly number[], stiffness: number, slope: number): boolean {
    const { shares, direction, strain, rate } = this;
    let limit = Infinity;
    let emptied = -1;
    for (const option of used) {
      if (direction[option] >= 0 || shares[option] >= -limit * direction[option]) continue;
      limit = shares[option] / -direction[option];
      emptied = option;
    }
    if (emptied < 0) return false;
    for (let rival = 0; rival < rate.length; rival++) rate[rival] = this.lead(rival, direction, used);
    const { length, bends } = this.searchLine(slope, stiffness, limit);
    for (const option of used) shares[option] = Math.max(0, shares[option] + length * direction[option]);
    for (let rival = 0; rival < rate.length; rival++) strain[rival] -= length * stiffness * rate[rival];
    if (length === limit) shares[emptied] = 0;
    return length < limit && bends === 0;
  }

  /**
   * How far to go along `direction`. The slope falls at a steady rate, which changes (a bend) wherever a rival's
   * penalty begins or ends.
   */
  private searchLine(slope: number, stiffness: number, limit: number): { length: number; bends: number } {
    const { strain, rate } = this;
    for (let length = 0, bends = 0; ; bends++) {
      let curvature = 0;
      let end = limit;
      for (let rival = 0; rival < rate.length; rival++) {
        if (rate[rival] === 0) continue;
        const bend = strain[rival] / (stiffness * rate[rival]);
        if (bend > length) end = Math.min(end, bend);
        if (bend > length === rate[rival] > 0) curvature += stiffness * rate[rival] * rate[rival];
      }
      if (slope < curvature * (end - length)) return { length: length + slope / curvature, bends };
      if (end === limit) return { length: limit, bends };
      slope -= curvature * (end - length);
      length = end;
    }
  }

  private lead(rival: number, shares: Float64Array, used: readonly number[]): number {
    const { leads } = this;
    const row = rival * shares.length;
    let sum = 0;
    for (let index = 0; index < used.length; index++) sum += leads[row + used[index]] * shares[used[index]];
    return sum;
  }
}

function average(values: Float64Array, places: readonly number[]): number {
  let sum = 0;
  for (let index = 0; index < places.length; index++) sum += values[places[index]];
  return sum / places.length;
}
