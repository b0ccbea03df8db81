import type { Reply, Strategy } from "@atsg/core";
import { type Order, ordersIn, STEP } from "../field/orders.js";
import { POINTS } from "./rules.js";

/** Points are shown with this many digits, or with more if two amounts would look alike. */
const LEAST_DIGITS = 3;
const MOST_DIGITS = 17;

/** The defender's strategy or the attacker's reply in words, such as "flip 2 (got 12.1)" for a round of the history. */
export function flipItOrders(strategy: Strategy | Reply): Order[] {
  const lotteries = Object.entries<Strategy[string] | string>(strategy).map(
    ([name, choice]) => [name, typeof choice === "string" ? { [choice]: 1 } : choice] as const,
  );
  const steps = lotteries.flatMap(([name]) => name.split(STEP));
  const amounts = [...new Set(steps.flatMap((step) => step.split(POINTS).slice(1)))].map(Number);
  let digits = LEAST_DIGITS;
  // Whole points are never rounded away, so that 125,400 does not read as 125,000.
  const rounded = (amount: number): number =>
    Math.abs(amount) >= 10 ** digits ? Math.round(amount) : Number(amount.toPrecision(digits));
  while (digits < MOST_DIGITS && new Set(amounts.map(rounded)).size < amounts.length) digits++;
  return ordersIn(Object.fromEntries(lotteries), {
    actionIn: (step) => step.split(POINTS)[0],
    step(step) {
      const [action, points] = step.split(POINTS);
      return points ? `${action} (got ${rounded(Number(points))})` : action;
    },
    action: (action) => action,
  });
}
