/**
 * An information set in one player's own tree, which has no nodes of the other player or of chance.
 * It may be made anew on each request: compare infosets by `name`.
 */
export interface Infoset {
  readonly name: string;
  readonly actions: readonly string[];
  /** The infosets at which this player may move next after an action. */
  after(action: number): readonly Infoset[];
}

/** A pure strategy of either player: the action at each infoset that it reaches, in depth-first order. */
export type Plan = readonly number[];

/** A lottery over the leader's plans. */
export type Mix = readonly { readonly plan: Plan; readonly probability: number }[];

/** A plan of up to this many actions, each below the first surrogate of UTF-16, is written with a character for each. */
const SHORT = { length: 1_000, action: 0xd800 };

/** Text that only equal plans share, as a key for a `Map`. No key begins with another, so keys can be joined. */
export function planKey(plan: Plan): string {
  let isShort = plan.length <= SHORT.length;
  for (let index = 0; isShort && index < plan.length; index++) isShort = plan[index] < SHORT.action;
  return isShort ? String.fromCharCode(plan.length, ...plan) : `\uffff${plan.join()};`;
}

/** The same lottery with each plan once, and probabilities that sum to one. */
export function mergePlans(mix: Mix): Mix {
  const total = mix.reduce((sum, { probability }) => sum + probability, 0);
  const byPlan = new Map<string, Mix[number]>();
  for (const { plan, probability } of mix) {
    const key = planKey(plan);
    byPlan.set(key, { plan, probability: probability / total + (byPlan.get(key)?.probability ?? 0) });
  }
  return [...byPlan.values()];
}

/**
 * Builds a plan by asking `choose` at each infoset reached. `position` is the place in the plan, so
 * `(_, position) => plan[position]` retraces an existing one.
 */
export function buildPlan(
  roots: readonly Infoset[],
  choose: (infoset: Infoset, position: number) => number,
): Plan {
  const plan: number[] = [];
  const pending = roots.toReversed();
  for (let infoset = pending.pop(); infoset; infoset = pending.pop()) {
    const action = choose(infoset, plan.length);
    plan.push(action);
    pushReversed(pending, infoset.after(action));
  }
  return plan;
}

/** Puts items on a stack so that the first comes off first. Walks use stacks since trees can be very deep. */
export function pushReversed<T>(stack: T[], items: readonly T[]): void {
  for (let index = items.length - 1; index >= 0; index--) stack.push(items[index]);
}
