/** 0, 1, and so on up to `count` − 1. */
export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** The first item with the lowest score. It is undefined if no score is below Infinity. */
export function lowest<Item>(items: Iterable<Item>, scoreOf: (item: Item) => number): Item | undefined {
  let [best, least]: [Item | undefined, number] = [undefined, Infinity];
  for (const item of items) {
    const score = scoreOf(item);
    if (score < least) [best, least] = [item, score];
  }
  return best;
}

/** Deals items out to some hands in turn. */
export function dealt<Item>(items: readonly Item[], hands: number): Item[][] {
  return range(hands).map((hand) => items.filter((_, index) => index % hands === hand));
}

/** The items from an index on, and then those before it. */
export function turned<Item>(items: readonly Item[], first: number): Item[] {
  return [...items.slice(first), ...items.slice(0, first)];
}
