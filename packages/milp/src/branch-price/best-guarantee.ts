import { blended, OPTIMALITY_TOLERANCE, type Run, toMix } from "@atsg/core/solver";
import { type Aim, type Branch, totalWeight } from "./branch.js";
import type { Crew } from "./crew.js";
import type { Explorer } from "./explorer.js";
import { effortOf } from "./headway.js";
import { Search } from "./search.js";

/** Unless a gap is given, the search stops within this many times the run's tolerance: 0.04% of her payoffs. */
const DEFAULT_GAP = 4000;
/**
 * The last digits of a bound can take minutes, and seldom change the plan. So after this much effort, which takes some
 * seconds, the default gap grows with the square of the effort, up to so many times its size.
 */
const WIDENING = { from: 25_000_000, most: 10 };
/** Rounding the plan's shares may cost this many times the tolerance: 0.01% of her payoffs. */
const ROUNDING_LOSS = 1000;
/** A search that proves a bound for a range of α stops at this many times the gap, as it seldom meets the guarantee anyway. */
const BOUND_GAP = 3;
/** Within the default gap, a search goes on for a proof until it has done this much work, or made this many LP solves. */
const CHEAP = { work: 50_000, solves: 1000, solvesForRange: 250 };
/** The searches take turns of this many LP solves, so that both the plan and the bound improve from the start. */
const TURN = 40;

/** The first stretches of β each end at this many times their start. */
const GROWTH = 4;
/** Beyond this many of her payoffs for each of his, β would leave a margin that is too near a tie. */
const MOST_BETA = 1e5;

/**
 * Maximises the guarantee, for a run that has a `worstCase`, and proves a bound on the best one.
 *
 * For one α, the best guarantee is the most of V(β) − β·slack over β (see `Aim`), so one search gives both the plan
 * and the bound. For a range, the plan comes from a search that guards against both ends at once. No plan guarantees
 * more over the range than at one end, so a search at each end gives the bound.
 * Returns how much guarantee rounding the plan's shares has cost.
 */
export async function maximizeGuarantee(
  run: Run,
  crew: Crew,
  explorer: Explorer,
  gap: number,
): Promise<number> {
  const { ends, slack, oracles } = run.worstCase!;
  const { space } = explorer;
  const ceiling = space.price(space.all, [], -Infinity).bound;
  run.prove(ceiling);
  // Her scale and the run's tolerance follow her typical payoff, which may be far less than what there is to gain.
  const stake = Math.max(oracles.scale.leader, ceiling - run.merit);
  const unit = (): number =>
    stake > oracles.scale.leader
      ? Math.max(run.tolerance, OPTIMALITY_TOLERANCE * Math.min(stake, Math.abs(run.merit)))
      : run.tolerance;
  const [rival] = space.leadingReplies!(toMix(run.incumbent.commitment), blended(1, -1, 0));
  const root = (aim: Aim): Branch => ({
    set: space.all,
    aim,
    bound: ceiling - aim.from * slack,
    cut: aim.beta === 0 ? [{ rival, end: aim.ends[0], weight: 1 }] : [],
    pairs: [],
    rivals: [],
  });
  const widening = (): number =>
    Math.min(WIDENING.most, Math.max(1, effortOf(explorer) / WIDENING.from) ** 2);
  const wanted = (): number => gap || widening() * DEFAULT_GAP * unit();

  if (slack >= oracles.scale.follower)
    await playSafe(run, crew, explorer, root({ from: 0, beta: 0, ends: ends.slice(0, 1) }), gap);
  if (run.upperBound - run.merit > Math.max(gap, run.tolerance)) {
    const { stretches, complete } = stretchesOf(run, ceiling, stake);
    const over = (some: readonly number[]): Branch[] =>
      stretches.map((stretch) => root({ ...stretch, ends: some }));
    const plans = new Search(run, crew, over(ends), complete && ends.length === 1);
    // V(β) never exceeds the equilibrium's value, which stands in where the slack is too small to limit β.
    const boundAt = (end: number): Search =>
      new Search(run, crew, complete ? over([end]) : [root({ from: 0, beta: Infinity, ends: [end] })], true);
    const bounds = complete && ends.length === 1 ? [] : ends.map(boundAt);
    await takeTurns(run, plans, bounds, wanted, gap > 0 ? 1 : BOUND_GAP, () => false);
    const solves = ends.length > 1 ? CHEAP.solvesForRange : CHEAP.solves;
    const isSpent = (): boolean => explorer.work > CHEAP.work || explorer.counts.lpSolves > solves;
    if (gap === 0) await takeTurns(run, plans, bounds, () => run.tolerance / 2, 1, isSpent);
    if (ends.length > 1)
      run.doubt(
        "the bound is the best guarantee for one end of the range of α, and the whole range may allow less",
      );
  }
  const spare = gap > 0 && run.upperBound - run.merit <= gap ? gap - (run.upperBound - run.merit) : Infinity;
  return run.roundShares(Math.min(spare, roundingLossOf(run)));
}

/** The most guarantee that rounding the incumbent's shares may cost. */
export const roundingLossOf = (run: Run): number => ROUNDING_LOSS * run.tolerance;

/** Advances the searches in turn, until each is within the gap or cannot lower the bound, or the run's bound is met. */
async function takeTurns(
  run: Run,
  plans: Search,
  bounds: readonly Search[],
  gap: () => number,
  boundFactor: number,
  isSpent: () => boolean,
): Promise<void> {
  let [planning, open] = [true, bounds];
  for (let turn = TURN; (planning || open.length > 0) && !isSpent(); turn = Math.ceil(1.2 * turn)) {
    if (planning) planning = !(await plans.advance(gap(), open.length > 0 ? 2 * turn : turn));
    const done = new Set<Search>();
    for (const search of open) {
      if (run.stopped() || run.upperBound - run.merit <= gap()) return;
      const share = search.bound <= Math.min(...open.map(({ bound }) => bound)) ? 1 : 1 / 4;
      const hopeless = search.attained >= run.upperBound - boundFactor * gap();
      if (hopeless || (await search.advance(boundFactor * gap(), Math.ceil(share * turn)))) done.add(search);
    }
    if (run.stopped() || run.upperBound - run.merit <= gap()) return;
    open = open.filter((search) => !done.has(search));
  }
}

/**
 * Stretches of β, from 0 up to where the slack's toll takes even her best payoff below the incumbent's guarantee.
 * They are not `complete` if that is beyond the highest β that doubles can serve.
 */
function stretchesOf(
  run: Run,
  ceiling: number,
  stake: number,
): { stretches: Omit<Aim, "ends">[]; complete: boolean } {
  const { slack, oracles } = run.worstCase!;
  const { scale, leastPayoffs } = oracles;
  const highest = (MOST_BETA * stake) / Math.min(scale.follower, 100 * (leastPayoffs?.follower ?? Infinity));
  const stretches = [{ from: 0, beta: 0 }];
  for (let from = 0; ; from = stretches[stretches.length - 1].beta) {
    // This last stretch is ruled out by its toll alone, and so stands for all higher β too.
    if (ceiling - from * slack <= run.merit)
      return { stretches: [...stretches, { from, beta: from }], complete: true };
    if (from > highest) return { stretches, complete: false };
    stretches.push({ from, beta: GROWTH * from || scale.leader / scale.follower });
  }
}

/** For a slack that may exceed all that the follower can lose: finds the maximin plan, V(0), and proves it best if so. */
async function playSafe(run: Run, crew: Crew, { space }: Explorer, root: Branch, gap: number): Promise<void> {
  const { slack, ends } = run.worstCase!;
  // A rational follower cannot lose more than the range of his payoffs.
  const rational =
    ends[0] === 0 ||
    [
      [1, 0],
      [0.1, 0.3, 0.6],
    ].every((truth) => run.follower.perceive(truth).join() === truth.join());
  await new Search(run, crew, [root], rational).advance(gap);
  if (rational) return;
  // Against the lottery that holds her to the root's bound, see whether he can ever give up more than the slack.
  const total = totalWeight(root.cut);
  const rivals = root.cut.map(({ rival, end, weight }) => ({
    rival,
    weights: blended(end, 0, -weight / total),
  }));
  if (space.priceWeighted!(space.all, { own: blended(ends[0], 0, 1), rivals }, slack).bound <= slack)
    run.prove(root.bound);
}
