/** A piece of the comb's range that is shorter than this is rounding error. */
const SLIVER = 1e-14;

/** A set of targets to cover, by their indices in ascending order, and how often to cover it. */
export interface Assignment {
  readonly probability: number;
  readonly targets: readonly number[];
}

/**
 * A lottery over at most n sets that has a given coverage of n targets, by comb sampling (Tsai et al. 2010).
 * The coverages, which must sum to `guards`, are laid end to end on a line. A comb with a tooth for each guard,
 * one unit apart, is shifted by a random amount under 1, and each tooth picks the target under it.
 */
export function combSets(coverage: readonly number[], guards: number): Assignment[] {
  // Targets that are always covered stay out of the line, so that rounding cannot leave them a gap.
  const always = [...coverage.keys()].filter((target) => coverage[target] >= 1);
  const line: { target: number; unit: number; end: number }[] = [];
  let [unit, end] = [0, 0];
  coverage.forEach((share, target) => {
    if (share <= 0 || share >= 1) return;
    end += share;
    if (end >= 1) [unit, end] = [unit + 1, end - 1];
    line.push({ target, unit, end });
  });
  const shifts = [...new Set([0, 1, ...line.map(({ end }) => end)])].sort((one, other) => one - other);
  const sets = shifts.slice(1).flatMap((to, index) => {
    const [from, targets] = [shifts[index], [...always]];
    let tooth = 0;
    for (const { target, unit, end } of line) {
      if (tooth > unit || (tooth === unit && from >= end)) continue;
      targets.push(target);
      tooth++;
    }
    return targets.length === guards && to - from >= SLIVER
      ? [{ probability: to - from, targets: targets.sort((a, b) => a - b) }]
      : [];
  });
  const total = sets.reduce((sum, { probability }) => sum + probability, 0);
  return sets.map(({ probability, targets }) => ({ probability: probability / total, targets }));
}
