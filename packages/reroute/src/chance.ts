// Draws from a seeded source of random numbers.
import type { Random } from "@atsg/core";

/** A whole number from 0 up to, but not including, `count`. */
export function below(random: Random, count: number): number {
  return Math.floor(random() * count);
}

/** A seed for another source. */
export function seedFrom(random: Random): number {
  return below(random, 2 ** 31);
}

/** The items in a random order. */
export function shuffled<Item>(random: Random, items: Iterable<Item>): Item[] {
  const order = [...items];
  for (let index = order.length - 1; index > 0; index--) {
    const other = below(random, index + 1);
    [order[index], order[other]] = [order[other], order[index]];
  }
  return order;
}
