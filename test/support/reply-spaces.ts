import { buildPlan, randomPlan, weigh } from "@atsg/core/solver";
import { expect } from "vitest";

/** Every pure strategy of the player with these first infosets. */
export function allPlans(infosets) {
  if (infosets.length === 0) return [[]];
  const [next, ...rest] = infosets;
  return next.actions.flatMap((_, action) =>
    allPlans([...next.after(action), ...rest]).map((plan) => [action, ...plan]),
  );
}

/**
 * Holds a reply space against a listing of all pairs, whose payoffs come from the oracles `judge`. It prices
 * under random weights of either sign, narrows and splits, and does so again in one of the parts.
 */
export function checkSpace(space, judge, { exact, unit, random }) {
  const error = 1e-9 * unit;
  const plans = allPlans(judge.leader);
  const outcome = (plan, reply) => judge.outcome([{ plan, probability: 1 }], reply);
  const weight = () => (random() < 0.3 ? 0 : 3 * random() - 1);
  const weights = () => ({ leader: weight(), follower: weight(), perceived: weight() });
  const pick = (items) => items[Math.floor(random() * items.length)];
  const all = allPlans(judge.follower);
  const table = new Map(all.map((reply) => [reply.join(), plans.map((plan) => outcome(plan, reply))]));
  const membersOf = (set) => all.filter((reply) => space.includes(set, reply));

  /** A pair's reply may leave actions open, so its payoffs must hold for every way to complete it. */
  const checkPair = (pair) => {
    const index = plans.findIndex((plan) => plan.join() === pair.plan.join());
    const completions = all.filter((reply) => space.includes(space.only(reply), pair.reply));
    expect(completions.length).toBeGreaterThan(0);
    const errors = completions.flatMap((reply) =>
      Object.entries(table.get(reply.join())[index]).map(([part, value]) => Math.abs(pair[part] - value)),
    );
    expect(Math.max(...errors)).toBeLessThanOrEqual(error);
    return index;
  };

  let set = space.all;
  expect(membersOf(set)).toEqual(all);
  const one = pick(all);
  expect(membersOf(space.only(one))).toEqual([one]);
  checkPair(space.against(one).pair(pick(plans)));

  for (let step = 0; step < 4; step++) {
    const rivals = Array.from({ length: Math.floor(4 * random()) }, () => ({
      rival: randomPlan(judge.follower, random),
      weights: weights(),
    }));
    const own = weights();
    const fromRivals = plans.map((_, index) =>
      rivals.reduce((sum, { rival, weights }) => sum + weigh(weights, table.get(rival.join())[index]), 0),
    );
    const members = membersOf(set);
    const scores = members.map((reply) =>
      Math.max(...table.get(reply.join()).map((outcome, index) => weigh(own, outcome) + fromRivals[index])),
    );
    const best = Math.max(...scores);
    const cutoff = random() < 0.5 ? -Infinity : pick(scores) - 1e-3 * unit;
    const { bound, pairs, narrowed = set } = space.priceWeighted(set, { own, rivals }, cutoff);

    expect(bound).toBeGreaterThanOrEqual(best - error);
    const indices = pairs.map(checkPair);
    if (exact || members.length === 1) {
      expect(bound).toBeLessThanOrEqual(best + error);
      expect(Math.abs(weigh(own, pairs[0]) + fromRivals[indices[0]] - best)).toBeLessThanOrEqual(error);
    }
    const left = membersOf(narrowed);
    expect(members).toEqual(expect.arrayContaining(left));
    expect(left).toEqual(expect.arrayContaining(members.filter((_, index) => scores[index] > cutoff)));
    for (const { reply } of pairs) {
      expect(space.includes(narrowed, reply)).toBe(true);
      const whole = space.member(narrowed, reply);
      expect(buildPlan(judge.follower, (_, position) => whole[position])).toEqual(whole);
      expect(space.includes(narrowed, whole) && space.includes(space.only(whole), reply)).toBe(true);
    }

    // A space with loose bounds must also be able to split without a lottery.
    const drawn = exact || random() < 0.5 ? pairs : [];
    const parts = space.split(
      narrowed,
      drawn.map((pair) => ({ pair, probability: 1 / drawn.length })),
    );
    const fitsAll = (set) => drawn.every(({ reply }) => space.includes(set, reply));
    if (parts.length === 0) expect(left.some((reply) => fitsAll(space.only(reply)))).toBe(true);
    else {
      expect(parts.flatMap(membersOf).toSorted()).toEqual(left.toSorted());
      expect(parts.every((part) => membersOf(part).length > 0)).toBe(true);
      if (drawn.length > 0) expect(parts.some(fitsAll)).toBe(false);
    }
    set = parts.length > 0 ? pick(parts) : narrowed;
  }
}
